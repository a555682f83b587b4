package dev.ghostband.physics.pair;

import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.search.BlockList;
import dev.ghostband.regions.search.Blocks;

/** The fast path for dense matter: a law's block kernel, which sums the forces in fixed point. */
final class BlockForces {
    private final Region region;
    private final BlockKernel kernel;
    private final double limit;
    private final BlockSums sums;

    BlockForces(Region region, BlockKernel kernel, FixedPoint fixedPoint) {
        this.region = region;
        this.kernel = kernel;
        // Half the limit leaves room for rounding, and a long holds 8,192 such terms that all point one way.
        limit = fixedPoint.limit() / 2;
        sums = new BlockSums(fixedPoint);
    }

    void afterRebuild() {
        Blocks blocks = region.neighbours().blocks().blocks();
        kernel.afterRebuild(blocks, region.particles());
        sums.clear(blocks);
    }

    /** Adds the forces; or leaves them alone and returns false if a pair's is too large for the fixed point. */
    boolean tryToAdd() {
        BlockList list = region.neighbours().blocks();
        list.blocks().refresh();
        if (!(kernel.add(list, region.particles(), sums) < limit)) {
            sums.clear(list.blocks());
            return false;
        }
        sums.moveInto(
                region.particles(),
                list.blocks(),
                region.ownImages(),
                region.columns().dimensions());
        return true;
    }
}
