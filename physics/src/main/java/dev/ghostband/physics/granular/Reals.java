package dev.ghostband.physics.granular;

import dev.ghostband.regions.math.CacheLines;

import dev.ghostband.physics.keys.Precision;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;
import java.util.Arrays;

/** Numbers in the precision of the contact law, from the start of a cache line. Kernels take the one array that is in use. */
final class Reals {
    float[] floats = {};
    double[] doubles = {};
    private final boolean single;
    private int length;

    Reals(Precision precision, int length) {
        single = precision == Precision.MIXED;
        resize(length);
    }

    int length() {
        return length;
    }

    /** Keeps as many of the numbers as fit. */
    void resize(long newLength) {
        length = (int) Capacity.maskable(newLength + Capacity.FLOATS_TO_CACHE_LINE) - Capacity.FLOATS_TO_CACHE_LINE;
        if (single) {
            floats = Arrays.copyOf(floats, Capacity.FLOATS_TO_CACHE_LINE + length);
        } else {
            doubles = Arrays.copyOf(doubles, Capacity.DOUBLES_TO_CACHE_LINE + length);
        }
    }

    double get(int index) {
        return single ? floats[Capacity.FLOATS_TO_CACHE_LINE + index] : doubles[Capacity.DOUBLES_TO_CACHE_LINE + index];
    }

    void set(int index, double value) {
        if (single) {
            floats[Capacity.FLOATS_TO_CACHE_LINE + index] = (float) value;
        } else {
            doubles[Capacity.DOUBLES_TO_CACHE_LINE + index] = value;
        }
    }

    /** Appends {@code first + k} for each k below the count whose number {@code from + k} has this sign bit. A branch would be mispredicted. */
    void selectBySign(int from, int count, int sign, int first, IntList selected) {
        int[] into = selected.reserve(count);
        int end = selected.size();
        int other = sign ^ 1;
        if (single) {
            for (int k = 0; k < count; k++) {
                into[end] = first + k;
                end += (Float.floatToRawIntBits(floats[Capacity.FLOATS_TO_CACHE_LINE + from + k]) >>> 31) ^ other;
            }
        } else {
            for (int k = 0; k < count; k++) {
                into[end] = first + k;
                end += (int) (Double.doubleToRawLongBits(doubles[Capacity.DOUBLES_TO_CACHE_LINE + from + k]) >>> 63)
                        ^ other;
            }
        }
        selected.resize(end);
    }

    /** Of a column of item k, in blocks that have so many columns. */
    static int index(int k, int width, int column) {
        return (k & -ContactColumns.BLOCK) * width + (k & (ContactColumns.BLOCK - 1)) + ContactColumns.BLOCK * column;
    }

    /** See {@link CacheLines}. */
    long touch(int from, int to) {
        return single
                ? CacheLines.touch(floats, Capacity.FLOATS_TO_CACHE_LINE + from, Capacity.FLOATS_TO_CACHE_LINE + to)
                : CacheLines.touch(doubles, Capacity.DOUBLES_TO_CACHE_LINE + from, Capacity.DOUBLES_TO_CACHE_LINE + to);
    }
}

