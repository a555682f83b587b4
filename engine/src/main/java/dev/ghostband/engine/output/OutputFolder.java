package dev.ghostband.engine.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import dev.ghostband.config.text.BadInputException;
import dev.ghostband.engine.disk.Disk;
import dev.ghostband.engine.disk.FileFailure;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One run's folder. The lock file is locked by the operating system, which lets go when the process dies. It also lists
 * the names that Ghostband has written there, and nothing else is ever replaced or removed.
 */
public final class OutputFolder implements AutoCloseable {
    public static final String LOG = "ghostband.log";
    static final String LOCK = "ghostband.lock";

    /** Before a name that is no longer Ghostband's. The list is only ever appended to, so a kill cannot spoil it. */
    private static final String GIVEN_UP = "-";

    /** Closing any channel to a file drops the whole process's POSIX lock on it, so a second must never be opened. */
    private static final Set<Path> LOCKED_HERE = ConcurrentHashMap.newKeySet();

    /** A killed process keeps its lock until its memory is freed, which takes about 0.1 s for each gigabyte. */
    private static final Duration TIME_TO_DIE = Duration.ofSeconds(5);

    private static final Duration BETWEEN_TRIES = Duration.ofMillis(20);

    private final Path path;
    private final Set<String> written = new LinkedHashSet<>();
    private @Nullable FileChannel lockFile;
    private @Nullable Path realPath;

    public OutputFolder(Path path) {
        this.path = path;
    }

    /** Locks a folder that a run has used; leaves any other untouched, for now. */
    public void lockIfUsed() {
        if (Files.exists(resolve(LOCK))) {
            lockWithin(TIME_TO_DIE);
        }
    }

    /** Creates the folder if need be, and locks it. Never waits: a rival would outdate what has been checked. */
    public void lock() {
        lockWithin(Duration.ZERO);
    }

    private void lockWithin(Duration patience) {
        if (lockFile != null) {
            return;
        }
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
            Path real = path.toRealPath();
            if (!LOCKED_HERE.add(real)) {
                throw inUse();
            }
            realPath = real;
            FileChannel channel = FileChannel.open(resolve(LOCK), CREATE, READ, WRITE);
            lockFile = channel;
            acquire(channel, patience);
            for (String line : new String(Channels.newInputStream(channel).readAllBytes(), UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith(GIVEN_UP)) {
                    written.remove(line.substring(GIVEN_UP.length()));
                } else {
                    written.add(line);
                }
            }

        } catch (IOException fault) {
            throw new BadInputException("output.dir: cannot use " + path + ": " + BadInputException.reason(fault));
        }
    }

    private void acquire(FileChannel channel, Duration patience) throws IOException {
        long start = System.nanoTime();
        while (channel.tryLock() == null) {
            if (System.nanoTime() - start >= patience.toNanos()) {
                throw inUse();
            }
            LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
        }
    }

    private BadInputException inUse() {
        return new BadInputException("output.dir: " + path + " is in use by another run");
    }

    public Path path() {
        return path;
    }

    public Path resolve(String name) {
        return path.resolve(name);
    }

    /** Whether an earlier run got as far as writing here. */
    public boolean wasUsed() {
        return !written.isEmpty();
    }

    boolean wrote(String name) {
        return written.contains(name);
    }

    /** Refuses if a file that Ghostband did not write has this name. */
    void requireFree(String name) {
        if (!wrote(name) && Files.exists(resolve(name))) {
            throw new BadInputException("output.dir: " + resolve(name) + " would be replaced, but " + LOCK
                    + " says that it was not written by Ghostband; move it, or choose another folder");
        }
    }

    /** Records, before the file is made, that this name is Ghostband's. Returns its path. */
    Path claim(String name) {
        requireFree(name);
        adopt(name);
        return resolve(name);
    }

    /** As {@link #claim}, for a file that a checkpoint vouches for. */
    void adopt(String name) {
        if (written.add(name)) {
            record(name);
        }
    }

    /** Removes Ghostband's file of this name, if any, and leaves the name to the user. */
    void removeIfWritten(String name) {
        if (written.remove(name)) {
            FileFailure.run("remove", resolve(name), () -> Files.deleteIfExists(resolve(name)));
            record(GIVEN_UP + name);
        }
    }

    private void record(String line) {
        FileChannel channel = requireNonNull(lockFile);
        FileFailure.run("write", resolve(LOCK), () -> {
            Disk.REAL.write(resolve(LOCK), channel, UTF_8.encode("\n" + line));
            channel.force(false);
        });
    }

    /** Where a file is written before it gets its name. A killed run's leftover is replaced by the next. */
    Path temporary(String purpose) {
        return resolve(".ghostband-" + purpose + ".tmp");
    }

    @Override
    public void close() {
        FileChannel channel = lockFile;
        if (channel != null) {
            FileFailure.run("close", resolve(LOCK), channel::close);
        }
        if (realPath != null) {
            LOCKED_HERE.remove(realPath);
        }
    }
}
