package dev.ghostband.physics.granular;

import dev.ghostband.physics.body.Spin;
import dev.ghostband.physics.step.Integrator;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;

/** Turns torque into spin, in the same half kicks that turn force into velocity. Grains are solid spheres, in 2D too. */
final class SpinIntegrator implements Integrator {
    private final Particles particles;
    private final int firstAxis;
    private final double timeStep;
    private double[] kicks = {};

    SpinIntegrator(Particles particles, int dimensions, double timeStep) {
        this.particles = particles;
        this.timeStep = timeStep;
        firstAxis = Granular.firstSpinAxis(dimensions);
    }

    private double inertia(int row) {
        double radius = particles.get(Field.RADIUS, row);
        return 0.4 * particles.get(Field.MASS, row) * radius * radius;
    }

    @Override
    public void afterRebuild() {
        kicks = Capacity.atLeast(kicks, particles.size());
        for (int row = 0; row < particles.size(); row++) {
            kicks[row] = particles.get(Field.FIXED, row) != 0 ? 0 : 0.5 * timeStep / inertia(row);
        }
    }

    @Override
    public void initialIntegrate(long step, boolean kickOwed) {
        halfKick(kickOwed);
        for (int axis = firstAxis; axis < 3; axis++) {
            Arrays.fill(particles.array(Spin.TORQUE.get(axis)), 0, particles.size(), 0);
        }
    }

    @Override
    public void finalIntegrate() {
        halfKick(false);
    }

    private void halfKick(boolean twice) {
        for (int axis = firstAxis; axis < 3; axis++) {
            double[] spin = particles.array(Spin.VELOCITY.get(axis));
            double[] torque = particles.array(Spin.TORQUE.get(axis));
            for (int row = 0, size = particles.size(); row < size; row++) {
                double kick = torque[row] * kicks[row];
                spin[row] = (twice ? spin[row] + kick : spin[row]) + kick;
            }
        }
    }

    @Override
    public void tally(Tally tally) {
        ExactSum rotational = tally.sum("rotational");
        for (int row = 0; row < particles.size(); row++) {
            Vector3 spin = Vector3.of(particles, Spin.VELOCITY, row);
            rotational.add(0.5 * inertia(row) * spin.dot(spin));
        }
    }
}
