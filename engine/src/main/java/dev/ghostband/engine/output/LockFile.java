package dev.ghostband.engine.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.ghostband.engine.disk.Disk;
import dev.ghostband.engine.disk.FileFailure;
import dev.ghostband.engine.disk.FileIdentity;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/**
 * The open {@code ghostband.lock}. The operating system locks it, and lets go when the process dies. Its text is only appended to,
 * so a kill cannot spoil it.
 *
 * <p>A run that takes the folder appends a random token. So the run before it notices, even if the lock was lost with the file.
 */
final class LockFile implements AutoCloseable {
    static final String NAME = "ghostband.lock";

    private static final String TOKEN = "@";

    /** Closing any channel to a file drops the whole process's POSIX lock on it, so a second must never be opened. */
    private static final Set<Object> OPEN_HERE = ConcurrentHashMap.newKeySet();

    private static final Duration BETWEEN_TRIES = Duration.ofMillis(20);

    private final Path file;
    private final FileChannel channel;
    private final Optional<FileIdentity> identity;
    private final Object key;
    private ByteBuffer token = ByteBuffer.allocate(0);
    private long tokenOffset;
    private Optional<Claim> claim = Optional.empty();

    private LockFile(Path file, FileChannel channel) throws IOException {
        this.file = file;
        this.channel = channel;
        identity = FileIdentity.of(file);
        key = keyOf(file);
    }

    /** Whether a run in this very process has the folder. */
    static boolean isHeldHere(Path folder) throws IOException {
        return Files.exists(folder.resolve(NAME)) && OPEN_HERE.contains(keyOf(folder.resolve(NAME)));
    }

    /** Opens or creates the folder's lock file, and locks it. Empty if another run still has it after {@code patience}. */
    static Optional<LockFile> acquire(Path folder, Duration patience) throws IOException {
        Path file = folder.resolve(NAME);
        LockFile lock;
        synchronized (OPEN_HERE) {
            if (isHeldHere(folder)) {
                return Optional.empty();
            }
            lock = new LockFile(file, FileChannel.open(file, CREATE, READ, WRITE));
            OPEN_HERE.add(lock.key);
        }
        boolean locked = false;
        try {
            locked = lock.tryLock(patience);
        } finally {
            if (!locked) {
                lock.close();
            }
        }
        return locked ? Optional.of(lock) : Optional.empty();
    }

    private static Object keyOf(Path file) throws IOException {
        return FileIdentity.of(file).map(FileIdentity::key).orElse(file.toRealPath());
    }

    private boolean tryLock(Duration patience) throws IOException {
        for (long start = System.nanoTime(); !tryLock(); LockSupport.parkNanos(BETWEEN_TRIES.toNanos())) {
            if (System.nanoTime() - start >= patience.toNanos()) {
                return false;
            }
        }
        return true;
    }

    private boolean tryLock() throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (IOException unsupported) {
            claim = Claim.tryToTake(file.resolveSibling(""));
            return claim.isPresent();
        }
    }

    /** The lines that were appended, without the tokens. */
    List<String> read() throws IOException {
        return new String(Channels.newInputStream(channel.position(0)).readAllBytes(), UTF_8)
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith(TOKEN))
                .toList();
    }

    /** Marks the folder as this run's. */
    void sign() {
        String line = TOKEN + Long.toHexString(ThreadLocalRandom.current().nextLong());
        tokenOffset = FileFailure.call("read", file, channel::position) + 1;
        token = UTF_8.encode(line);
        append(List.of(line));
    }

    /** Empties the file, but for a new token. */
    void restart() {
        FileFailure.run("write", file, () -> channel.truncate(0));
        sign();
    }

    void append(List<String> lines) {
        FileFailure.run("write", file, () -> {
            Disk.REAL.write(file, channel, UTF_8.encode("\n" + String.join("\n", lines)));
            channel.force(false);
        });
    }

    /** Whether its name still leads to it, and no one else has written to it since {@link #sign}. */
    boolean isStillOurs() {
        return FileIdentity.of(file).equals(identity)
                && FileFailure.call("read", file, () -> {
                    ByteBuffer found = ByteBuffer.allocate(token.remaining());
                    channel.read(found, tokenOffset);
                    return channel.size() == channel.position() && found.flip().equals(token);
                });
    }

    @Override
    public void close() {
        // Before closing, after which a new file may get the same key.
        OPEN_HERE.remove(key);
        claim.ifPresent(Claim::close);
        FileFailure.run("close", file, channel::close);
    }
}
