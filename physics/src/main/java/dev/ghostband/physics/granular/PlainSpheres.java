package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.PackedGrains.RADIUS;
import static dev.ghostband.physics.granular.PackedGrains.SPIN;
import static dev.ghostband.physics.granular.PackedGrains.STRIDE;
import static dev.ghostband.physics.granular.PackedGrains.VELOCITY;

import dev.ghostband.physics.body.Spin;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Vector3;

/** Grains that are one sphere each. */
final class PlainSpheres implements GrainSpheres {
    private final Particles particles;
    private final int dimensions;

    /** These stand for the fields that a flat run lacks. */
    private double[] zeros = {};

    private double[] unused = {};

    PlainSpheres(Particles particles, int dimensions) {
        this.particles = particles;
        this.dimensions = dimensions;
    }

    @Override
    public void afterRebuild() {
        zeros = Capacity.atLeast(zeros, dimensions == 2 ? particles.size() + particles.ghosts() : 0);
        unused = Capacity.atLeast(unused, dimensions == 2 ? particles.size() : 0);
    }

    @Override
    public int first(int row) {
        return row;
    }

    @Override
    public int row(int sphere) {
        return sphere;
    }

    @Override
    public double radius(int sphere) {
        return particles.get(Field.RADIUS, sphere);
    }

    @Override
    public Vector3 offset(int sphere) {
        return Vector3.ZERO;
    }

    @Override
    public void copyMotion(double[] into) {
        double[] x = particles.array(Field.POSITION.get(0));
        double[] y = particles.array(Field.POSITION.get(1));
        double[] z = unlessFlat(Field.POSITION.get(2));
        double[] vx = particles.array(Field.VELOCITY.get(0));
        double[] vy = particles.array(Field.VELOCITY.get(1));
        double[] vz = unlessFlat(Field.VELOCITY.get(2));
        double[] wx = unlessFlat(Spin.VELOCITY.get(0));
        double[] wy = unlessFlat(Spin.VELOCITY.get(1));
        double[] wz = particles.array(Spin.VELOCITY.get(2));

        for (int row = 0, rows = particles.size() + particles.ghosts(); row < rows; row++) {
            int at = row * STRIDE;
            double radius = into[at + RADIUS];
            into[at] = x[row];
            into[at + 1] = y[row];
            into[at + 2] = z[row];
            into[at + VELOCITY] = vx[row];
            into[at + VELOCITY + 1] = vy[row];
            into[at + VELOCITY + 2] = vz[row];
            into[at + SPIN] = radius * wx[row];
            into[at + SPIN + 1] = radius * wy[row];
            into[at + SPIN + 2] = radius * wz[row];
        }
    }

    private double[] unlessFlat(Field field) {
        return dimensions == 2 ? zeros : particles.array(field);
    }

    @Override
    public void addLoads(long[] from, ContactSums.Scale scale) {
        double[] radius = particles.array(Field.RADIUS);
        double[] fx = array(Field.FORCE.get(0));
        double[] fy = array(Field.FORCE.get(1));
        double[] fz = array(Field.FORCE.get(2));
        double[] tx = array(Spin.TORQUE.get(0));
        double[] ty = array(Spin.TORQUE.get(1));
        double[] tz = array(Spin.TORQUE.get(2));

        for (int row = 0, size = particles.size(); row < size; row++) {
            int at = ContactSums.WIDTH * row;
            double quantum = scale.quantum(radius[row]);
            double moment = quantum * radius[row];
            tz[row] += (double) from[at + 5] * moment;
            fx[row] += (double) from[at] * quantum;
            fy[row] += (double) from[at + 1] * quantum;
            fz[row] += (double) from[at + 2] * quantum;
            tx[row] += (double) from[at + 3] * moment;
            ty[row] += (double) from[at + 4] * moment;
        }
    }

    private double[] array(Field field) {
        return field.existsIn(dimensions) ? particles.array(field) : unused;
    }
}
