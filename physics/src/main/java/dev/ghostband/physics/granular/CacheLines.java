package dev.ghostband.physics.granular;

/**
 * Fetches part of an array into the cache, by reading a number from each line of [from, to). Plain loads fetch many lines at once, where a
 * kernel waits for a few at a time. The caller must store the result, or the compiler drops the loads.
 */
final class CacheLines {
    private static final int BYTES = 64;

    private CacheLines() {}

    static long touch(double[] values, int from, int to) {
        long bits = 0;
        for (int at = from; at < to; at += BYTES / Double.BYTES) {
            bits += Double.doubleToRawLongBits(values[at]);
        }
        return bits;
    }

    static long touch(float[] values, int from, int to) {
        long bits = 0;
        for (int at = from; at < to; at += BYTES / Float.BYTES) {
            bits += Float.floatToRawIntBits(values[at]);
        }
        return bits;
    }

    static long touch(int[] values, int from, int to) {
        long bits = 0;
        for (int at = from; at < to; at += BYTES / Integer.BYTES) {
            bits += values[at];
        }
        return bits;
    }
}
