package dev.ghostband.engine.disk;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An open file that grows at its end. Every fault is a {@link FileFailure} that names it. */
public final class OutputFile implements AutoCloseable {
    private final Path name;
    private final Disk disk;
    private final FileChannel channel;
    private final @Nullable Object identity;
    private final TextOut text = new TextOut(this::write);

    private OutputFile(Path file, Path name, Disk disk) {
        this.name = name;
        this.disk = disk;
        channel = FileFailure.call("write", name, () -> FileChannel.open(file, CREATE, READ, WRITE));
        identity = attributes(file).map(BasicFileAttributes::fileKey).orElse(null);
        cutTo(FileFailure.call("write", name, channel::size));
    }

    /** Opens or creates the file, to add to its end. */
    public static OutputFile append(Path file, Disk disk) {
        return new OutputFile(file, file, disk);
    }

    /** Makes {@code file} whole or not at all: writes {@code temporary}, syncs it, renames it, and syncs the folder. */
    public static void replace(Path file, Path temporary, Disk disk, Consumer<OutputFile> content) {
        try {
            try (OutputFile out = new OutputFile(temporary, file, disk)) {
                out.cutTo(0);
                content.accept(out);
                out.sync();
            }
            // Only now, as the folder may have been moved away during a long write.
            createFolderOf(file);
            FileFailure.run("write", file, () -> Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE));
            syncFolderOf(file);
        } finally {
            FileFailure.run("remove", temporary, () -> Files.deleteIfExists(temporary));
        }
    }

    private static void createFolderOf(Path file) {
        Path folder = folderOf(file);
        if (!Files.isDirectory(folder)) {
            FileFailure.run("create", folder, () -> Files.createDirectories(folder));
            syncFolderOf(folder);
        }
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.toAbsolutePath().getParent());
    }

    /** Makes a new name in a folder survive a power cut. */
    public static void syncFolderOf(Path file) {
        Path folder = folderOf(file);
        // Only POSIX systems can open a folder, and only they need to.
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            FileFailure.run("sync", folder, () -> {
                try (FileChannel entries = FileChannel.open(folder, READ)) {
                    entries.force(true);
                }
            });
        }
    }

    /** Whether its name still leads to this file, at the length that was written. */
    public boolean isIntact() {
        return attributes(name)
                .filter(now -> Objects.equals(now.fileKey(), identity))
                .filter(now -> now.size() == length() || !now.isRegularFile())
                .isPresent();
    }

    private static Optional<BasicFileAttributes> attributes(Path file) {
        try {
            return Optional.of(Files.readAttributes(file, BasicFileAttributes.class));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    /** The mark at its end, read from the open file because its name may be taken from it at any moment. */
    public Mark mark() {
        return FileFailure.call("read", name, () -> Mark.at(channel, length()));
    }

    public TextOut text() {
        return text;
    }

    /** Writes at once, past the {@link #text} buffer. */
    public void write(ByteBuffer bytes) {
        FileFailure.run("write", name, () -> disk.write(name, channel, bytes));
    }

    /** The length of what has been written or flushed. */
    public long length() {
        return FileFailure.call("write", name, channel::position);
    }

    public void cutTo(long length) {
        FileFailure.run("write", name, () -> channel.truncate(length).position(length));
    }

    public void sync() {
        text.flush();
        FileFailure.run("write", name, () -> channel.force(false));
    }

    /** Drops text that was not flushed. */
    @Override
    public void close() {
        FileFailure.run("write", name, channel::close);
    }
}
