package dev.ghostband.regions.model.granular;

import static dev.ghostband.regions.math.Lanes.LONGS;
import static dev.ghostband.regions.model.granular.ContactBatch.COLUMN;
import static jdk.incubator.vector.LongVector.fromArray;

import java.util.stream.IntStream;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShuffle;

/**
 * The twin of the loop in {@link Bodies#gather} for machines with eight lanes. It loads eight bodies whole and
 * transposes them in registers, by swapping halves, quarters and eighths: one store then does the work of eight.
 */
final class VectorGather {
    private static final VectorShuffle<Long> SWAP_4 = VectorShuffle.fromOp(LONGS, lane -> lane ^ 4);
    private static final VectorShuffle<Long> SWAP_2 = VectorShuffle.fromOp(LONGS, lane -> lane ^ 2);
    private static final VectorShuffle<Long> SWAP_1 = VectorShuffle.fromOp(LONGS, lane -> lane ^ 1);

    /** Three vectors, all ones in the lanes whose number has the bit 4, 2 or 1. JDK 17 blends faster by bits than by a mask. */
    private static final long[] UPPER = IntStream.range(0, 24)
            .mapToLong(k -> (k & (4 >> (k / 8))) == 0 ? 0 : -1)
            .toArray();

    private VectorGather() {}

    /** Copies the eight fields from {@code field} on into as many columns. */
    static void eightFieldsByVectors(
            long[] bodies, int field, int[] which, int from, int count, double[] b, int first) {
        LongVector upper4 = fromArray(LONGS, UPPER, 0);
        LongVector upper2 = fromArray(LONGS, UPPER, 8);
        LongVector upper1 = fromArray(LONGS, UPPER, 16);
        for (int k = 0; k < count; k += 8) {
            LongVector a0 = fromArray(LONGS, bodies, which[from + k] * Bodies.STRIDE + field);
            LongVector a1 = fromArray(LONGS, bodies, which[from + k + 1] * Bodies.STRIDE + field);
            LongVector a2 = fromArray(LONGS, bodies, which[from + k + 2] * Bodies.STRIDE + field);
            LongVector a3 = fromArray(LONGS, bodies, which[from + k + 3] * Bodies.STRIDE + field);
            LongVector a4 = fromArray(LONGS, bodies, which[from + k + 4] * Bodies.STRIDE + field);
            LongVector a5 = fromArray(LONGS, bodies, which[from + k + 5] * Bodies.STRIDE + field);
            LongVector a6 = fromArray(LONGS, bodies, which[from + k + 6] * Bodies.STRIDE + field);
            LongVector a7 = fromArray(LONGS, bodies, which[from + k + 7] * Bodies.STRIDE + field);
            LongVector p0 = a0.bitwiseBlend(a4.rearrange(SWAP_4), upper4);
            LongVector p1 = a1.bitwiseBlend(a5.rearrange(SWAP_4), upper4);
            LongVector p2 = a2.bitwiseBlend(a6.rearrange(SWAP_4), upper4);
            LongVector p3 = a3.bitwiseBlend(a7.rearrange(SWAP_4), upper4);
            LongVector p4 = a0.rearrange(SWAP_4).bitwiseBlend(a4, upper4);
            LongVector p5 = a1.rearrange(SWAP_4).bitwiseBlend(a5, upper4);
            LongVector p6 = a2.rearrange(SWAP_4).bitwiseBlend(a6, upper4);
            LongVector p7 = a3.rearrange(SWAP_4).bitwiseBlend(a7, upper4);
            LongVector q0 = p0.bitwiseBlend(p2.rearrange(SWAP_2), upper2);
            LongVector q1 = p1.bitwiseBlend(p3.rearrange(SWAP_2), upper2);
            LongVector q2 = p0.rearrange(SWAP_2).bitwiseBlend(p2, upper2);
            LongVector q3 = p1.rearrange(SWAP_2).bitwiseBlend(p3, upper2);
            LongVector q4 = p4.bitwiseBlend(p6.rearrange(SWAP_2), upper2);
            LongVector q5 = p5.bitwiseBlend(p7.rearrange(SWAP_2), upper2);
            LongVector q6 = p4.rearrange(SWAP_2).bitwiseBlend(p6, upper2);
            LongVector q7 = p5.rearrange(SWAP_2).bitwiseBlend(p7, upper2);
            q0.bitwiseBlend(q1.rearrange(SWAP_1), upper1).reinterpretAsDoubles().intoArray(b, first + k);
            q0.rearrange(SWAP_1).bitwiseBlend(q1, upper1).reinterpretAsDoubles().intoArray(b, first + COLUMN + k);
            q2.bitwiseBlend(q3.rearrange(SWAP_1), upper1).reinterpretAsDoubles().intoArray(b, first + 2 * COLUMN + k);
            q2.rearrange(SWAP_1).bitwiseBlend(q3, upper1).reinterpretAsDoubles().intoArray(b, first + 3 * COLUMN + k);
            q4.bitwiseBlend(q5.rearrange(SWAP_1), upper1).reinterpretAsDoubles().intoArray(b, first + 4 * COLUMN + k);
            q4.rearrange(SWAP_1).bitwiseBlend(q5, upper1).reinterpretAsDoubles().intoArray(b, first + 5 * COLUMN + k);
            q6.bitwiseBlend(q7.rearrange(SWAP_1), upper1).reinterpretAsDoubles().intoArray(b, first + 6 * COLUMN + k);
            q6.rearrange(SWAP_1).bitwiseBlend(q7, upper1).reinterpretAsDoubles().intoArray(b, first + 7 * COLUMN + k);
        }
    }

