package dev.ghostband.regions.math;

import org.agrona.UnsafeApi;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * Array accesses for the hottest loops, at indices that C2 cannot bound. A check doubles the time of a short gather, and makes a vector kernel
 * spill. So these skip it wherever Agrona's buffers do: under the launcher, but not in unit tests.
 */
public final class Unchecked {
    private static final boolean CHECKS = UnsafeBuffer.SHOULD_BOUNDS_CHECK;
    private static final long FIRST_LONG = UnsafeApi.arrayBaseOffset(long[].class);
    private static final long FIRST_DOUBLE = UnsafeApi.arrayBaseOffset(double[].class);

    private Unchecked() {}

    public static long get(long[] array, int index) {
        return CHECKS ? array[index] : UnsafeApi.getLong(array, FIRST_LONG + (long) Long.BYTES * index);
    }

    public static double get(double[] array, int index) {
        return CHECKS ? array[index] : UnsafeApi.getDouble(array, FIRST_DOUBLE + (long) Double.BYTES * index);
    }

    public static void set(double[] array, int index, double value) {
        if (CHECKS) {
            array[index] = value;
        } else {
            UnsafeApi.putDouble(array, FIRST_DOUBLE + (long) Double.BYTES * index, value);
        }
    }
}
