package dev.ghostband.regions.math;

/**
 * Fetches part of an array into the cache, by reading a number from each line of [from, to). Plain loads fetch many lines at once, where a
 * kernel waits for a few at a time. The caller must store the result, or the compiler drops the loads.
 */
public final class CacheLines {
    private static final int BYTES = 64;

    private CacheLines() {}

    public static long touch(double[] values, int from, int to) {
        long bits = 0;
        for (int at = from; at < to; at += BYTES / Double.BYTES) {
            bits += Double.doubleToRawLongBits(values[at]);
        }
        return bits;
    }

    public static long touch(float[] values, int from, int to) {
        long bits = 0;
        for (int at = from; at < to; at += BYTES / Float.BYTES) {
            bits += Float.floatToRawIntBits(values[at]);
        }
        return bits;
    }

    public static long touch(int[] values, int from, int to) {
        long bits = 0;
        for (int at = from; at < to; at += BYTES / Integer.BYTES) {
            bits += values[at];
        }
        return bits;
    }
}
