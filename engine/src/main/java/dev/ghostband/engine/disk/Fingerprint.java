package dev.ghostband.engine.disk;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** The length and CRC-32C of a whole file, which tell whether it is still as it was written. */
public record Fingerprint(long length, long checksum) {
    public boolean matches(Path file) {
        return FileFailure.call("read", file, () -> {
            if (!Files.isRegularFile(file) || Files.size(file) != length) {
                return false;
            }
            CRC32C found = new CRC32C();
            try (InputStream in = new CheckedInputStream(Files.newInputStream(file), found)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            return found.getValue() == checksum;
        });
    }
}
