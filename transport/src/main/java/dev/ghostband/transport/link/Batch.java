package dev.ghostband.transport.link;

import java.util.Arrays;
import org.agrona.concurrent.UnsafeBuffer;

/** A growing run of 64-bit words, read back in the order they were written. A link's batch is valid only during its callback. */
public final class Batch {
    private static final int MAX_BYTES = Integer.MAX_VALUE - 64;
    private static final int DOUBLES_PER_LINE = 8;

    private final UnsafeBuffer buffer = new UnsafeBuffer(new byte[256]);
    private int written;
    private int read;

    /** Keeps the compiler from dropping the loads that fetch ahead. */
    long fetched;

    public void putLong(long value) {
        buffer.putLong(claim(1), value);
    }

    public void putDouble(double value) {
        putLong(Double.doubleToRawLongBits(value));
    }

    /** Writes {@code values[rows[k]] + shift} for each k in [from, to). */
    public void putShifted(double[] values, int[] rows, int from, int to, double shift) {
        int at = claim(to - from);
        fetch(values, rows, from, to);
        for (int k = from; k < to; k++, at += Double.BYTES) {
            buffer.putDouble(at, values[rows[k]] + shift);
        }
    }

    public long getLong() {
        return buffer.getLong(take(1));
    }

    public double getDouble() {
        return Double.longBitsToDouble(getLong());
    }

    /** Reads the next word into {@code values[rows[k]]} for each k in [from, to). */
    public void getScattered(double[] values, int[] rows, int from, int to) {
        int at = take(to - from);
        fetch(values, rows, from, to);
        for (int k = from; k < to; k++, at += Double.BYTES) {
            values[rows[k]] = buffer.getDouble(at);
        }
    }

    /** Rows come in short runs. Reading a few of each first has many cache lines on their way at once. */
    private void fetch(double[] values, int[] rows, int from, int to) {
        long bits = 0;
        for (int k = from; k < to; k += DOUBLES_PER_LINE) {
            bits += Double.doubleToRawLongBits(values[rows[k]]);
        }
        fetched = bits;
    }

    public boolean hasMore() {
        return read < written;
    }

    /** Appends another batch whole, for {@link #getBatch}. */
    public void putBatch(Batch other) {
        putLong(other.words());
        int at = claim(other.words());
        buffer.putBytes(at, other.buffer, 0, other.written);
    }

    public void getBatch(Batch into) {
        int words = (int) getLong();
        into.resetTo(words);
        into.buffer.putBytes(0, buffer, take(words), into.written);
    }

    public int words() {
        return written / Long.BYTES;
    }

    /** The words in the machine's byte order, at the start of an array that any write may replace. */
    public byte[] bytes() {
        return buffer.byteArray();
    }

    /** Makes it this many unread words, for the caller to fill through {@link #bytes}. */
    public void resetTo(int words) {
        clear();
        claim(words);
    }

    public void clear() {
        written = 0;
        read = 0;
    }

    private int claim(int words) {
        int at = written;
        long end = at + (long) words * Long.BYTES;
        if (end > buffer.capacity()) {
            grow(end);
        }
        written = (int) end;
        return at;
    }

    private void grow(long needed) {
        if (needed > MAX_BYTES) {
            throw new OutOfMemoryError("one message would be over 2 GB; use more regions or a thinner skin");
        }
        buffer.wrap(Arrays.copyOf(buffer.byteArray(), (int) Math.min(MAX_BYTES, needed + needed / 4)));
    }

    private int take(int words) {
        int at = read;
        if (words > (written - at) / Long.BYTES) {
            throw new IllegalStateException("read past the end of a batch");
        }
        read += words * Long.BYTES;
        return at;
    }
}
