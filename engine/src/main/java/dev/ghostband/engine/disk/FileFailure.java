package dev.ghostband.engine.disk;

import dev.ghostband.config.text.BadInputException;
import java.io.IOException;
import java.nio.file.Path;

/** A file could not be read or written, through no fault of the settings. */
public final class FileFailure extends RuntimeException {
    public FileFailure(String verb, Path file, IOException cause) {
        super("cannot " + verb + " " + file + ": " + BadInputException.reason(cause), cause);
    }

    public FileFailure(String message) {
        super(message);
    }

    /** Work on a file that gives a result. */
    public interface Call<T> {
        T call() throws IOException;
    }

    /** Work on a file. */
    public interface Action {
        void run() throws IOException;
    }

    /** Does the work, turning an {@link IOException} into a failure that names the file. */
    public static <T> T call(String verb, Path file, Call<T> work) {
        try {
            return work.call();
        } catch (IOException fault) {
            throw new FileFailure(verb, file, fault);
        }
    }

    public static void run(String verb, Path file, Action work) {
        try {
            work.run();
        } catch (IOException fault) {
            throw new FileFailure(verb, file, fault);
        }
    }
}
