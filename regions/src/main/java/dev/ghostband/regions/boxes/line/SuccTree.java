package dev.ghostband.regions.boxes.line;

import java.util.ArrayList;
import java.util.List;

/** A set of small numbers as a 64-way tree of bits, in which the next member is found in a few word operations. */
final class SuccTree {
    static final int NONE = Integer.MAX_VALUE;

    /** Level 0 has a bit for each number, and each higher level a bit for each word below that is not zero. */
    private final long[][] levels;

    SuccTree(int capacity) {
        List<long[]> all = new ArrayList<>();
        int words = capacity;
        do {
            words = (words >> 6) + 1;
            all.add(new long[words]);
        } while (words > 1);
        levels = all.toArray(long[][]::new);
    }

    /** Adds a number that is absent, or removes one that is present. */
    void toggle(int number) {
        int at = number;
        for (long[] level : levels) {
            long before = level[at >> 6];
            level[at >> 6] ^= 1L << at;
            if (before != 0 && level[at >> 6] != 0) {
                return;
            }
            at >>= 6;
        }
    }

    void toggleAll(SuccTree other) {
        for (int number = other.atLeast(0); number != NONE; number = other.atLeast(number + 1)) {
            toggle(number);
        }
    }

    /** The least member that is not below {@code number}, or {@link #NONE}. */
    int atLeast(int number) {
        int at = number;
        for (int level = 0; level < levels.length && at >> 6 < levels[level].length; level++) {
            long rest = levels[level][at >> 6] & (-1L << at);
            if (rest != 0) {
                at = (at & -64) | Long.numberOfTrailingZeros(rest);
                for (int below = level - 1; below >= 0; below--) {
                    at = at << 6 | Long.numberOfTrailingZeros(levels[below][at]);
                }
                return at;
            }
            at = (at >> 6) + 1;
        }
        return NONE;
    }
}
