package dev.ghostband.regions.model.granular;

import static dev.ghostband.regions.math.Lanes.DOUBLES;
import static dev.ghostband.regions.model.granular.ContactBatch.COLUMN;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/**
 * The twin of the loop in {@link Bodies#gather} for machines with eight lanes. It loads eight bodies whole and
 * transposes them in registers, by swapping halves, quarters and eighths: one store then does the work of eight.
 */
final class VectorGather {
    private static final VectorShuffle<Double> SWAP_4 = VectorShuffle.fromOp(DOUBLES, lane -> lane ^ 4);
    private static final VectorShuffle<Double> SWAP_2 = VectorShuffle.fromOp(DOUBLES, lane -> lane ^ 2);
    private static final VectorShuffle<Double> SWAP_1 = VectorShuffle.fromOp(DOUBLES, lane -> lane ^ 1);

    /** Three vectors, negative in the lanes whose number has the bit 4, 2 or 1. Masks made from them stay in registers. */
    private static final double[] UPPER = IntStream.range(0, 24)
            .mapToDouble(k -> (k & (4 >> (k / 8))) == 0 ? 1 : -1)
            .toArray();

    private VectorGather() {}

    /** Copies the eight fields from {@code field} on into as many columns. */
    static void eightFieldsByVectors(
            double[] bodies, int field, int[] which, int from, int count, double[] b, int first) {
        VectorMask<Double> upper4 = fromArray(DOUBLES, UPPER, 0).lt(0);
        VectorMask<Double> upper2 = fromArray(DOUBLES, UPPER, 8).lt(0);
        VectorMask<Double> upper1 = fromArray(DOUBLES, UPPER, 16).lt(0);
        for (int k = 0; k < count; k += 8) {
            DoubleVector a0 = fromArray(DOUBLES, bodies, which[from + k] * Bodies.STRIDE + field);
            DoubleVector a1 = fromArray(DOUBLES, bodies, which[from + k + 1] * Bodies.STRIDE + field);
            DoubleVector a2 = fromArray(DOUBLES, bodies, which[from + k + 2] * Bodies.STRIDE + field);
            DoubleVector a3 = fromArray(DOUBLES, bodies, which[from + k + 3] * Bodies.STRIDE + field);
            DoubleVector a4 = fromArray(DOUBLES, bodies, which[from + k + 4] * Bodies.STRIDE + field);
            DoubleVector a5 = fromArray(DOUBLES, bodies, which[from + k + 5] * Bodies.STRIDE + field);
            DoubleVector a6 = fromArray(DOUBLES, bodies, which[from + k + 6] * Bodies.STRIDE + field);
            DoubleVector a7 = fromArray(DOUBLES, bodies, which[from + k + 7] * Bodies.STRIDE + field);
            DoubleVector p0 = a0.blend(a4.rearrange(SWAP_4), upper4);
            DoubleVector p1 = a1.blend(a5.rearrange(SWAP_4), upper4);
            DoubleVector p2 = a2.blend(a6.rearrange(SWAP_4), upper4);
            DoubleVector p3 = a3.blend(a7.rearrange(SWAP_4), upper4);
            DoubleVector p4 = a0.rearrange(SWAP_4).blend(a4, upper4);
            DoubleVector p5 = a1.rearrange(SWAP_4).blend(a5, upper4);
            DoubleVector p6 = a2.rearrange(SWAP_4).blend(a6, upper4);
            DoubleVector p7 = a3.rearrange(SWAP_4).blend(a7, upper4);
            DoubleVector q0 = p0.blend(p2.rearrange(SWAP_2), upper2);
            DoubleVector q1 = p1.blend(p3.rearrange(SWAP_2), upper2);
            DoubleVector q2 = p0.rearrange(SWAP_2).blend(p2, upper2);
            DoubleVector q3 = p1.rearrange(SWAP_2).blend(p3, upper2);
            DoubleVector q4 = p4.blend(p6.rearrange(SWAP_2), upper2);
            DoubleVector q5 = p5.blend(p7.rearrange(SWAP_2), upper2);
            DoubleVector q6 = p4.rearrange(SWAP_2).blend(p6, upper2);
            DoubleVector q7 = p5.rearrange(SWAP_2).blend(p7, upper2);
            q0.blend(q1.rearrange(SWAP_1), upper1).intoArray(b, first + k);
            q0.rearrange(SWAP_1).blend(q1, upper1).intoArray(b, first + COLUMN + k);
            q2.blend(q3.rearrange(SWAP_1), upper1).intoArray(b, first + 2 * COLUMN + k);
            q2.rearrange(SWAP_1).blend(q3, upper1).intoArray(b, first + 3 * COLUMN + k);
            q4.blend(q5.rearrange(SWAP_1), upper1).intoArray(b, first + 4 * COLUMN + k);
            q4.rearrange(SWAP_1).blend(q5, upper1).intoArray(b, first + 5 * COLUMN + k);
            q6.blend(q7.rearrange(SWAP_1), upper1).intoArray(b, first + 6 * COLUMN + k);
            q6.rearrange(SWAP_1).blend(q7, upper1).intoArray(b, first + 7 * COLUMN + k);
        }
    }

