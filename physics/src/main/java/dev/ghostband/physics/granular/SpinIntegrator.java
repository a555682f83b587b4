package dev.ghostband.physics.granular;

import dev.ghostband.physics.body.Spin;
import dev.ghostband.physics.step.Context;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.physics.step.Tile;
import dev.ghostband.physics.step.TileIntegrator;
import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Vector3;

/** Turns torque into spin, in the same half kicks that turn force into velocity. Grains are solid spheres, in 2D too. */
final class SpinIntegrator implements TileIntegrator {
    private final Context context;
    private final Particles particles;
    private double[] kicks = {};

    SpinIntegrator(Context context, Region region) {
        this.context = context;
        particles = region.particles();
    }

    @Override
    public Particles particles() {
        return particles;
    }

    private double inertia(int row) {
        double radius = particles.get(Field.RADIUS, row);
        return 0.4 * particles.get(Field.MASS, row) * radius * radius;
    }

    @Override
    public void afterRebuild() {
        kicks = Capacity.atLeast(kicks, particles.size());
        for (int row = 0; row < particles.size(); row++) {
            kicks[row] = particles.get(Field.FIXED, row) != 0 ? 0 : 0.5 * context.timeStep() / inertia(row);
        }
    }

    @Override
    public void integrate(Tile tile, boolean kickOwed) {
        halfKick(tile, kickOwed, false);
    }

    @Override
    public void finalIntegrate() {
        halfKick(Tile.whole(particles), false, true);
    }

    /** A flat run spins about z alone. */
    private void halfKick(Tile tile, boolean twice, boolean keepsTorque) {
        for (int axis = context.dimensions() == 2 ? 2 : 0; axis < 3; axis++) {
            GrainKernels.kickSpin(
                    context.kernels(),
                    tile.from(),
                    tile.to(),
                    particles.array(Spin.VELOCITY.get(axis)),
                    tile.loads(Spin.TORQUE.get(axis)),
                    tile.shift(),
                    kicks,
                    twice ? 1 : 0,
                    keepsTorque ? 1 : 0);
        }
    }

    @Override
    public void tally(Tally tally) {
        ExactSum rotational = tally.sum("rotational");
        for (int row = 0, size = tally.wants(Tally.Extra.FEEDBACK) ? 0 : particles.size(); row < size; row++) {
            Vector3 spin = Vector3.of(particles, Spin.VELOCITY, row);
            rotational.add(0.5 * inertia(row) * spin.dot(spin));
        }
    }
}
