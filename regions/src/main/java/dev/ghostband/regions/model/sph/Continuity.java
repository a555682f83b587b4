package dev.ghostband.regions.model.sph;

import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.model.verlet.Forces;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Vector3;

/** Integrates the density of one region's particles, and derives what follows from it. */
record Continuity(Particles particles, Water water, double timeStep) implements Forces {
    @Override
    public void halfKick(boolean twice) {
        double[] density = particles.column(Sph.DENSITY);
        double[] rate = particles.column(Sph.DENSITY_RATE);
        for (int row = 0, size = particles.size(); row < size; row++) {
            boolean fixed = particles.get(Field.FIXED, row) != 0;
            double before = twice ? advance(density[row], rate[row], fixed) : density[row];
            density[row] = advance(before, rate[row], fixed);
        }
        for (int axis = 0; axis < water.dimensions(); axis++) {
            noteKicks(particles.column(Field.FORCE.get(axis)), particles.column(Sph.KICK.get(axis)));
        }
    }

    /** The density half a step on. An obstacle never sucks, or water would cling to it. */
    double advance(double density, double rate, boolean fixed) {
        double next = Math.fma(rate, 0.5 * timeStep, density);
        return fixed && next < water.restDensity() ? water.restDensity() : next;
    }

    private void noteKicks(double[] force, double[] kick) {
        for (int row = 0, size = particles.size(); row < size; row++) {
            boolean fixed = particles.get(Field.FIXED, row) != 0;
            kick[row] = fixed ? 0 : force[row] * (0.5 * timeStep / particles.get(Field.MASS, row));
        }
    }

    @Override
    public void release() {
        double[] density = particles.column(Sph.DENSITY);
        double[] pressure = particles.column(Sph.PRESSURE);
        for (int row = 0, size = particles.size(); row < size; row++) {
            pressure[row] = water.pressure(density[row]);
        }
    }

    @Override
    public void add(long step) {}

    @Override
    public void tally(Tally tally) {
        ExactSum potential = tally.sum(Tally.POTENTIAL);
        ExactSum virial = tally.sum(Tally.VIRIAL);
        double squaredSpeed = 0;
        double error = 0;
        for (int row = 0; row < particles.size(); row++) {
            if (particles.get(Field.FIXED, row) == 0) {
                double mass = particles.get(Field.MASS, row);
                double density = particles.get(Sph.DENSITY, row);
                Vector3 velocity = Vector3.of(particles, Field.VELOCITY, row);
                potential.add(mass * water.energy(density));
                virial.add(water.dimensions() * water.pressure(density) * mass / density);
                squaredSpeed = Math.max(squaredSpeed, velocity.dot(velocity));
                error = Math.max(error, Math.abs(density / water.restDensity() - 1));
            }
        }
        tally.atLeast(Sph.MAX_SPEED, Math.sqrt(squaredSpeed));
        tally.atLeast("max_density_error", error);
    }
}
