package dev.ghostband.engine.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which file a name leads to: on POSIX systems, the device and inode. It is unique only while the file is open, because a deleted
 * file's inode is used again.
 *
 * @param key null on Windows, where all files then count as the same
 */
public record FileIdentity(@Nullable Object key) {
    /** Empty if nothing has this name. */
    public static Optional<FileIdentity> of(Path name) {
        try {
            return Optional.of(new FileIdentity(
                    Files.readAttributes(name, BasicFileAttributes.class).fileKey()));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
