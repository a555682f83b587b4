package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.PackedGrains.SPIN;
import static dev.ghostband.physics.granular.PackedGrains.STRIDE;
import static dev.ghostband.physics.granular.PackedGrains.VELOCITY;

import dev.ghostband.physics.body.Spin;
import dev.ghostband.physics.clump.Clumps;
import dev.ghostband.physics.clump.Orientation;
import dev.ghostband.regions.domain.Domain;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Quaternion;
import dev.ghostband.regions.space.Shape;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;
import java.util.List;

/** Grains of which some are clumps. A ghost is expanded just as its owner is, so nothing is sent back. */
final class ClumpSpheres implements GrainSpheres {
    private final Domain domain;
    private final Particles particles;
    private final Clumps clumps;
    private int[] firsts = {};
    private int[] rows = {};
    private double[] radii = {};
    private double[] zeros = {};

    /** From the centre of mass: in the clump's own axes, and in the box's. */
    private final double[][] arms = new double[3][0];

    private final double[][] offsets = new double[3][0];

    ClumpSpheres(Domain domain, Particles particles, Clumps clumps) {
        this.domain = domain;
        this.particles = particles;
        this.clumps = clumps;
    }

    @Override
    public void afterRebuild() {
        int grains = particles.size() + particles.ghosts();
        firsts = Capacity.atLeast(firsts, grains + 1L);
        zeros = Capacity.atLeast(zeros, domain.box().dimensions() == 2 ? grains : 0);
        firsts[0] = 0;
        for (int row = 0; row < grains; row++) {
            firsts[row + 1] = Math.addExact(
                    firsts[row], clumps.of(particles, row).spheres().size());
        }
        rows = Capacity.atLeast(rows, firsts[grains]);
        radii = Capacity.atLeast(radii, firsts[grains]);
        Arrays.setAll(arms, axis -> Capacity.atLeast(arms[axis], firsts[grains]));
        Arrays.setAll(offsets, axis -> Capacity.atLeast(offsets[axis], firsts[grains]));
        for (int row = 0, sphere = 0; row < grains; row++) {
            double scale = particles.get(Field.RADIUS, row);
            for (Shape.Ball ball : clumps.of(particles, row).spheres()) {
                rows[sphere] = row;
                radii[sphere] = scale * ball.radius();
                ball.center().times(scale).store(arms, sphere++);
            }
        }
    }

    @Override
    public int first(int row) {
        return firsts[row];
    }

    @Override
    public int row(int sphere) {
        return rows[sphere];
    }

    @Override
    public double radius(int sphere) {
        return radii[sphere];
    }

    @Override
    public Vector3 offset(int sphere) {
        return Vector3.of(offsets, sphere);
    }

    /** Offsets are rounded to the box's binary grid, so that a sphere's place does not depend on whether its clump has been wrapped. */
    @Override
    public void copyMotion(double[] into) {
        Axis[] axes = domain.box().inThreeDimensions().toArray(Axis[]::new);
        double[][] positions = withGhosts(Field.POSITION);
        double[][] velocities = withGhosts(Field.VELOCITY);
        double[][] spins = withGhosts(Spin.VELOCITY);
        double[][] orientations = particles.arrays(Orientation.FIELDS);
        for (int sphere = 0, count = firsts[particles.size() + particles.ghosts()]; sphere < count; sphere++) {
            int row = rows[sphere];
            Vector3 turned = Quaternion.of(orientations, row).turn(Vector3.of(arms, sphere));
            Vector3 offset =
                    new Vector3(axes[0].round(turned.x()), axes[1].round(turned.y()), axes[2].round(turned.z()));
            Vector3 spin = Vector3.of(spins, row);
            offset.store(offsets, sphere);
            pack(Vector3.of(positions, row).plus(1, offset), into, sphere * STRIDE);
            pack(Vector3.of(velocities, row).plus(1, spin.cross(offset)), into, sphere * STRIDE + VELOCITY);
            pack(spin.times(radii[sphere]), into, sphere * STRIDE + SPIN);
        }
    }

    /** Ghosts do not carry the fields that a flat run lacks. */
    private double[][] withGhosts(List<Field> fields) {
        return fields.stream()
                .map(field -> field.existsIn(domain.box().dimensions()) ? particles.array(field) : zeros)
                .toArray(double[][]::new);
    }

    private static void pack(Vector3 vector, double[] into, int at) {
        into[at] = vector.x();
        into[at + 1] = vector.y();
        into[at + 2] = vector.z();
    }

    @Override
    public void addLoads(long[] sums, ContactSums.Scale scale) {
        double[][] forces = particles.arrays(Field.FORCE);
        double[][] torques = particles.arrays(Spin.TORQUE);
        for (int sphere = 0, count = firsts[particles.size()]; sphere < count; sphere++) {
            int row = rows[sphere];
            double quantum = scale.quantum(radii[sphere]);
            Vector3 force = unpack(sums, ContactSums.WIDTH * sphere).times(quantum);
            Vector3.of(forces, row).plus(1, force).store(forces, row);
            Vector3.of(torques, row)
                    .plus(quantum * radii[sphere], unpack(sums, ContactSums.WIDTH * sphere + 3))
                    .plus(1, offset(sphere).cross(force))
                    .store(torques, row);
        }
    }

    private static Vector3 unpack(long[] sums, int at) {
        return new Vector3((double) sums[at], (double) sums[at + 1], (double) sums[at + 2]);
    }
}
