package dev.ghostband.config.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** Settings or input that cannot be used. Each problem is a plain sentence that names its place and cause. */
public final class BadInputException extends RuntimeException {
    private final List<String> problems;

    public BadInputException(String problem) {
        this(List.of(problem));
    }

    public BadInputException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = List.copyOf(problems);
    }

    public static void throwIfAny(List<String> problems) {
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
    }

    public List<String> problems() {
        return problems;
    }

    /** Quotes a user's text for a message, cut to a readable length. */
    public static String quote(String text) {
        return "'" + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + "'";
    }

    /** The reason for an I/O fault in plain words; the JDK often gives only the path. */
    public static String reason(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "no such file";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (fault instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        return reason == null ? fault.getClass().getSimpleName() : reason;
    }
}
