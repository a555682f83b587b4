package dev.ghostband.regions.search;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.FLOATS;
import static dev.ghostband.regions.math.Lanes.INTS;
import static dev.ghostband.regions.search.Clusters.SIZE;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.Unchecked;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;

/** The distance test of a {@link ClusterList}'s build. It only decides what is listed, so single precision serves, with a margin. */
final class ClusterFilter {
    private static final int PAIRS = SIZE * SIZE;
    private static final int LANES = 2 * COUNT;
    private static final int FIRST = Capacity.FLOATS_TO_CACHE_LINE;
    private static final int HIGH_SHORT = 0xffff_0000;

    /** Those of the two shorts in an int. */
    private static final int SIGNS = 0x8000_8000;

    /** The pairs of two clusters fill one vector of floats, or two. */
    static final int VECTORS = PAIRS / LANES;

    /** From the load of one axis to the next. The widest vectors hold all three. */
    private static final int STEP = LANES >= 3 * SIZE ? 0 : SIZE;

    private static final VectorShuffle<Float> EACH_REPEATED = VectorShuffle.fromOp(FLOATS, lane -> lane / SIZE);
    private static final VectorShuffle<Float> ALL_X = VectorShuffle.fromOp(FLOATS, allRepeated(0));
    private static final VectorShuffle<Float> ALL_Y = VectorShuffle.fromOp(FLOATS, allRepeated(1));
    private static final VectorShuffle<Float> ALL_Z = VectorShuffle.fromOp(FLOATS, allRepeated(2));
    private static final int[] LOW_HALF =
            IntStream.range(0, LANES).map(lane -> lane < COUNT ? -1 : 0).toArray();

    private ClusterFilter() {}

    private static IntUnaryOperator allRepeated(int axis) {
        return lane -> axis * (SIZE - STEP) + lane % SIZE;
    }

    /**
     * Copies the candidates that have a member in range of one of the first's to {@code into}, from {@code start} on, and returns their end.
     * After a store of ints, JDK 25 would load every shuffle anew.
     */
    static int keepNearByVectors(
            float[] positions, int[] candidates, int count, float squaredRange, long[] into, int start) {
        int own = SinglePositions.placeOf(candidates[0]);
        int rest = own + (VECTORS - 1) * SIZE / 2;
        FloatVector x = FloatVector.fromArray(FLOATS, positions, own).rearrange(EACH_REPEATED);
        FloatVector y = FloatVector.fromArray(FLOATS, positions, own + SIZE).rearrange(EACH_REPEATED);
        FloatVector z = FloatVector.fromArray(FLOATS, positions, own + 2 * SIZE).rearrange(EACH_REPEATED);
        FloatVector restX = FloatVector.fromArray(FLOATS, positions, rest).rearrange(EACH_REPEATED);
        FloatVector restY =
                FloatVector.fromArray(FLOATS, positions, rest + SIZE).rearrange(EACH_REPEATED);
        FloatVector restZ =
                FloatVector.fromArray(FLOATS, positions, rest + 2 * SIZE).rearrange(EACH_REPEATED);
        int limit = Float.floatToRawIntBits(squaredRange);
        int kept = start;
        for (long k = 0; k < count; k++) {
            int cluster = candidates[(int) k];
            int other = SinglePositions.placeOf(cluster);
            FloatVector otherX = FloatVector.fromArray(FLOATS, positions, other).rearrange(ALL_X);
            FloatVector otherY =
                    FloatVector.fromArray(FLOATS, positions, other + STEP).rearrange(ALL_Y);
            FloatVector otherZ =
                    FloatVector.fromArray(FLOATS, positions, other + 2 * STEP).rearrange(ALL_Z);
            FloatVector dx = x.sub(otherX);
            FloatVector dy = y.sub(otherY);
            FloatVector dz = z.sub(otherZ);
            // Positive floats compare as their bits do, and the minimum of ints is one instruction.
            IntVector least = dz.fma(dz, dy.fma(dy, dx.mul(dx))).reinterpretAsInts();
            if (VECTORS == 2) {
                dx = restX.sub(otherX);
                dy = restY.sub(otherY);
                dz = restZ.sub(otherZ);
                least = least.min(dz.fma(dz, dy.fma(dy, dx.mul(dx))).reinterpretAsInts());
            }
            // A cluster that is out of range is written over by the next. A branch would be mispredicted.
            into[kept] = cluster;
            kept += least.lt(limit).anyTrue() ? 1 : 0;
        }
        return kept;
    }

    /** What {@link #gradeByVectors} takes for a squared range, in every lane. */
    static int boundOf(float squaredRange) {
        int bits = Float.floatToRawIntBits(squaredRange);
        return (bits >>> Short.SIZE) | (bits & HIGH_SHORT) | SIGNS;
    }

