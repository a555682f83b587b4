package dev.ghostband.regions.model.granular;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.model.verlet.Forces;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Vector3;

/** Turns torque into spin, in the same half kicks that turn force into velocity. Grains are solid spheres, in 2D too. */
final class Spin implements Forces {
    private final Particles particles;
    private final int firstAxis;
    private final double timeStep;
    private double[] kicks = {};

    Spin(Particles particles, int dimensions, double timeStep) {
        this.particles = particles;
        this.timeStep = timeStep;
        firstAxis = Granular.firstSpinAxis(dimensions);
    }

    private double inertia(int row) {
        double radius = particles.get(Field.RADIUS, row);
        return 0.4 * particles.get(Field.MASS, row) * radius * radius;
    }

    @Override
    public void regrouped() {
        kicks = Capacity.atLeast(kicks, particles.size());
        for (int row = 0; row < particles.size(); row++) {
            kicks[row] = particles.get(Field.FIXED, row) != 0 ? 0 : 0.5 * timeStep / inertia(row);
        }
    }

    @Override
    public void add(long step) {}

    @Override
    public void halfKick(boolean twice) {
        for (int axis = firstAxis; axis < 3; axis++) {
            double[] spin = particles.column(Granular.SPIN.get(axis));
            double[] torque = particles.column(Granular.TORQUE.get(axis));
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
            Vector3 spin = Vector3.of(particles, Granular.SPIN, row);
            rotational.add(0.5 * inertia(row) * spin.dot(spin));
        }
    }
}
