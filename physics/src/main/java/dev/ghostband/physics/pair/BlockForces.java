package dev.ghostband.physics.pair;

import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.BlockList;
import dev.ghostband.regions.search.Blocks;
import dev.ghostband.regions.search.NeighbourLists;
import java.util.Arrays;

/** The fast path for dense matter: a law's block kernel, which sums the forces in fixed point. */
final class BlockForces {
    private final Particles particles;
    private final int dimensions;
    private final BlockKernel kernel;
    private final FixedPoint fixedPoint;
    private final NeighbourLists lists;
    private long[] sums = {};

    /**
     * Every term that the kernel adds carries the same bias, the bits of the rounding constant. So we count, by row, how many more terms
     * it adds than subtracts, and take the bias off once.
     */
    private int[] surplus = {};

    BlockForces(Region region, BlockKernel kernel, FixedPoint fixedPoint) {
        particles = region.particles();
        dimensions = region.columns().dimensions();
        lists = region.neighbours();
        this.kernel = kernel;
        this.fixedPoint = fixedPoint;
    }

    void afterRebuild() {
        BlockList list = lists.blocks();
        kernel.afterRebuild(list.blocks(), particles);
        sums = Capacity.atLeast(sums, list.blocks().length());
        countSurplus(list);
    }

    private void countSurplus(BlockList list) {
        int[] entries = list.entries();
        int[] starts = list.starts();
        int size = particles.size();
        surplus = Capacity.atLeast(surplus, size);
        // The sums serve for a moment to count how often each block is listed.
        clearSums();
        for (int entry = 0, end = starts[size]; entry < end; entry++) {
            sums[entries[entry]]++;
        }
        for (int row = 0; row < size; row++) {
            surplus[row] = list.blocks().lanes() * (starts[row + 1] - starts[row]) - (int) sums[entries[starts[row]]];
        }
        clearSums();
    }

    private void clearSums() {
        Arrays.fill(sums, 0);
    }

    /** Adds the forces; or leaves them alone and returns false if a pair's is too large for the fixed point. */
    boolean tryToAdd() {
        BlockList list = lists.blocks();
        Blocks blocks = list.blocks();
        blocks.refresh();
        // Half the limit leaves room for rounding, and a long holds 8,192 such terms that all point one way.
        if (!(kernel.add(list, particles, fixedPoint, sums) < fixedPoint.limit() / 2)) {
            clearSums();
            return false;
        }
        for (int axis = 0; axis < dimensions; axis++) {
            collect(particles.array(Field.FORCE.get(axis)), blocks.offsets(), axis * blocks.lanes());
        }
        return true;
    }

    /** Clears what it reads. Nothing reads the other sums. */
    private void collect(double[] force, int[] offsets, int shift) {
        long rounder = Double.doubleToRawLongBits(fixedPoint.rounder());
        double unit = fixedPoint.size();
        for (int row = 0, size = particles.size(); row < size; row++) {
            int at = offsets[row] + shift;
            force[row] += (double) (sums[at] - surplus[row] * rounder) * unit;
            sums[at] = 0;
        }
    }
}
