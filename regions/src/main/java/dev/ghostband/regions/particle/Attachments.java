package dev.ghostband.regions.particle;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.CounterRandom;
import dev.ghostband.regions.math.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A run of words of any length for each particle, such as its contacts' history. Only the feature that owns the {@link Channel} knows what they mean;
 * they travel with the particle through sorting, migration and checkpoints.
 */
public final class Attachments {
    /** Runs are put back into the order of their rows this often, so that a pass over the rows reads memory in order. */
    private static final int PERMUTATIONS_BETWEEN_COMPACTIONS = 8;

    private static final int WORDS_PER_LINE = 8;

    /** Each run is its length, then its words. Place 0 is the empty run, which rows have until they get their own. A negative place stands for a {@link #formerRow}. */
    private long[] arena = new long[1];

    private long[] spare = {};
    private int used = 1;
    private int[] starts = {};

    /** The words of runs whose particles have been removed. */
    private int abandoned;

    private int permutations;

    /** Keeps the compiler from dropping the loads that fetch ahead. */
    long fetched;

    private @Nullable Keeper keeper;

    /** Holds the words of rows in some form of its own, so that a rebuild need write out only those of the few particles that leave. */
    public interface Keeper {
        /** Must {@link #allocate} and fill a run for each of these rows that has a {@link #formerRow}. */
        void handOver(IntList rows);
    }

    /** Leaves the words of the first {@code rows} to the keeper. Until a row is given a run again, it can be moved or removed, but not read. */
    public void leaveTo(Keeper newKeeper, int rows) {
        clear();
        keeper = newKeeper;
        for (int row = 0; row < rows; row++) {
            point(row, ~row);
        }
    }

    /** Every row has been given a run again. */
    public void dismissKeeper() {
        keeper = null;
    }

    /** Where the particle was when its words were left to the keeper; negative if it has a run. */
    public int formerRow(int row) {
        return ~startOf(row);
    }

    /** Sees that these rows can be read. */
    void recall(IntList rows) {
        if (keeper != null && rows.size() > 0) {
            keeper.handOver(rows);
        }
    }

    public int length(int row) {
        return (int) arena[startOf(row)];
    }

    /** Where the row's words begin in {@link #words}. */
    public int offset(int row) {
        return startOf(row) + 1;
    }

    /** Brings the runs of the rows [from, to) into the cache. They are scattered, and plain loads fetch many at once. A short run may lie on two lines. */
    public void fetch(int from, int to) {
        long[] words = arena;
        long sum = 0;
        for (int row = from; row < to; row++) {
            int start = startOf(row);
            sum += words[start] + words[Math.min(start + WORDS_PER_LINE - 1, words.length - 1)];
        }
        fetched = sum;
    }

    /** All rows' words; the next {@link #allocate} may replace the array. */
    public long[] words() {
        return arena;
    }

    /** Gives the row a new run of {@code length} words to fill, and returns its {@link #offset}. */
    public int allocate(int row, int length) {
        if (length == 0) {
            point(row, 0);
            return 1;
        }
        if (length >= arena.length - used) {
            arena = Arrays.copyOf(arena, Capacity.grown(used + 1L + length + used / 4));
        }
        point(row, used);
        arena[used] = length;
        used += 1 + length;
        return used - length;
    }

    /** Empties every row. This alone reclaims the room of runs that were replaced. */
    public void clear() {
        used = 1;
        abandoned = 0;
        permutations = 0;
        keeper = null;
        Arrays.fill(starts, 0);
    }

    public boolean isEmpty() {
        return used == 1 && keeper == null;
    }

    void copy(Attachments source, int sourceRow, int row) {
        int length = source.length(sourceRow);
        int offset = allocate(row, length);
        System.arraycopy(source.arena, source.offset(sourceRow), arena, offset, length);
    }

    void copyAll(Attachments source) {
        arena = Capacity.atLeast(arena, source.used);
        System.arraycopy(source.arena, 0, arena, 0, source.used);
        used = source.used;
        starts = source.starts.clone();
    }

    /** The particle of the row {@code to} has been removed. */
    void move(int from, int to) {
        abandoned += startOf(to) <= 0 ? 0 : 1 + length(to);
        point(to, startOf(from));
    }

    void permute(int[] order, int count, long[] scratch) {
        if (isEmpty()) {
            return;
        }
        for (int k = 0; k < count; k++) {
            scratch[k] = startOf(order[k]);
        }
        for (int k = 0; k < count; k++) {
            point(k, (int) scratch[k]);
        }
        if (abandoned > used / 4 || ++permutations == PERMUTATIONS_BETWEEN_COMPACTIONS) {
            compact(count);
        }
    }

    private void compact(int rows) {
        long[] kept = spare.length == arena.length ? spare : new long[arena.length];
        used = 1;
        for (int row = 0; row < starts.length; row++) {
            int start = row < rows ? starts[row] : 0;
            starts[row] = start <= 0 ? start : used;
            for (int at = start; start > 0 && at <= start + arena[start]; at++) {
                kept[used++] = arena[at];
            }
        }
        spare = arena;
        arena = kept;
        abandoned = 0;
        permutations = 0;
    }

    private int startOf(int row) {
        return row < starts.length ? starts[row] : 0;
    }

    private void point(int row, int start) {
        if (row >= starts.length) {
            if (start == 0) {
                return;
            }
            starts = Arrays.copyOf(starts, Capacity.grown(row + 1L + row / 4));
        }
        starts[row] = start;
    }

    /** Mixes the row's words into {@code seed}. */
    long digest(int row, long seed) {
        long hash = seed;
        for (int k = 0; k < length(row); k++) {
            hash = CounterRandom.mix(hash ^ arena[offset(row) + k]);
        }
        return hash;
    }
}
