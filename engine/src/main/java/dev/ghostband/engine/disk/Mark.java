package dev.ghostband.engine.disk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** A place in a growing file, with a checksum of the bytes just before it that tells whether the file is still that one. */
public record Mark(long length, long checksum) {
    private static final int CHECKED_BYTES = 256;

    /** The mark after {@code length} bytes of the file as it is now. */
    public static Mark at(Path file, long length) {
        return FileFailure.call("read", file, () -> {
            try (FileChannel channel = FileChannel.open(file)) {
                return at(channel, length);
            }
        });
    }

    /** Leaves the channel's position as it is. */
    static Mark at(FileChannel channel, long length) throws IOException {
        long start = Math.max(0, length - CHECKED_BYTES);
        ByteBuffer tail = ByteBuffer.allocate((int) (length - start));
        boolean ended = false;
        while (tail.hasRemaining() && !ended) {
            ended = channel.read(tail, start + tail.position()) < 0;
        }
        CRC32C checksum = new CRC32C();
        checksum.update(tail.flip());
        return new Mark(Math.min(length, channel.size()), checksum.getValue());
    }
}
