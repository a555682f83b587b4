package dev.ghostband.transport.link;

import org.agrona.ExpandableArrayBuffer;

/** A growing run of 64-bit words, read back in the order they were written. Valid only during a link's callback. */
public final class Batch {
    private final ExpandableArrayBuffer buffer = new ExpandableArrayBuffer(256);
    private int written;
    private int read;

    public void putLong(long value) {
        buffer.putLong(written, value);
        written += Long.BYTES;
    }

    public void putDouble(double value) {
        putLong(Double.doubleToRawLongBits(value));
    }

    /** Writes {@code values[rows[k]] + shift} for each k in [from, to). */
    public void putShifted(double[] values, int[] rows, int from, int to, double shift) {
        int at = written;
        for (int k = from; k < to; k++, at += Double.BYTES) {
            buffer.putDouble(at, values[rows[k]] + shift);
        }
        written = at;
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
        for (int k = from; k < to; k++, at += Double.BYTES) {
            values[rows[k]] = buffer.getDouble(at);
        }
    }

    public boolean hasMore() {
        return read < written;
    }

    void clear() {
        written = 0;
        read = 0;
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
