package dev.ghostband.regions.search;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;
import static dev.ghostband.regions.math.Lanes.LONGS;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.Lanes;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** Copies between the particles' arrays and {@link Blocks}, a block at a time. */
final class BlockCopies {
    /** Adding a whole number under 2^51 to the bits of this adds it to its value, which converts where no instruction does. */
    private static final double CONVERTER = 0x1.8p52;

    private BlockCopies() {}

    /** Copies one coordinate of the first {@code count} blocks, and puts {@code spare} into their spare lanes. */
    static void spreadByVectors(double[] x, int[] firstRows, int count, double[] into, int firstOffset, double spare) {
        DoubleVector filler = DoubleVector.broadcast(DOUBLES, spare);
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        for (int block = 0, at = firstOffset; block < count; block++, at += 3 * COUNT) {
            int row = firstRows[block] & Capacity.INDEX_MASK;
            DoubleVector isSpare = DoubleVector.fromArray(
                    DOUBLES, Lanes.LATER, (COUNT - (firstRows[block + 1] - row)) & Capacity.INDEX_MASK);
            DoubleVector.fromArray(DOUBLES, x, row)
                    .blend(filler, zero.lt(isSpare))
                    .intoArray(into, at);
        }
    }

    /** Does the blocks [from, to) of {@link Blocks#collect}, until one has a sum too large to convert. Returns the first that it did not do. */
    static int collectByVectors(
            long[] sums, int firstOffset, int[] firstRows, int from, int to, double quantum, double[] into) {
        DoubleVector converter = DoubleVector.broadcast(DOUBLES, CONVERTER);
        DoubleVector unit = DoubleVector.broadcast(DOUBLES, quantum);
        LongVector bits = converter.reinterpretAsLongs();
        LongVector zero = LongVector.zero(LONGS);
        int block = from;
        for (int at = firstOffset + 3 * COUNT * from; block < to; block++, at += 3 * COUNT) {
            LongVector biased = LongVector.fromArray(LONGS, sums, at).add(bits);
            if (!biased.lanewise(VectorOperators.XOR, bits)
                    .lanewise(VectorOperators.LSHR, 52)
                    .eq(zero)
                    .allTrue()) {
                break;
            }
            int row = firstRows[block] & Capacity.INDEX_MASK;
            biased.reinterpretAsDoubles()
                    .sub(converter)
                    .mul(unit)
                    .add(DoubleVector.fromArray(DOUBLES, into, row))
                    .intoArray(into, row);
            zero.intoArray(sums, at);
        }
        return block;
    }
}
