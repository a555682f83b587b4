package dev.ghostband.regions.search;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.FLOATS;
import static dev.ghostband.regions.math.Lanes.INTS;

import dev.ghostband.regions.math.Capacity;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/**
 * The distance test of a {@link BlockList}'s build. It only decides what is listed, so single precision serves, with a margin. A vector
 * holds a group of particles, which is tested against the members of a block one at a time, so no step works across lanes.
 */
final class BlockFilter {
    /** The particles in a group: two blocks' worth. */
    static final int GROUP = 2 * COUNT;

    /** Where the first whole cache line starts in an array of floats or ints. */
    static final int FIRST = 2 * Capacity.DOUBLES_TO_CACHE_LINE;

    private BlockFilter() {}

    /**
     * Keeps those of the {@code blocks} that have a member in range of one of the group, moving them to the front. Returns how many.
     *
     * @param group all x, then all y, then all z
     * @param distances receives, for each block that is kept, each particle's least squared distance to it, as the bits of a float
     */
    static int keepNearByVectors(
            float[] positions, float[] group, int[] blocks, int count, float squaredRange, int[] distances) {
        FloatVector x = FloatVector.fromArray(FLOATS, group, 0);
        FloatVector y = FloatVector.fromArray(FLOATS, group, GROUP);
        FloatVector z = FloatVector.fromArray(FLOATS, group, 2 * GROUP);
        IntVector limit = IntVector.broadcast(INTS, Float.floatToRawIntBits(squaredRange));
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int block = blocks[k] & Capacity.INDEX_MASK;
            IntVector least = limit;
            for (int lane = 0; lane < COUNT; lane++) {
                FloatVector dx = x.sub(FloatVector.broadcast(FLOATS, positions[block + lane]));
                FloatVector dy = y.sub(FloatVector.broadcast(FLOATS, positions[block + lane + COUNT]));
                FloatVector dz = z.sub(FloatVector.broadcast(FLOATS, positions[block + lane + 2 * COUNT]));
                // Positive floats compare as their bits do, and the minimum of ints is one instruction.
                least = least.min(dz.fma(dz, dy.fma(dy, dx.mul(dx))).reinterpretAsInts());
            }
            least.intoArray(distances, FIRST + kept * GROUP);
            blocks[kept] = block;
            kept += least.lt(limit).anyTrue() ? 1 : 0;
        }
        return kept;
    }

    /** Writes a word for each particle of the group, whose bit k says whether the kept block {@code from + k} is in range of it. */
    static void maskByVectors(int[] distances, int from, int to, float squaredRange, int[] masks, int at) {
        IntVector limit = IntVector.broadcast(INTS, Float.floatToRawIntBits(squaredRange));
        IntVector bits = IntVector.zero(INTS);
        for (int k = to - 1; k >= from; k--) {
            IntVector below = IntVector.fromArray(INTS, distances, FIRST + k * GROUP)
                    .sub(limit)
                    .lanewise(VectorOperators.LSHR, Integer.SIZE - 1);
            bits = bits.add(bits).add(below);
        }
        bits.intoArray(masks, at);
    }
}
