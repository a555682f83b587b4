package dev.ghostband.regions.model.pair;

import dev.ghostband.regions.math.Dice;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.model.verlet.Forces;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;

/**
 * A heat bath: friction that slows a particle to 1/e of its speed in {@code time}, and noise that holds {@code temperature}. The noise
 * is uniform with the variance of a Gaussian (Dünweg and Paul, 1991), and depends on the seed, stream, id and step alone.
 *
 * @param stream tells apart runs that follow one another with one seed, and would otherwise repeat each other's noise
 */
public record Langevin(double temperature, double time, long stream) {
    Forces on(Particles particles, World world) {
        Dice dice = new Dice(world.seed() ^ stream, "thermostat");
        double noise = Math.sqrt(24 * temperature / (time * world.timeStep()));
        return step -> {
            for (int axis = 0; axis < world.box().dimensions(); axis++) {
                add(particles, axis, dice, 3 * step + axis, noise);
            }
        };
    }

    private void add(Particles particles, int axis, Dice dice, long draw, double noise) {
        double[] velocity = particles.column(Field.VELOCITY.get(axis));
        double[] force = particles.column(Field.FORCE.get(axis));
        double rate = 1 / time;
        for (int row = 0; row < particles.size(); row++) {
            if (particles.get(Field.FIXED, row) == 0) {
                double mass = particles.get(Field.MASS, row);
                double random = dice.uniform(particles.id(row), draw) - 0.5;
                force[row] += Math.sqrt(mass) * noise * random - mass * rate * velocity[row];
            }
        }
    }
}