    /**
     * Grades the entries [from, to), which are at most 32, for the pairs of one of the {@link #VECTORS}. It gets four masks, of the
     * entries that have a pair there within each of four ranges. For a kernel in doubles, each half of it gets four.
     *
     * <p>A pass takes an entry from each half of the run. Their squared distances, cut to 16 bits, share a lane, so one subtraction tests
     * both. The cut lets in pairs that are up to 0.4% too far, and keeps out none.
     *
     * @param own where the members of the vector's pairs begin among the positions
     */
    static void gradeByVectors(
            float[] positions,
            int own,
            long[] entries,
            int from,
            int to,
            int[] bounds,
            boolean inFloats,
            int[] masks,
            int at) {
        FloatVector x = FloatVector.fromArray(FLOATS, positions, own).rearrange(EACH_REPEATED);
        FloatVector y = FloatVector.fromArray(FLOATS, positions, own + SIZE).rearrange(EACH_REPEATED);
        FloatVector z = FloatVector.fromArray(FLOATS, positions, own + 2 * SIZE).rearrange(EACH_REPEATED);
        IntVector bits0 = IntVector.zero(INTS);
        IntVector bits1 = bits0;
        IntVector bits2 = bits0;
        IntVector bits3 = bits0;
        // The middle entry of an odd run is in both halves.
        int ahead = (to - from) >> 1;
        for (long k = from; k < to - ahead; k++) {
            long entry = Unchecked.get(entries, (int) k);
            int other = SinglePositions.placeOf((int) (entry >>> ClusterList.CLUSTER_SHIFT));
            int later = SinglePositions.placeOf(
                    (int) (Unchecked.get(entries, (int) k + ahead) >>> ClusterList.CLUSTER_SHIFT));
            // Where registers are few, the bounds are read anew at each pass, at an index that C2 cannot foresee.
            int fresh = FIRST + (COUNT == 8 ? 0 : (int) (entry >>> 63));
            FloatVector dx =
                    x.sub(FloatVector.fromArray(FLOATS, positions, other).rearrange(ALL_X));
            FloatVector dy =
                    y.sub(FloatVector.fromArray(FLOATS, positions, other + STEP).rearrange(ALL_Y));
            FloatVector dz = z.sub(
                    FloatVector.fromArray(FLOATS, positions, other + 2 * STEP).rearrange(ALL_Z));
            IntVector both =
                    dz.fma(dz, dy.fma(dy, dx.mul(dx))).reinterpretAsInts().lanewise(LSHR, Short.SIZE);
            dx = x.sub(FloatVector.fromArray(FLOATS, positions, later).rearrange(ALL_X));
            dy = y.sub(FloatVector.fromArray(FLOATS, positions, later + STEP).rearrange(ALL_Y));
            dz = z.sub(
                    FloatVector.fromArray(FLOATS, positions, later + 2 * STEP).rearrange(ALL_Z));
            both = both.or(
                    dz.fma(dz, dy.fma(dy, dx.mul(dx))).reinterpretAsInts().and(HIGH_SHORT));
            bits0 = bits0.lanewise(LSHR, 1)
                    .or(IntVector.fromArray(INTS, bounds, fresh).sub(both).and(SIGNS));
            bits1 = bits1.lanewise(LSHR, 1)
                    .or(IntVector.fromArray(INTS, bounds, fresh + LANES)
                            .sub(both)
                            .and(SIGNS));
            bits2 = bits2.lanewise(LSHR, 1)
                    .or(IntVector.fromArray(INTS, bounds, fresh + 2 * LANES)
                            .sub(both)
                            .and(SIGNS));
            bits3 = bits3.lanewise(LSHR, 1)
                    .or(IntVector.fromArray(INTS, bounds, fresh + 3 * LANES)
                            .sub(both)
                            .and(SIGNS));
        }
        if (inFloats) {
            masks[at] = bits0.reduceLanes(OR);
            masks[at + 1] = bits1.reduceLanes(OR);
            masks[at + 2] = bits2.reduceLanes(OR);
            masks[at + 3] = bits3.reduceLanes(OR);
        } else {
            IntVector low = IntVector.fromArray(INTS, LOW_HALF, 0);
            IntVector high = low.not();
            masks[at] = bits0.and(low).reduceLanes(OR);
            masks[at + 1] = bits1.and(low).reduceLanes(OR);
            masks[at + 2] = bits2.and(low).reduceLanes(OR);
            masks[at + 3] = bits3.and(low).reduceLanes(OR);
            masks[at + 4] = bits0.and(high).reduceLanes(OR);
            masks[at + 5] = bits1.and(high).reduceLanes(OR);
            masks[at + 6] = bits2.and(high).reduceLanes(OR);
            masks[at + 7] = bits3.and(high).reduceLanes(OR);
        }
        int unused = Short.SIZE - (to - from - ahead);
        for (long k = at; k < at + (inFloats ? 4 : 8); k++) {
            // Each short has the mask of one half of the run, in its high bits.
            int halves = masks[(int) k] >>> unused;
            masks[(int) k] = (halves & ~HIGH_SHORT) | ((halves >>> Short.SIZE) << ahead);
        }
    }
}
