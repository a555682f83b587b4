package dev.ghostband.engine.disk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** The one place where bytes reach a file, so that a test can stand in a slow or full disk. */
@FunctionalInterface
public interface Disk {
    Disk REAL = (file, channel, bytes) -> {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    };

    void write(Path file, FileChannel channel, ByteBuffer bytes) throws IOException;
}
