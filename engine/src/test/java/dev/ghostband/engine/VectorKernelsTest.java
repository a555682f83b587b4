package dev.ghostband.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.engine.cli.Cli;
import dev.ghostband.engine.cli.CommandBatch;
import dev.ghostband.engine.cli.Tools;
import dev.ghostband.regions.math.Kernels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The vector kernels as users run them: compiled by C2 under {@code jvm.options}, which turns bounds checks off. A JVM has one
 * vector width, so each width has one, which runs every row.
 */
class VectorKernelsTest {
    private static final List<Row> ROWS = List.of(
            new Row(
                    "melt",
                    "particles.cells=7,7,7 time.steps=60 output.stats.every=4",
                    "OneTypeInFloats::add OneTypeInFloats::addAndKeep FloatTally::sum FloatRecords::round FloatRecords::fold ClusterFilter::keepNear ClusterFilter::grade In3D::in3D"),
            new Row(
                    "nanowire",
                    "time.steps=12",
                    "MetalInDoublesKernels::add MetalInDoublesKernels::locate DoubleLookups::measure DoubleLookups::mark"),
            new Row("nanowire", "precision=mixed time.steps=12", "MetalInFloatsKernels::add FloatLookups::measure"),
            new Row(
                    "polymer",
                    "time.steps=12 pair.cutoff=2 bond.1=harmonic,100,1",
                    "DoubleLookups::add Harmonic::harmonic"),
            new Row("glass", "particles.cells=6,6,6 time.steps=60", "TwoTypesInDoubles::add DoubleRecords::fold"),
            new Row(
                    "chute",
                    "group.layer.count=900 group.layer.max=20,10,9 gravity=40,0,-90 time.steps=1500",
                    "DoubleStages::hooke DoubleStages::sliding DoubleStages::nearness AddTotals::addTotals"),
            new Row(
                    "drum",
                    "group.fine.total-mass=0.02 time.steps=900",
                    "DoubleStages::halfStepSlip DoubleStages::stickSlip DoubleStages::rolling"),
            new Row(
                    "moist",
                    "precision=mixed granular.twisting-friction=0.1 source.spout.rate=40000 time.steps=2500",
                    "FloatStages::geometry FloatStages::jkrByRestitution FloatStages::twisting"),
            new Row("rods", "source.spout.rate=8000 time.steps=1500", "ExpandClumps::expandClumps Coast::coast"),
            new Row(
                    "dam",
                    "time.steps=20 sph.kinematic-viscosity=1e-3",
                    "VectorPairTerms::addRates VectorPairTerms::addForces VectorPairTerms::addDrag"),
            new Row(
                    "cluster",
                    "particles.count=2000 time.steps=8",
                    "VectorTargets::invertDistances VectorTargets::sumCells VectorTargets::addBodies"));

    /** To have C2 compile the rest too would double the time. */
    private static final String ONLY_KERNELS =
            "[{match: \"*.*ByVectors\", c2: {Exclude: false}}, {match: \"*.*\", c2: {Exclude: true}}]";

    private static List<String> scalarDigests = List.of();

    private record Row(String example, String settings, String kernels) {
        List<String> words(Path folder, String... more) {
            return Stream.of(
                            new String[] {
                                "run",
                                "../examples/" + example + ".properties",
                                "output.dir=" + folder.resolve(example + ROWS.indexOf(this)),
                                Cli.UNPINNED,
                                "regions=1x1"
                            },
                            settings.split(" ", -1),
                            more)
                    .flatMap(Stream::of)
                    .toList();
        }
    }

    @BeforeAll
    static void runScalarKernels(@TempDir Path folder) {
        scalarDigests = ROWS.stream()
                .map(row -> new Cli(folder)
                        .execute(row.words(folder, "kernels=scalar").toArray(String[]::new))
                        .digest())
                .toList();
    }

    /** This machine's, and in CI each that is narrower. */
    static IntStream lanes() {
        return IntStream.iterate(Kernels.best().lanes(), lanes -> lanes >= 2, lanes -> lanes / 2)
                .limit(Tools.IN_CI ? Long.MAX_VALUE : 1);
    }

    @ParameterizedTest
    @MethodSource("lanes")
    void compiledKernelsOfAnyWidthGiveTheBitsOfScalarOnes(int lanes, @TempDir Path folder) throws Exception {
        Cli cli = new Cli(folder);
        Path compilations = folder.resolve("compilations.log");
        List<String> command = Cli.java(
                CommandBatch.class,
                List.of(
                        "@../jvm.options",
                        "-XX:+UseSerialGC",
                        "-Xmn32m",
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+UseTransparentHugePages",
                        "-XX:+UnlockDiagnosticVMOptions",
                        "-XX:CompilerDirectivesFile=" + cli.write("directives", ONLY_KERNELS),
                        "--add-modules=jdk.incubator.vector",
                        "-XX:MaxVectorSize=" + lanes * Double.BYTES,
                        "-Xlog:jit+compilation=debug:file=\"" + compilations + "\""),
                ROWS.stream().map(row -> String.join("\t", row.words(folder))).toArray(String[]::new));

        assertThat(cli.start(command).waitFor()).as(cli.childLog()).isZero();

        assertThat(cli.childLog()).contains("kernels=vector lanes=" + lanes).doesNotContain("kernels=scalar");
        assertThat(Pattern.compile("digest=(\\w+)")
                        .matcher(cli.childLog())
                        .results()
                        .map(found -> found.group(1)))
                .containsExactlyElementsOf(scalarDigests);
        List<String> compiled = Files.readAllLines(compilations).stream()
                .filter(line -> line.matches(".* 4 +dev\\.ghostband.*ByVectors.*"))
                .toList();
        ROWS.stream()
                .flatMap(row -> Stream.of(row.kernels().split(" ", -1)))
                .forEach(kernel -> assertThat(compiled)
                        .as("C2 has compiled " + kernel)
                        .anyMatch(line -> line.contains(kernel + "ByVectors")));
    }
}
