package dev.ghostband.regions.math;

import java.util.OptionalInt;

/** Rows in the order of their keys, found by radix sort. Rows with equal keys keep their order. */
public final class KeyOrder {
    private static final int DIGIT_BITS = 11;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private final long[] keys;
    private final int[] rows;

    /** Keeps {@code keys}, which must not change. */
    public KeyOrder(long[] keys, int count) {
        this.keys = keys;
        int[] order = new int[count];
        long varyingBits = 0;
        boolean sorted = true;
        for (int row = 0; row < count; row++) {
            order[row] = row;
            varyingBits |= keys[row] ^ keys[0];
            sorted &= row == 0 || keys[row - 1] <= keys[row];
        }
        int[] spare = new int[sorted ? 0 : count];
        for (int shift = 0; shift < Long.SIZE && !sorted; shift += DIGIT_BITS) {
            if (((varyingBits >>> shift) & DIGIT_MASK) != 0) {
                int[] input = order;
                order = sortByDigit(input, spare, shift);
                spare = input;
            }
        }
        rows = order;
    }

    /** A key that compares as the double does.  */
    public static long keyOf(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return bits ^ ((bits >> 63) >>> 1);
    }

    public static double valueOf(long key) {
        return Double.longBitsToDouble(key ^ ((key >> 63) >>> 1));
    }

    private int[] sortByDigit(int[] from, int[] into, int shift) {
        int[] starts = new int[DIGIT_MASK + 2];
        for (int row = 0; row < from.length; row++) {
            starts[digit(row, shift) + 1]++;
        }
        for (int digit = 0; digit <= DIGIT_MASK; digit++) {
            starts[digit + 1] += starts[digit];
        }
        for (int row : from) {
            into[starts[digit(row, shift)]++] = row;
        }
        return into;
    }

    private int digit(int row, int shift) {
        return (int) ((keys[row] ^ Long.MIN_VALUE) >>> shift) & DIGIT_MASK;
    }

    /** The row with the k-th lowest key. */
    public int row(int k) {
        return rows[k];
    }

    /** The row that has this key, or -1. */
    public int find(long key) {
        int low = 0;
        int high = rows.length - 1;
        // Ids are usually consecutive, so try where this one would then be.
        long guess = high < 0 ? -1 : key - keys[rows[0]];
        if (guess >= 0 && guess <= high && keys[rows[(int) guess]] == key) {
            return rows[(int) guess];
        }
        while (low <= high) {
            int middle = (low + high) >>> 1;
            if (keys[rows[middle]] == key) {
                return rows[middle];
            } else if (keys[rows[middle]] < key) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }

    /** The first k whose key is also that of k - 1. */
    public OptionalInt firstRepeat() {
        for (int k = 1; k < rows.length; k++) {
            if (keys[rows[k]] == keys[rows[k - 1]]) {
                return OptionalInt.of(k);
            }
        }
        return OptionalInt.empty();
    }
}