    /** Copies three, and reads past them. */
    static void threeFieldsByVectors(
            long[] bodies, int field, int[] which, int from, int count, double[] b, int first) {
        LongVector upper4 = fromArray(LONGS, UPPER, 0);
        LongVector upper2 = fromArray(LONGS, UPPER, 8);
        LongVector upper1 = fromArray(LONGS, UPPER, 16);
        for (int k = 0; k < count; k += 8) {
            LongVector a0 = fromArray(LONGS, bodies, which[from + k] * Bodies.STRIDE + field);
            LongVector a1 = fromArray(LONGS, bodies, which[from + k + 1] * Bodies.STRIDE + field);
            LongVector a2 = fromArray(LONGS, bodies, which[from + k + 2] * Bodies.STRIDE + field);
            LongVector a3 = fromArray(LONGS, bodies, which[from + k + 3] * Bodies.STRIDE + field);
            LongVector a4 = fromArray(LONGS, bodies, which[from + k + 4] * Bodies.STRIDE + field);
            LongVector a5 = fromArray(LONGS, bodies, which[from + k + 5] * Bodies.STRIDE + field);
            LongVector a6 = fromArray(LONGS, bodies, which[from + k + 6] * Bodies.STRIDE + field);
            LongVector a7 = fromArray(LONGS, bodies, which[from + k + 7] * Bodies.STRIDE + field);
            LongVector p0 = a0.bitwiseBlend(a4.rearrange(SWAP_4), upper4);
            LongVector p1 = a1.bitwiseBlend(a5.rearrange(SWAP_4), upper4);
            LongVector p2 = a2.bitwiseBlend(a6.rearrange(SWAP_4), upper4);
            LongVector p3 = a3.bitwiseBlend(a7.rearrange(SWAP_4), upper4);
            LongVector q0 = p0.bitwiseBlend(p2.rearrange(SWAP_2), upper2);
            LongVector q1 = p1.bitwiseBlend(p3.rearrange(SWAP_2), upper2);
            LongVector q2 = p0.rearrange(SWAP_2).bitwiseBlend(p2, upper2);
            LongVector q3 = p1.rearrange(SWAP_2).bitwiseBlend(p3, upper2);
            q0.bitwiseBlend(q1.rearrange(SWAP_1), upper1).reinterpretAsDoubles().intoArray(b, first + k);
            q0.rearrange(SWAP_1).bitwiseBlend(q1, upper1).reinterpretAsDoubles().intoArray(b, first + COLUMN + k);
            q2.bitwiseBlend(q3.rearrange(SWAP_1), upper1).reinterpretAsDoubles().intoArray(b, first + 2 * COLUMN + k);
        }
    }
}
