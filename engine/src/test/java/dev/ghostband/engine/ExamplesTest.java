package dev.ghostband.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ghostband.engine.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    private static final Path EXAMPLES = Path.of("../examples");

    @TempDir
    Path folder;

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            return files.filter(file -> file.toString().endsWith(".properties"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleRunsCleanlyAndGivesTheSameBitsAcrossGridsRanksKernelsAndResumes(Path example) {
        Cli cli = new Cli(folder);
        Cli.Result whole = cli.run(example, "whole", "time.steps=24", "output.stats.every=8", "regions=1x1");
        assertThat(whole.succeeded().log()).doesNotContain("WARN");
        cli.runOn(3, example, "parts", "time.steps=7", "output.stats.every=8", "regions=auto");
        cli.run(example, "parts", "time.steps=11", "output.stats.every=8", "regions=2x2", "regions.barrier=spin")
                .succeeded();
        cli.runOn(2, example, "parts", "time.steps=19", "output.stats.every=8", "regions=2x2");
        cli.run(example, "parts", "time.steps=24", "output.stats.every=8", "regions=3x1", "kernels=scalar")
                .isSameAs(whole);
    }

    @Test
    void theMeltStartsAtItsKnownEnergyAndTemperature() {
        Cli.Result melt = new Cli(folder).run(EXAMPLES.resolve("melt.properties"), "out", "time.steps=0");
        assertThat(melt.stats("potential")[0] / 32_000).isCloseTo(-6.7733681, within(1e-7));
        assertThat(melt.stats("temperature")[0]).isCloseTo(1.44, within(1e-12));
        assertThat(melt.stats("px")[0]).isCloseTo(0, within(1e-10));
    }

    @Test
    void repulsionKeepsParticlesApart() {
        Cli.Result result = new Cli(folder).run(EXAMPLES.resolve("repulsive.properties"), "out");
        double[] x = result.last("x");
        double[] y = result.last("y");
        double closest = IntStream.range(0, x.length)
                .mapToDouble(i -> IntStream.range(0, i)
                        .mapToDouble(j -> Math.hypot(x[i] - x[j], y[i] - y[j]))
                        .min()
                        .orElse(1))
                .min()
                .orElseThrow();
        assertThat(closest / 0.01).isBetween(0.4, 1.0);
    }

    /** A JVM has one vector width, so each needs its own. */
    @ParameterizedTest
    @CsvSource({"melt, 16", "melt, 32", "chute, 16", "pillar, 16", "cluster, 16"})
    void narrowerVectorsGiveTheSameBits(String example, int bytes) throws IOException, InterruptedException {
        Cli cli = new Cli(folder);
        Path file = EXAMPLES.resolve(example + ".properties");
        List<String> flags = List.of("--add-modules=jdk.incubator.vector", "-XX:MaxVectorSize=" + bytes);
        Process narrow = cli.start(
                Cli.java(flags, "run", file.toString(), "output.dir=" + folder.resolve("narrow"), "time.steps=6"));
        assertThat(narrow.waitFor()).as(cli.childLog()).isZero();
        assertThat(cli.childLog())
                .contains("digest=" + cli.run(file, "wide", "time.steps=6").digest());
    }
}
