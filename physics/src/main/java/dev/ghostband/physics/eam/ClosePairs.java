package dev.ghostband.physics.eam;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;

import dev.ghostband.physics.pair.BlockDistances;
import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.search.BlockList;
import dev.ghostband.regions.search.Blocks;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.jspecify.annotations.Nullable;

/** One region's pairs within the cutoff at this step, with their distances. The passes over a metal's pairs all read this list. */
final class ClosePairs {
    private final Region region;
    private final double squaredCutoff;
    private final double cutoff;
    private @Nullable BlockDistances dense;

    /** The row at each offset of the blocks. */
    private int[] rowsOfOffsets = {};

    /** The first is an owned row. */
    int[] firsts = {};

    int[] seconds = {};
    double[] distances = {};
    int size;

    ClosePairs(Region region, double cutoff) {
        this.region = region;
        this.cutoff = cutoff;
        squaredCutoff = cutoff * cutoff;
    }

    void afterRebuild() {
        if (!region.neighbours().isDense()) {
            dense = null;
            region.neighbours().shortest();
            return;
        }
        dense = dense != null ? dense : new BlockDistances(cutoff);
        Blocks blocks = region.neighbours().blocks().blocks();
        rowsOfOffsets = Capacity.atLeast(rowsOfOffsets, blocks.length());
        for (int row = 0; row < region.particles().size() + region.particles().ghosts(); row++) {
            rowsOfOffsets[blocks.offsets()[row]] = row;
        }
    }

    /** Gives the pairs to {@code found} a batch at a time, while they are in the cache. */
    void find(Batch found) {
        size = 0;
        BlockDistances blocks = dense;
        if (blocks == null) {
            region.neighbours().shortest().forEachRun((rows, from, to) -> {
                int start = reserve(to - from);
                keepClose(rows, from, to);
                found.accept(start, size);
            });
            return;
        }
        BlockList list = region.neighbours().blocks();
        list.blocks().refresh();
        blocks.forEachBatch(list, () -> {
            int start = reserve(BlockDistances.LANES + COUNT);
            keepMarked(blocks);
            takeRootsByVectors(distances, start, size);
            found.accept(start, size);
        });
    }

    /** Receives the pairs [from, to). */
    interface Batch {
        void accept(int from, int to);
    }

    private int reserve(int more) {
        if (size + more > firsts.length) {
            int length = Capacity.grown(size + (long) more + size / 4);
            firsts = Arrays.copyOf(firsts, length);
            seconds = Arrays.copyOf(seconds, length);
            distances = Arrays.copyOf(distances, length);
        }
        return size;
    }

    private void keepClose(int[] rows, int from, int to) {
        boolean flat = region.columns().dimensions() == 2;
        double[][] x = region.particles().arrays(Field.POSITION);
        for (int k = from; k < to; k++) {
            int i = rows[2 * k];
            int j = rows[2 * k + 1];
            double dx = x[0][i] - x[0][j];
            double dy = x[1][i] - x[1][j];
            double dz = flat ? 0 : x[2][i] - x[2][j];
            double squared = Math.fma(dz, dz, Math.fma(dy, dy, dx * dx));
            if (squared < squaredCutoff) {
                firsts[size] = i;
                seconds[size] = j;
                distances[size++] = Math.sqrt(squared);
            }
        }
    }

    private void keepMarked(BlockDistances batch) {
        int[] rows = rowsOfOffsets;
        int[] selves = batch.selves();
        int[] blocks = batch.blocks();
        double[] squares = batch.squares();
        int at = size;
        for (int word = 0, words = batch.wordCount(); word < words; word++) {
            for (long left = batch.words()[word]; left != 0; left &= left - 1) {
                int lane = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                int block = lane >>> Integer.numberOfTrailingZeros(COUNT);
                firsts[at] = rows[selves[block]];
                seconds[at] = rows[blocks[block]] + (lane & (COUNT - 1));
                distances[at++] = squares[BlockDistances.FIRST + lane];
            }
        }
        size = at;
    }

    private static void takeRootsByVectors(double[] numbers, int from, int to) {
        for (int k = from; k < to; k += COUNT) {
            DoubleVector.fromArray(DOUBLES, numbers, k).sqrt().intoArray(numbers, k);
        }
    }
}
