package dev.ghostband.physics.pair;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;
import static dev.ghostband.regions.math.Lanes.LONGS;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.Lanes;
import dev.ghostband.regions.search.BlockList;
import java.util.Arrays;
import java.util.stream.LongStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/**
 * The squared distances of a batch of listed blocks, and a bit for each lane that is within the cutoff. Vectors find these, and then a scalar
 * loop over the bits can look up tables for just the pairs that count: gathering for all lanes would cost several times as much.
 */
public final class BlockDistances {
    /** A batch's numbers fit the first-level cache. */
    public static final int LANES = 1 << 10;

    /** Where the first lane is in {@link #squares}, so that each vector is on one cache line. */
    public static final int FIRST = Capacity.DOUBLES_TO_CACHE_LINE;

    /** Each lane's own bit, for each block of a word. */
    private static final long[] BITS =
            LongStream.range(0, Long.SIZE).map(lane -> 1L << lane).toArray();

    private static final int BLOCKS_PER_WORD = Long.SIZE / COUNT;

    private final double[] squares = new double[FIRST + LANES];
    private final long[] words = new long[LANES / Long.SIZE];
    private final int[] selves = new int[LANES / COUNT];
    private final int[] blocks = new int[LANES / COUNT];
    private final double squaredCutoff;
    private int size;

    public BlockDistances(double cutoff) {
        squaredCutoff = cutoff * cutoff;
    }

    /** Runs {@code batch} each time that a batch is ready. A particle's blocks stand together in one. */
    public void forEachBatch(BlockList list, Runnable batch) {
        double[] positions = list.blocks().positions();
        int[] near = list.nearBlocks();
        list.forEachParticle(
                mask -> {
                    if (size + Long.bitCount(mask) > blocks.length) {
                        finish(batch);
                    }
                },
                (row, self, tile, mask, skippedLane) -> addByVectors(positions, self, near, tile, mask, skippedLane));
        finish(batch);
    }

    private void addByVectors(double[] positions, int self, int[] near, int tile, long mask, int skippedLane) {
        DoubleVector x = DoubleVector.broadcast(DOUBLES, positions[self]);
        DoubleVector y = DoubleVector.broadcast(DOUBLES, positions[self + COUNT]);
        DoubleVector z = DoubleVector.broadcast(DOUBLES, positions[self + 2 * COUNT]);
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector cutoff = DoubleVector.broadcast(DOUBLES, squaredCutoff);
        DoubleVector skipped = DoubleVector.broadcast(DOUBLES, 1.0)
                .sub(DoubleVector.fromArray(DOUBLES, Lanes.LATER, COUNT - 1 - skippedLane))
                .mul(squaredCutoff);
        int at = size;
        for (long left = mask; left != 0; left &= left - 1) {
            int block = near[tile + Long.numberOfTrailingZeros(left)] & Capacity.INDEX_MASK;
            DoubleVector dx = x.sub(DoubleVector.fromArray(DOUBLES, positions, block));
            DoubleVector dy = y.sub(DoubleVector.fromArray(DOUBLES, positions, block + COUNT));
            DoubleVector dz = z.sub(DoubleVector.fromArray(DOUBLES, positions, block + 2 * COUNT));
            DoubleVector squared = dz.fma(dz, dy.fma(dy, dx.mul(dx))).add(skipped);
            squared.intoArray(squares, FIRST + at * COUNT);
            skipped = zero;
            selves[at] = self;
            blocks[at] = block;
            // A block with no lane in range is written over by the next. A branch would be mispredicted.
            at += (COUNT - 1 + squared.lt(cutoff).trueCount()) >>> Integer.numberOfTrailingZeros(COUNT);
        }
        size = at;
    }

    private void finish(Runnable batch) {
        Arrays.fill(squares, FIRST + size * COUNT, FIRST + wordCount() * Long.SIZE, squaredCutoff);
        markByVectors(wordCount());
        batch.run();
        size = 0;
    }

    private void markByVectors(int count) {
        DoubleVector cutoff = DoubleVector.broadcast(DOUBLES, squaredCutoff);
        for (int word = 0; word < count; word++) {
            LongVector bits = LongVector.zero(LONGS);
            for (int lane = 0; lane < Long.SIZE; lane += COUNT) {
                LongVector within = DoubleVector.fromArray(DOUBLES, squares, FIRST + word * Long.SIZE + lane)
                        .sub(cutoff)
                        .reinterpretAsLongs()
                        .lanewise(VectorOperators.LSHR, 63)
                        .neg();
                bits = bits.or(within.and(LongVector.fromArray(LONGS, BITS, lane)));
            }
            words[word] = bits.reduceLanes(VectorOperators.OR);
        }
    }

    /** How many blocks the batch has. */
    public int size() {
        return size;
    }

    public int wordCount() {
        return (size + BLOCKS_PER_WORD - 1) / BLOCKS_PER_WORD;
    }

    /** Bit b of word w is set if the lane 64 w + b is within the cutoff. */
    public long[] words() {
        return words;
    }

    /** By lane, from {@link #FIRST} on. */
    public double[] squares() {
        return squares;
    }

    /** For each block of the batch, the offset of the particle that it is listed for. */
    public int[] selves() {
        return selves;
    }

    /** For each block of the batch, its offset. */
    public int[] blocks() {
        return blocks;
    }
}
