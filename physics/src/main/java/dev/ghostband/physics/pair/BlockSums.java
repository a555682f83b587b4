package dev.ghostband.physics.pair;

import dev.ghostband.regions.ghost.OwnImages;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.Blocks;
import java.util.Arrays;

/**
 * The forces on a region's blocks, in fixed point. A kernel takes a term's value from the bits of {@code fma(separation, scale, rounder)},
 * which are the rounder's bits, the bias, plus the force in quanta. Taking the bias off each term would cost a tenth of the kernel's
 * time, so it counts the terms instead, and the bias is taken off once.
 */
public final class BlockSums {
    private final FixedPoint fixedPoint;
    private long[] sums = {};
    private int[] counts = {};

    BlockSums(FixedPoint fixedPoint) {
        this.fixedPoint = fixedPoint;
    }

    public double rounder() {
        return fixedPoint.rounder();
    }

    /** Laid out like the blocks' positions. A kernel subtracts its terms from the lanes of a block with their bias, and adds to its own particle without. */
    public long[] sums() {
        return sums;
    }

    /** How many times a kernel has subtracted from each block, at the block's offset divided by the lanes. */
    public int[] counts() {
        return counts;
    }

    void clear(Blocks blocks) {
        sums = Capacity.atLeast(sums, blocks.length());
        counts = Capacity.atLeast(counts, blocks.length() / blocks.lanes() + 1L);
        Arrays.fill(sums, 0, blocks.length(), 0);
        Arrays.fill(counts, 0);
    }

    /** Adds the sums to the owned particles' forces, and is ready for the next step. Nothing reads the sums of other regions' ghosts. */
    void moveInto(Particles particles, Blocks blocks, OwnImages images, int dimensions) {
        long bias = Double.doubleToRawLongBits(fixedPoint.rounder());
        fold(images, blocks.offsets(), blocks.lanes(), bias);
        for (int axis = 0; axis < dimensions; axis++) {
            blocks.collect(sums, counts, bias, axis, fixedPoint.size(), particles.array(Field.FORCE.get(axis)));
        }
        Arrays.fill(counts, 0);
    }

    private void fold(OwnImages images, int[] offsets, int lanes, long bias) {
        int first = Capacity.DOUBLES_TO_CACHE_LINE;
        int shift = Integer.numberOfTrailingZeros(lanes);
        for (int k = 0; k < images.count(); k++) {
            int owner = offsets[images.owner(k)];
            int image = offsets[images.ghost(k)];
            long biases = bias * counts[(((image - first) & -lanes) + first) >> shift];
            sums[owner] += sums[image] + biases;
            sums[owner + lanes] += sums[image + lanes] + biases;
            sums[owner + 2 * lanes] += sums[image + 2 * lanes] + biases;
            sums[image] = 0;
            sums[image + lanes] = 0;
            sums[image + 2 * lanes] = 0;
        }
    }
}
