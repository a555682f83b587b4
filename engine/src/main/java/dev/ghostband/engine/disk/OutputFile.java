package dev.ghostband.engine.disk;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/** An open file that grows at its end. Every fault is a {@link FileFailure} that names it. */
public final class OutputFile implements AutoCloseable {
    private final Path path;
    private final Path name;
    private final Disk disk;
    private final FileChannel channel;
    private final Optional<FileIdentity> identity;
    private final CRC32C checksum = new CRC32C();
    private final TextOut text = new TextOut(this::write);

    private OutputFile(Path file, Path name, Disk disk) {
        path = file;
        this.name = name;
        this.disk = disk;
        channel = FileFailure.call("write", name, () -> FileChannel.open(file, CREATE, READ, WRITE));
        identity = FileIdentity.of(file);
        cutTo(FileFailure.call("write", name, channel::size));
    }

    /** Opens or creates the file, to add to its end. */
    public static OutputFile append(Path file, Disk disk) {
        return new OutputFile(file, file, disk);
    }

    /**
     * Makes {@code file} whole or not at all: writes {@code temporary}, syncs it, renames it, and syncs the folder.
     *
     * @param beforeRenaming is given the content's fingerprint, and may still call the replacement off by throwing
     */
    public static void replace(
            Path file, Path temporary, Disk disk, Consumer<OutputFile> content, Consumer<Fingerprint> beforeRenaming) {
        // A rank of a job that was killed may still have the last one open.
        FileFailure.run("write", file, () -> Files.deleteIfExists(temporary));
        try (OutputFile out = new OutputFile(temporary, file, disk)) {
            try {
                out.cutTo(0);
                content.accept(out);
                out.sync();
                beforeRenaming.accept(new Fingerprint(out.length(), out.checksum.getValue()));
                // Only now, as the folder may have been moved away during a long write.
                createFolderOf(file);
                FileFailure.run("write", file, () -> Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE));
                syncFolderOf(file);
            } catch (RuntimeException | Error fault) {
                // The name may by now lead into another run's folder.
                if (FileIdentity.of(temporary).equals(out.identity)) {
                    FileFailure.run("remove", temporary, () -> Files.deleteIfExists(temporary));
                }
                throw fault;
            }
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

    /** Makes a new name in a folder survive a power cut, where the file system can. */
    public static void syncFolderOf(Path file) {
        try (FileChannel entries = FileChannel.open(folderOf(file), READ)) {
            entries.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder, and some network file systems answer EINVAL or EBADF, which Java tells from
            // other faults only by a translated message. A failing disk shows in the sync of the file itself.
        }
    }

    /** Whether its name still leads to this file, at the length that was written. */
    public boolean isIntact() {
        return FileIdentity.of(name).equals(identity)
                && (FileFailure.call("read", name, channel::size) == length() || !Files.isRegularFile(name));
    }

    /** The mark at its end, read from the open file because its name may be taken from it at any moment. */
    public Mark mark() {
        return FileFailure.call("read", name, () -> Mark.at(channel, length()));
    }

    public boolean endsWith(String ending) {
        ByteBuffer wanted = UTF_8.encode(ending);
        ByteBuffer found = ByteBuffer.allocate(wanted.remaining());
        FileFailure.run("read", name, () -> channel.read(found, Math.max(0, length() - found.capacity())));
        return found.flip().equals(wanted);
    }

    /** Where it is being written, which for a replacement is not yet its name. */
    public Path path() {
        return path;
    }

    public TextOut text() {
        return text;
    }

    /** Writes at once, past the {@link #text} buffer. */
    public void write(ByteBuffer bytes) {
        checksum.update(bytes.duplicate());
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
