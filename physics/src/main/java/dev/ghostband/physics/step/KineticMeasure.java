package dev.ghostband.physics.step;

import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;

/** Counts one region's particles, and sums their kinetic energy and momentum. */
record KineticMeasure(Particles particles) implements Measure {
    @Override
    public void tally(Tally tally) {
        for (int axis = 0; axis < 3; axis++) {
            addMotion(Field.VELOCITY.get(axis), tally.sum(Tally.KINETIC), tally.sum(Tally.MOMENTUM.get(axis)));
        }
        for (int component = 0; component < tally.stress().size(); component++) {
            addFlux(
                    Field.VELOCITY.get(Virials.first(component)),
                    Field.VELOCITY.get(Virials.second(component)),
                    tally.stress().get(component));
        }
        int free = 0;
        for (int row = 0; row < particles.size(); row++) {
            free += particles.get(Field.FIXED, row) == 0 ? 1 : 0;
        }
        tally.sum(Tally.PARTICLES).add(particles.size());
        tally.sum(Tally.FREE).add(free);
    }

    private void addMotion(Field velocity, ExactSum kinetic, ExactSum momentum) {
        for (int row = 0; row < particles.size(); row++) {
            double v = particles.get(velocity, row);
            double p = particles.get(Field.MASS, row) * v;
            kinetic.add(0.5 * p * v);
            momentum.add(p);
        }
    }

    private void addFlux(Field first, Field second, ExactSum stress) {
        for (int row = 0; row < particles.size(); row++) {
            stress.add(particles.get(Field.MASS, row) * particles.get(first, row) * particles.get(second, row));
        }
    }
}
