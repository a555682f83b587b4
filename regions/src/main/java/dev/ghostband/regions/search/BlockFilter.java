package dev.ghostband.regions.search;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;
import static dev.ghostband.regions.math.Lanes.LONGS;

import dev.ghostband.regions.math.Capacity;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The vector test of a {@link BlockList}'s search. Its scalar twin is {@link ColumnSweep}. */
final class BlockFilter {
    private BlockFilter() {}

    /** Bit k tells whether {@code blocks[from + k]} has a lane in range of the particle at {@code self}; for up to 64 blocks. */
    static long testByVectors(double[] positions, int self, int[] blocks, int from, int to, double squaredRange) {
        DoubleVector x = DoubleVector.broadcast(DOUBLES, positions[self]);
        DoubleVector y = DoubleVector.broadcast(DOUBLES, positions[self + COUNT]);
        DoubleVector z = DoubleVector.broadcast(DOUBLES, positions[self + 2 * COUNT]);
        DoubleVector less = DoubleVector.broadcast(DOUBLES, -squaredRange);
        // Each lane collects its own sign bits, as bringing a mask out of a vector costs more than the test.
        LongVector signs = LongVector.zero(LONGS);
        for (int k = to - 1; k >= from; k--) {
            int block = blocks[k] & Capacity.INDEX_MASK;
            DoubleVector dx = x.sub(DoubleVector.fromArray(DOUBLES, positions, block));
            DoubleVector dy = y.sub(DoubleVector.fromArray(DOUBLES, positions, block + COUNT));
            DoubleVector dz = z.sub(DoubleVector.fromArray(DOUBLES, positions, block + 2 * COUNT));
            LongVector excess = dz.fma(dz, dy.fma(dy, dx.fma(dx, less))).reinterpretAsLongs();
            signs = signs.add(signs).add(excess.lanewise(VectorOperators.LSHR, Long.SIZE - 1));
        }
        return signs.reduceLanes(VectorOperators.OR);
    }
}
