package dev.ghostband.regions.math;

/** How arrays grow: by a small share, because they are most of the heap, and seldom, because sizes wander. */
public final class Capacity {
    /** Where the first whole cache line starts in an array of doubles, if objects are aligned as the launcher has them. */
    public static final int DOUBLES_TO_CACHE_LINE = 6;

    public static final int FLOATS_TO_CACHE_LINE = 12;

    /** Changes no index of a {@link #maskable} array, but tells C2 that adding to it cannot overflow, so the sum folds into the address. */
    public static final int INDEX_MASK = (1 << 30) - 1;

    private static final int MAX_LENGTH = Integer.MAX_VALUE - 64;
    private static final int SMALL = 1 << 16;

    private Capacity() {}

    /** Returns {@code length}, unless it is too long for {@link #INDEX_MASK}. */
    public static long maskable(long length) {
        return require(length, INDEX_MASK);
    }

    /** Returns {@code needed}, unless it is over the most entries that a region can address. */
    public static long require(long needed, int most) {
        if (needed > most) {
            throw new OutOfMemoryError("one region needs an array of " + needed + " entries; use more regions");
        }
        return needed;
    }

    public static int grown(long needed) {
        require(needed, MAX_LENGTH);
        return (int) Math.min(MAX_LENGTH, needed + Math.max(needed / 16, Math.min(needed / 2, SMALL)) + 16);
    }

    /** Returns {@code array} if it is long enough, else a new one; its content is not kept. */
    public static int[] atLeast(int[] array, long length) {
        return array.length >= length ? array : new int[grown(length)];
    }

    public static float[] atLeast(float[] array, long length) {
        return array.length >= length ? array : new float[grown(length)];
    }

    public static long[] atLeast(long[] array, long length) {
        return array.length >= length ? array : new long[grown(length)];
    }

    public static double[] atLeast(double[] array, long length) {
        return array.length >= length ? array : new double[grown(length)];
    }

    /** Room for one of {@code parts} even but random shares. */
    public static long shareOf(long total, int parts) {
        return parts == 1 ? total : total / parts + total / parts / 64 + 64;
    }
}