    /** Copies three, and reads past them. */
    static void threeFieldsByVectors(
            double[] bodies, int field, int[] which, int from, int count, double[] b, int first) {
        VectorMask<Double> upper4 = fromArray(DOUBLES, UPPER, 0).lt(0);
        VectorMask<Double> upper2 = fromArray(DOUBLES, UPPER, 8).lt(0);
        VectorMask<Double> upper1 = fromArray(DOUBLES, UPPER, 16).lt(0);
        for (int k = 0; k < count; k += 8) {
            DoubleVector a0 = fromArray(DOUBLES, bodies, which[from + k] * Bodies.STRIDE + field);
            DoubleVector a1 = fromArray(DOUBLES, bodies, which[from + k + 1] * Bodies.STRIDE + field);
            DoubleVector a2 = fromArray(DOUBLES, bodies, which[from + k + 2] * Bodies.STRIDE + field);
            DoubleVector a3 = fromArray(DOUBLES, bodies, which[from + k + 3] * Bodies.STRIDE + field);
            DoubleVector a4 = fromArray(DOUBLES, bodies, which[from + k + 4] * Bodies.STRIDE + field);
            DoubleVector a5 = fromArray(DOUBLES, bodies, which[from + k + 5] * Bodies.STRIDE + field);
            DoubleVector a6 = fromArray(DOUBLES, bodies, which[from + k + 6] * Bodies.STRIDE + field);
            DoubleVector a7 = fromArray(DOUBLES, bodies, which[from + k + 7] * Bodies.STRIDE + field);
            DoubleVector p0 = a0.blend(a4.rearrange(SWAP_4), upper4);
            DoubleVector p1 = a1.blend(a5.rearrange(SWAP_4), upper4);
            DoubleVector p2 = a2.blend(a6.rearrange(SWAP_4), upper4);
            DoubleVector p3 = a3.blend(a7.rearrange(SWAP_4), upper4);
            DoubleVector q0 = p0.blend(p2.rearrange(SWAP_2), upper2);
            DoubleVector q1 = p1.blend(p3.rearrange(SWAP_2), upper2);
            DoubleVector q2 = p0.rearrange(SWAP_2).blend(p2, upper2);
            DoubleVector q3 = p1.rearrange(SWAP_2).blend(p3, upper2);
            q0.blend(q1.rearrange(SWAP_1), upper1).intoArray(b, first + k);
            q0.rearrange(SWAP_1).blend(q1, upper1).intoArray(b, first + COLUMN + k);
            q2.blend(q3.rearrange(SWAP_1), upper1).intoArray(b, first + 2 * COLUMN + k);
        }
    }
}
