package dev.ghostband.engine.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that some tests need. */
public final class Tools {
    /** In CI no test is skipped, and those that repeat for each launcher, vector width or seed take them all. */
    public static final boolean IN_CI = "true".equals(System.getenv("CI"));

    private Tools() {}

    /** Without it the test is skipped, or fails under {@code CI=true}. */
    public static String require(String name) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(found.isPresent() || IN_CI, name + " is not installed");
        return found.orElseThrow(() -> new AssertionError(name + " is not installed"))
                .toString();
    }
}
