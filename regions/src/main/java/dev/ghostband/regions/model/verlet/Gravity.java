package dev.ghostband.regions.model.verlet;

import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Vector3;

/** A uniform acceleration. */
public record Gravity(Crew crew, Vector3 acceleration) implements Forces {
    @Override
    public void add(long step) {
        for (int axis = 0; axis < 3; axis++) {
            if (acceleration.get(axis) != 0) {
                for (Region region : crew.regions()) {
                    add(region.particles(), region.particles().column(Field.FORCE.get(axis)), acceleration.get(axis));
                }
            }
        }
    }

    private static void add(Particles particles, double[] force, double acceleration) {
        int size = particles.size();
        if (particles.isUniform(Field.MASS)) {
            double weight = particles.get(Field.MASS, 0) * acceleration;
            for (int row = 0; row < size; row++) {
                force[row] += weight;
            }
        } else {
            double[] mass = particles.column(Field.MASS);
            for (int row = 0; row < size; row++) {
                force[row] += mass[row] * acceleration;
            }
        }
    }
}
