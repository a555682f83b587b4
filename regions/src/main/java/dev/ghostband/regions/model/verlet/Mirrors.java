package dev.ghostband.regions.model.verlet;

import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.model.BlowUpCheck;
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
    private final IntList near = new IntList();
    private double margin;
    private final List<Plane> planes;

    /** The last step's. */
    private final List<Impact> impacts = new ArrayList<>();

    private record Impact(Plane plane, double momentum) {}

    Mirrors(Particles particles, List<Plane> planes) {
        this.particles = particles;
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

    /** Notes the particles that are within {@code newMargin} of a plane. */
    void regrouped(double newMargin) {
        margin = newMargin;
        near.clear();
        for (int row = 0; row < particles.size() && !planes.isEmpty(); row++) {
            if (isWithin(row, margin)) {
                near.add(row);
            }
        }
    }

    /** {@code moved} is the longest way that any particle has gone since {@link #regrouped}. */
    void reflect(double moved) {
        impacts.clear();
        boolean onlyNear = 2 * moved < margin || planes.isEmpty();
        for (int k = 0, count = onlyNear ? near.size() : particles.size(); k < count; k++) {
            int row = onlyNear ? near.get(k) : k;
            if (isWithin(row, 0)) {
                bounce(row);
            }
        }
    }

    private boolean isWithin(int row, double distance) {
        double x = particles.get(Field.POSITION.get(0), row);
        double y = particles.get(Field.POSITION.get(1), row);
        double z = particles.get(Field.POSITION.get(2), row);
        for (Plane plane : planes) {
            if (plane.distance(x, y, z) < distance) {
                return true;
            }
        }
        return false;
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
