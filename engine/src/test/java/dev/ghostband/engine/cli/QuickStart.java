package dev.ghostband.engine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.engine.disk.FileFailure;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The flags for a short-lived child JVM. It maps its classes from an archive, which nearly halves the time that it takes to start. */
final class QuickStart {
    private static final List<String> BRIEF = List.of(
            "-XX:+UseSerialGC",
            "-Xmn16m",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-Xlog:disable");

    private static final Path FOLDER = FileFailure.call(
            "create",
            Path.of("target"),
            () -> Files.createTempDirectory(Path.of("target"), "quick-start").toAbsolutePath());

    /** Only classes from jars can be archived. */
    private static final String CLASS_PATH = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Files.isDirectory(Path.of(entry)) ? jarOf(entry) : entry)
            .collect(Collectors.joining(File.pathSeparator));

    static final List<String> FLAGS = dumpArchive();

    private QuickStart() {}

    private static String jarOf(String classes) {
        Path jar = FOLDER.resolve(Integer.toHexString(classes.hashCode()) + ".jar");
        assertThat(ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "-c0f", jar.toString(), "-C", classes, "."))
                .isZero();
        return jar.toString();
    }

    /** A JVM that cannot write or use the archive starts as slowly as any other. */
    private static List<String> dumpArchive() {
        Cli cli = new Cli(FOLDER).scenario(Cli.LIQUID + " output.frames.every=20 monitor.port=0");
        Path archive = FOLDER.resolve("classes.jsa");
        FileFailure.run(
                "write",
                archive,
                () -> cli.start(with("-XX:ArchiveClassesAtExit=" + archive), "out")
                        .onExit()
                        .join());
        return with("-XX:SharedArchiveFile=" + archive);
    }

    private static List<String> with(String flag) {
        return Stream.concat(BRIEF.stream(), Stream.of("-cp", CLASS_PATH, flag)).toList();
    }
}
