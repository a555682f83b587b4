package dev.ghostband.regions.boxes.column;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.KeySort;
import java.util.Arrays;

/**
 * One worker's copy of one column, sorted along it, as short arrays for vectors. A second set of boxes follows the
 * first. Each set ends in padding that overlaps nothing.
 */
final class Column {
    /** An entry is the low and high end on each of the grid's axes, and then the box. */
    static final int ENTRY_LENGTH = 7;

    static final int BOX = 6;

    /** After the entry's own arrays: the bits of {@link ColumnGrid#startsFrom}. */
    static final int STARTS = 7;

    /** Room for the widest vector. */
    static final int PADDING = 64;

    static final int LOW = 4;
    static final int HIGH = 5;

    /** By place in an entry, then by place in the column. */
    final int[][] fields = new int[STARTS + 1][0];

    private double[] keys = {};
    private int[] order = {};
    private int[] bins = {};

    void reserve(int entries) {
        for (int field = 0; field < fields.length; field++) {
            fields[field] = Capacity.atLeast(fields[field], entries + 2L * PADDING);
        }
        keys = Capacity.atLeast(keys, entries);
        order = Capacity.atLeast(order, entries);
        bins = Capacity.atLeast(bins, entries + 1L);
    }

    /** Sorts entries [from, to) into the places from {@code first}, and pads them. */
    void load(int[] entries, int from, int to, int first, ColumnGrid grid, int column) {
        int count = to - from;
        sort(entries, from, count);
        for (int field = 0; field < ENTRY_LENGTH; field++) {
            copy(entries, field, count, fields[field], first);
        }
        markStarts(grid, column, first, first + count);
        Arrays.fill(fields[LOW], first + count, first + count + PADDING, ColumnGrid.GREATEST + 1);
    }

    /** A counting sort into one bin per entry, so that little is left for insertion sort. */
    private void sort(int[] entries, int from, int count) {
        Arrays.fill(bins, 0, count + 1, 0);
        for (int entry = from; entry < from + count; entry++) {
            bins[1 + (int) (((long) entries[entry * ENTRY_LENGTH + LOW] * count) >> ColumnGrid.BITS)]++;
        }
        for (int bin = 0; bin < count; bin++) {
            bins[bin + 1] += bins[bin];
        }
        for (int entry = from; entry < from + count; entry++) {
            int low = entries[entry * ENTRY_LENGTH + LOW];
            int place = bins[(int) (((long) low * count) >> ColumnGrid.BITS)]++;
            keys[place] = low;
            order[place] = entry * ENTRY_LENGTH;
        }
        KeySort.repair(keys, order, 0, count);
    }

    private void copy(int[] entries, int field, int count, int[] into, int first) {
        int[] sorted = order;
        for (int k = 0; k < count; k++) {
            into[first + k] = entries[sorted[k] + field];
        }
    }

    private void markStarts(ColumnGrid grid, int column, int from, int to) {
        int firstEdge = grid.edge(column, 0);
        int secondEdge = grid.edge(column, 1);
        int[] first = fields[0];
        int[] second = fields[2];
        int[] starts = fields[STARTS];
        for (int place = from; place < to; place++) {
            starts[place] = ColumnGrid.startsFrom(first[place], firstEdge, second[place], secondEdge);
        }
    }

    /** Whether the two only just meet as integers, on some axis. */
    boolean isTie(int a, int b) {
        int[][] f = fields;
        return ((f[1][a] - f[0][b] - 1)
                        | (f[1][b] - f[0][a] - 1)
                        | (f[3][a] - f[2][b] - 1)
                        | (f[3][b] - f[2][a] - 1)
                        | (f[HIGH][a] - f[LOW][b] - 1)
                        | (f[HIGH][b] - f[LOW][a] - 1))
                < 0;
    }
}
