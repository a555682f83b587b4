package dev.ghostband.regions.model.verlet;

import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Vector3;
import java.util.List;

/** Reflects the position and velocity of a particle whose centre has crossed a wall or plane. */
final class Mirrors {
    /** Enough for the longest stride that is allowed, along three axes. A longer one fails the run anyway. */
    private static final int MAX_BOUNCES = 4 * BlowUpCheck.MAX_BOX_LENGTHS;

    private final Particles particles;
    private final int dimensions;
    private final List<Plane> planes;

    Mirrors(Particles particles, int dimensions, List<Plane> planes) {
        this.particles = particles;
        this.dimensions = dimensions;
        this.planes = planes;
    }

    void reflect() {
        for (Plane plane : planes) {
            reflectThoseBehind(plane);
        }
    }

    private void reflectThoseBehind(Plane plane) {
        double[] x = particles.column(Field.POSITION.get(0));
        double[] y = particles.column(Field.POSITION.get(1));
        // In two dimensions the normal's z is 0, so any column serves.
        double[] z = particles.column(Field.POSITION.get(dimensions - 1));
        for (int row = 0, size = particles.size(); row < size; row++) {
            if (plane.distance(x[row], y[row], z[row]) < 0) {
                bounce(row);
            }
        }
    }

    /** One reflection may land a particle behind another plane: in a corner, or if it is fast. */
    private void bounce(int row) {
        Vector3 position = Vector3.of(particles, Field.POSITION, row);
        Vector3 velocity = Vector3.of(particles, Field.VELOCITY, row);
        boolean behind = true;
        for (int bounces = 0; behind && bounces < MAX_BOUNCES; bounces++) {
            behind = false;
            for (Plane plane : planes) {
                double distance = plane.distance(position);
                if (distance < 0) {
                    behind = true;
                    position = position.plus(-2 * distance, plane.normal());
                    // Rounding can leave a particle a hair behind a tilted plane; it must not be turned round again.
                    velocity = velocity.plus(-2 * Math.min(0, velocity.dot(plane.normal())), plane.normal());
                }
            }
        }
        position.store(particles, Field.POSITION, row);
        velocity.store(particles, Field.VELOCITY, row);
    }
}
