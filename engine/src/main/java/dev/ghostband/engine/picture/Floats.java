package dev.ghostband.engine.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.DoubleStream;

/** Numbers as the page takes them: in single precision, and little-endian. */
public final class Floats {
    private static final int EXACT_BITS = 24;

    private Floats() {}

    public static float[] of(DoubleStream numbers) {
        double[] all = numbers.toArray();
        float[] floats = new float[all.length];
        for (int k = 0; k < all.length; k++) {
            floats[k] = (float) all[k];
        }
        return floats;
    }

    /** One of the two exact numbers, 0 or 1, that together tell an id from others. */
    static float idPart(long id, int part) {
        return (float) ((id >>> (EXACT_BITS * part)) & ((1 << EXACT_BITS) - 1));
    }

    /** A line between two particles, with a value such as its force. */
    public static DoubleStream link(long a, long b, double value) {
        return DoubleStream.of(idPart(a, 0), idPart(a, 1), idPart(b, 0), idPart(b, 1), value);
    }

    public static byte[] bytes(float[] floats) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * floats.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(floats);
        return bytes.array();
    }
}
