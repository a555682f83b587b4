package dev.ghostband.regions.model.verlet;

import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Vector3;
import java.util.ArrayList;
import java.util.List;

/** Reflects the position and velocity of a particle whose centre has crossed a wall or plane. */
final class Mirrors {
    /** Enough for the longest stride that is allowed, along three axes. A longer one fails the run anyway. */
    private static final int MAX_BOUNCES = 4 * BlowUpCheck.MAX_BOX_LENGTHS;

    private final Particles particles;
    private final int dimensions;
    private final List<Plane> planes;

    /** The last step's. */
    private final List<Impact> impacts = new ArrayList<>();

    private record Impact(Plane plane, double momentum) {}

    Mirrors(Particles particles, int dimensions, List<Plane> planes) {
        this.particles = particles;
        this.dimensions = dimensions;
        this.planes = planes;
    }

    /** A mirror's load is the momentum that it turned in the last step, over the step's length. */
    void tally(Tally tally, double timeStep) {
        planes.forEach(tally::forceOn);
        for (Impact impact : impacts) {
            List<ExactSum> force = tally.forceOn(impact.plane());
            for (int axis = 0; axis < 3; axis++) {
                force.get(axis)
                        .add(impact.momentum()
                                / timeStep
                                * impact.plane().normal().get(axis));
            }
        }
    }

    void reflect() {
        impacts.clear();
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
                    double turned = 2 * Math.min(0, velocity.dot(plane.normal()));
                    velocity = velocity.plus(-turned, plane.normal());
                    impacts.add(new Impact(plane, turned * particles.get(Field.MASS, row)));
                }
            }
        }
        position.store(particles, Field.POSITION, row);
        velocity.store(particles, Field.VELOCITY, row);
    }
}
