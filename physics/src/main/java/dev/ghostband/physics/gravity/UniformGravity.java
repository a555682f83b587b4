package dev.ghostband.physics.gravity;

import dev.ghostband.physics.step.Context;
import dev.ghostband.physics.step.ForceTerm;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Vector3;

/** A uniform acceleration. */
record UniformGravity(Particles particles, Context context) implements ForceTerm {
    @Override
    public void addForces(long step) {
        Vector3 acceleration = context.gravity(step).times(context.units().inertia());
        for (int axis = 0; axis < 3; axis++) {
            if (acceleration.get(axis) != 0) {
                add(particles, particles.array(Field.FORCE.get(axis)), acceleration.get(axis));
            }
        }
    }

    private static void add(Particles particles, double[] force, double acceleration) {
        int size = particles.size();
        if (particles.isUniform(Field.MASS)) {
            double weight = Field.inertia(particles.get(Field.MASS, 0)) * acceleration;
            for (int row = 0; row < size; row++) {
                force[row] += weight;
            }
        } else {
            double[] mass = particles.array(Field.MASS);
            for (int row = 0; row < size; row++) {
                force[row] += Field.inertia(mass[row]) * acceleration;
            }
        }
    }
}
