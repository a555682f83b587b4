package dev.ghostband.regions.search;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;

import jdk.incubator.vector.DoubleVector;

/** The vector test of a {@link BlockList}'s search. Its scalar twin is {@link ColumnSweep}. */
final class BlockFilter {
    private BlockFilter() {}

    /** Appends at {@code at} those {@code blocks} with a lane in range of the particle at {@code self}; returns the end. */
    static int keepByVectors(
            double[] positions, int self, int[] blocks, int count, double squaredRange, int[] into, int at) {
        DoubleVector x = DoubleVector.broadcast(DOUBLES, positions[self]);
        DoubleVector y = DoubleVector.broadcast(DOUBLES, positions[self + COUNT]);
        DoubleVector z = DoubleVector.broadcast(DOUBLES, positions[self + 2 * COUNT]);
        DoubleVector limit = DoubleVector.broadcast(DOUBLES, squaredRange);
        int end = at;
        for (int k = 0; k < count; k++) {
            int block = blocks[k];
            DoubleVector dx = x.sub(DoubleVector.fromArray(DOUBLES, positions, block));
            DoubleVector dy = y.sub(DoubleVector.fromArray(DOUBLES, positions, block + COUNT));
            DoubleVector dz = z.sub(DoubleVector.fromArray(DOUBLES, positions, block + 2 * COUNT));
            into[end] = block;
            end += -dz.fma(dz, dy.fma(dy, dx.mul(dx))).lt(limit).trueCount() >>> 31;
        }
        return end;
    }
}
