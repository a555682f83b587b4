package dev.ghostband.engine.disk;

import java.nio.channels.Channels;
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
                long start = Math.max(0, length - CHECKED_BYTES);
                CRC32C checksum = new CRC32C();
                checksum.update(Channels.newInputStream(channel.position(start)).readNBytes((int) (length - start)));
                return new Mark(Math.min(length, channel.size()), checksum.getValue());
            }
        });
    }
}
