package dev.ghostband.regions.search;

import dev.ghostband.regions.math.CounterRandom;
import dev.ghostband.regions.math.KeySort;

/** The stretch of one axis that holds a region's particles, but for a few strays that would make it useless. */
record Extent(double min, double length) {
    private static final int SAMPLES = 128;
    private static final int STRAYS = 3;

    /** Judged from a sample, and at least {@code least} long. */
    static Extent of(double[] x, int count, double least) {
        if (count == 0) {
            return new Extent(0, least);
        }
        double[] sample = new double[Math.min(count, SAMPLES)];
        for (int k = 0; k < sample.length; k++) {
            // One from each stretch of rows, at a varying place: an even stride would resonate with the columns.
            long from = (long) k * count / sample.length;
            long to = (k + 1L) * count / sample.length;
            sample[k] = x[(int) (from + Long.remainderUnsigned(CounterRandom.mix(k), to - from))];
        }
        KeySort.repair(sample, new int[sample.length], 0, sample.length);
        int strays = sample.length == SAMPLES ? STRAYS : 0;
        double low = sample[strays];
        double high = sample[sample.length - 1 - strays];
        double margin = (high - low) / 2;
        return within(x, count, low - margin, high + margin, least);
    }

    private static Extent within(double[] x, int count, double floor, double ceiling, double least) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < count; row++) {
            if (x[row] < min && x[row] >= floor) {
                min = x[row];
            }
            if (x[row] > max && x[row] <= ceiling) {
                max = x[row];
            }
        }
        return new Extent(min, Math.min(Math.max(least, max - min), Double.MAX_VALUE));
    }
}
