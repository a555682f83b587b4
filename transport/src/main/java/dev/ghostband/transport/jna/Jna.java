package dev.ghostband.transport.jna;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Loads JNA, which unpacks a library of its own into the user's cache. Clusters and systemd often mount that
 * {@code noexec}, and JNA tries only once, so a folder that will do is found first.
 */
public final class Jna {
    private static final String FOLDER_PROPERTY = "jna.tmpdir";
    private static final Optional<String> UNAVAILABLE = load();

    private Jna() {}

    /** Ask before any other use of JNA. The first call takes a while. */
    public static Optional<String> whyUnavailable() {
        return UNAVAILABLE;
    }

    private static Optional<String> load() {
        if (Platform.isLinux() && System.getProperty(FOLDER_PROPERTY) == null) {
            String cache = Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
            String usual = (cache.isBlank() ? System.getProperty("user.home") + "/.cache" : cache) + "/JNA/temp";
            firstThatRunsCode(List.of(usual, System.getProperty("java.io.tmpdir"), "/var/tmp", "/dev/shm"))
                    .ifPresent(folder -> System.setProperty(FOLDER_PROPERTY, folder));
        }
        try {
            Native.getNativeSize(long.class);
            return Optional.empty();
        } catch (LinkageError unavailable) {
            return Optional.of("JNA's native library could not be loaded (" + unavailable.getMessage()
                    + "); name a writable folder that is not mounted noexec with JAVA_OPTS=-D" + FOLDER_PROPERTY
                    + "=FOLDER");
        }
    }

    static Optional<String> firstThatRunsCode(List<String> folders) {
        return folders.stream().filter(folder -> runsCode(new File(folder))).findFirst();
    }

    /** On a {@code noexec} mount, {@code access(2)} denies execution whatever a file's mode. */
    private static boolean runsCode(File folder) {
        // A user without an entry in the password file has the home "?".
        if (!folder.isAbsolute() || !(folder.mkdirs() || folder.isDirectory())) {
            return false;
        }
        try {
            File probe = File.createTempFile("ghostband", null, folder);
            boolean runs = probe.setExecutable(true) && probe.canExecute();
            Files.delete(probe.toPath());
            return runs;
        } catch (IOException unwritable) {
            return false;
        }
    }
}
