package dev.ghostband.physics.pair;

import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.ghost.OwnImages;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.BlockList;
import dev.ghostband.regions.search.Blocks;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The fast path for dense matter: a law's block kernel, which sums the forces in fixed point. */
final class BlockForces {
    private final Region region;
    private final BlockKernel kernel;
    private final FixedPoint fixedPoint;

    /** In quanta, and laid out like the blocks' positions. Between steps they are 0 for all but other regions' ghosts. */
    private long[] sums = {};

    private double[] weights = {};

    BlockForces(Region region, BlockKernel kernel, FixedPoint fixedPoint) {
        this.region = region;
        this.kernel = kernel;
        this.fixedPoint = fixedPoint;
    }

    void afterRebuild() {
        Blocks blocks = region.neighbours().blocks().blocks();
        kernel.afterRebuild(blocks, region.particles());
        sums = Capacity.atLeast(sums, blocks.length());
        Arrays.fill(sums, 0, blocks.length(), 0);
    }

    /** As {@link BlockKernel#tally}. */
    boolean tryToTally(IntToDoubleFunction weightOfRow, PairTotals totals) {
        BlockList list = region.neighbours().blocks();
        Particles particles = region.particles();
        weights = Capacity.atLeast(weights, list.blocks().length());
        for (int row = 0; row < particles.size() + particles.ghosts(); row++) {
            weights[list.blocks().offsets()[row]] = weightOfRow.applyAsDouble(row);
        }
        return kernel.tally(list, particles, weights, totals);
    }

    /** Adds the forces; or leaves them alone and returns false if a pair's is too large for the fixed point. */
    boolean tryToAdd() {
        BlockList list = region.neighbours().blocks();
        Blocks blocks = list.blocks();
        blocks.refresh();
        // Half the limit leaves room for rounding, and a long holds 8,192 such terms that all point one way.
        if (!(kernel.add(list, region.particles(), fixedPoint, sums) < fixedPoint.limit() / 2)) {
            Arrays.fill(sums, 0);
            return false;
        }
        foldImages(region.ownImages(), blocks.offsets(), blocks.lanes());
        for (int axis = 0; axis < region.columns().dimensions(); axis++) {
            blocks.collect(sums, axis, fixedPoint.size(), region.particles().array(Field.FORCE.get(axis)));
        }
        return true;
    }

    private void foldImages(OwnImages images, int[] offsets, int lanes) {
        for (int k = 0; k < images.count(); k++) {
            int owner = offsets[images.owner(k)];
            int image = offsets[images.ghost(k)];
            for (int shift = 0; shift < 3 * lanes; shift += lanes) {
                sums[owner + shift] += sums[image + shift];
                sums[image + shift] = 0;
            }
        }
    }
}
