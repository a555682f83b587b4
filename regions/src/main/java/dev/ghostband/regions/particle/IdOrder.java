package dev.ghostband.regions.particle;

import java.util.OptionalInt;

/** Rows in the order of their ids, found by radix sort. Rows with equal ids keep their order. */
public final class IdOrder {
    private static final int DIGIT_BITS = 11;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private final long[] ids;
    private final int[] rows;

    /** Keeps {@code ids}, which must not change. */
    public IdOrder(long[] ids, int count) {
        this.ids = ids;
        int[] order = new int[count];
        long varyingBits = 0;
        boolean sorted = true;
        for (int row = 0; row < count; row++) {
            order[row] = row;
            varyingBits |= ids[row] ^ ids[0];
            sorted &= row == 0 || ids[row - 1] <= ids[row];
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
        return (int) ((ids[row] ^ Long.MIN_VALUE) >>> shift) & DIGIT_MASK;
    }

    /** The row with the k-th lowest id. */
    public int row(int k) {
        return rows[k];
    }

    /** The row that has this id, or -1. */
    public int find(long id) {
        int low = 0;
        int high = rows.length - 1;
        // Ids are usually consecutive, so try where this one would then be.
        long guess = high < 0 ? -1 : id - ids[rows[0]];
        if (guess >= 0 && guess <= high && ids[rows[(int) guess]] == id) {
            return rows[(int) guess];
        }
        while (low <= high) {
            int middle = (low + high) >>> 1;
            if (ids[rows[middle]] == id) {
                return rows[middle];
            } else if (ids[rows[middle]] < id) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }

    /** The first k whose id is also that of k - 1. */
    public OptionalInt firstRepeat() {
        for (int k = 1; k < rows.length; k++) {
            if (ids[rows[k]] == ids[rows[k - 1]]) {
                return OptionalInt.of(k);
            }
        }
        return OptionalInt.empty();
    }
}
