package dev.ghostband.regions.math;

import org.agrona.UnsafeApi;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * Loads for the loops of vector kernels. C2 keeps every live vector ready for a failed bounds check, which makes it spill them. So these skip
 * the check wherever Agrona's buffers do: under the launcher, but not in tests.
 */
public final class Unchecked {
    private static final long FIRST_LONG = UnsafeApi.arrayBaseOffset(long[].class);

    private Unchecked() {}

    public static long get(long[] array, int index) {
        return UnsafeBuffer.SHOULD_BOUNDS_CHECK
                ? array[index]
                : UnsafeApi.getLong(array, FIRST_LONG + (long) Long.BYTES * index);
    }
}
