package dev.ghostband.engine.checkpoint;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The constants of the checkpoint format. */
final class Format {
    static final String MAGIC = "GHOSTCKP";
    static final int VERSION = 3;
    static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

    /** Before a column of a piece: one value for all its particles follows. */
    static final long SAME_FOR_ALL = 0;

    /** Before a column of a piece: one value per particle follows. */
    static final long ONE_EACH = 1;

    /** A record's checksum covers this too, so that it cannot stand in another's place, or in another checkpoint. */
    static ByteBuffer salt(int headerChecksum, long offset) {
        return ByteBuffer.allocate(Integer.BYTES + Long.BYTES)
                .order(ORDER)
                .putInt(headerChecksum)
                .putLong(offset)
                .flip();
    }

    private Format() {}
}
