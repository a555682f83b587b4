package dev.ghostband.engine.disk;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder of files that are named for their step, so that their names sort by it. Other files there are left alone. */
public record StepFiles(Path folder, String extension) {
    private static final String PREFIX = "step-";
    private static final int DIGITS = 12;

    public Path file(long step) {
        String digits = Long.toString(step);
        return folder.resolve(PREFIX + "0".repeat(Math.max(0, DIGITS - digits.length())) + digits + extension);
    }

    /** The steps that have a file, from the lowest. */
    public List<Long> steps() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        Pattern name = Pattern.compile(
                PREFIX + "(\\d{" + DIGITS + "}|[1-9]\\d{" + DIGITS + ",17})" + Pattern.quote(extension));
        return FileFailure.call("list", folder, () -> {
            try (Stream<Path> entries = Files.list(folder)) {
                return entries.map(entry -> name.matcher(entry.getFileName().toString()))
                        .filter(Matcher::matches)
                        .map(match -> Long.parseLong(match.group(1)))
                        .sorted()
                        .toList();
            }
        });
    }
}
