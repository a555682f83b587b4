package dev.ghostband.physics.clump;

import dev.ghostband.physics.body.Inertia;
import dev.ghostband.physics.body.Spin;
import dev.ghostband.physics.step.Integrator;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Quaternion;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;

/** Turns torque into spin and spin into orientation, for one region's clumps and the plain spheres among them. */
public final class ClumpRotation implements Integrator {
    private final Particles particles;
    private final Clumps clumps;
    private final double timeStep;
    private ClumpShape[] shapes = {};

    /** By row: half a step over the mass and the squared radius, or 0 if it is fixed. */
    private double[] kicks = {};

    /** The orientations at the last rebuild, four numbers each. */
    private double[] anchors = {};

    // Both squared.
    private double displacement;
    private double travel;

    public ClumpRotation(Particles particles, Clumps clumps, double timeStep) {
        this.particles = particles;
        this.clumps = clumps;
        this.timeStep = timeStep;
    }

    private double inertiaScale(int row) {
        double radius = particles.get(Field.RADIUS, row);
        return particles.get(Field.MASS, row) * radius * radius;
    }

    @Override
    public void afterRebuild() {
        shapes = new ClumpShape[particles.size()];
        kicks = Capacity.atLeast(kicks, particles.size());
        anchors = Capacity.atLeast(anchors, 4L * particles.size());
        double[][] orientations = particles.arrays(Orientation.FIELDS);
        for (int row = 0; row < particles.size(); row++) {
            shapes[row] = clumps.of(particles, row);
            kicks[row] = particles.get(Field.FIXED, row) != 0 ? 0 : 0.5 * timeStep / inertiaScale(row);
            for (int part = 0; part < 4; part++) {
                anchors[4 * row + part] = orientations[part][row];
            }
        }
    }

    @Override
    public void initialIntegrate(long step, boolean kickOwed) {
        halfKick(kickOwed);
        Spin.TORQUE.forEach(torque -> Arrays.fill(particles.array(torque), 0, particles.size(), 0));
        double[][] spins = particles.arrays(Spin.VELOCITY);
        double[][] orientations = particles.arrays(Orientation.FIELDS);
        double[] radius = particles.array(Field.RADIUS);
        displacement = 0;
        travel = 0;
        for (int row = 0, size = particles.size(); row < size; row++) {
            if (kicks[row] != 0 && shapes[row].isClump()) {
                turn(row, radius[row], spins, orientations);
            }
        }
    }

    @Override
    public void finalIntegrate() {
        halfKick(false);
    }

    private void halfKick(boolean twice) {
        double[][] spins = particles.arrays(Spin.VELOCITY);
        double[][] torques = particles.arrays(Spin.TORQUE);
        double[][] orientations = particles.arrays(Orientation.FIELDS);
        for (int row = 0, size = particles.size(); row < size; row++) {
            Vector3 kick = shapes[row].inertia().spin(Quaternion.of(orientations, row), Vector3.of(torques, row));
            Vector3.of(spins, row)
                    .plus(twice ? kicks[row] : 0, kick)
                    .plus(kicks[row], kick)
                    .store(spins, row);
        }
    }

    private void turn(int row, double radius, double[][] spins, double[][] orientations) {
        Inertia inertia = shapes[row].inertia();
        Quaternion before = Quaternion.of(orientations, row);
        Vector3 momentum = inertia.momentum(before, Vector3.of(spins, row));
        Quaternion after = inertia.coast(before, momentum, timeStep);
        inertia.spin(after, momentum).store(spins, row);
        double inStep = 0;
        double sinceRebuild = 0;
        for (int part = 0; part < 4; part++) {
            double now = (part == 0 ? after.w() : after.v().get(part - 1)) + 0.0;
            inStep += (now - orientations[part][row]) * (now - orientations[part][row]);
            sinceRebuild += (now - anchors[4 * row + part]) * (now - anchors[4 * row + part]);
            orientations[part][row] = now;
        }
        // Two rotations take a point no farther apart than its arm times twice the distance of their quaternions.
        travel = Math.max(travel, 4 * radius * radius * inStep);
        displacement = Math.max(displacement, 4 * radius * radius * sinceRebuild);
    }

    @Override
    public double displacementByTurning() {
        return Math.sqrt(displacement);
    }

    @Override
    public double travelByTurning() {
        return Math.sqrt(travel);
    }

    @Override
    public void tally(Tally tally) {
        ExactSum rotational = tally.sum("rotational");
        for (int row = 0; row < particles.size(); row++) {
            Vector3 spin = Vector3.of(particles, Spin.VELOCITY, row);
            rotational.add(0.5
                    * inertiaScale(row)
                    * spin.dot(shapes[row].inertia().momentum(Orientation.of(particles, row), spin)));
        }
    }
}
