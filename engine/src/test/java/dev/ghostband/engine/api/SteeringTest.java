package dev.ghostband.engine.api;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ghostband.engine.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that changes settings, goes through stages, reads measures and writes a folder gets what the command line gives. */
class SteeringTest {
    private static final String SAND =
            "model=granular dimensions=2 box.max=20,20 box.boundary=wall gravity=0,-5 time.step=0.002 time.steps=300 granular.kn=20000 "
                    + "particles.generator=square particles.spacing=0.99 particles.min=0,0 particles.max=12,4 particles.radius=0.5 output.stats.every=20 ";

    private Cli cli;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private SimulationBuilder builder(String scenario) {
        return Simulation.builder().settings(cli.scenario(scenario).file()).set("regions", "2x1");
    }

    private static Map<String, String> values(String words) {
        return Stream.of(words.split(" ", -1))
                .collect(Collectors.toMap(word -> word.split("=", -1)[0], word -> word.split("=", -1)[1]));
    }

    private static String inStage(String stage, String words) {
        return Stream.of(words.split(" ", -1))
                .map(word -> " stage." + stage + "." + word)
                .collect(Collectors.joining());
    }

    private Cli.Result written(String name, String digest) {
        return new Cli.Result(0, "", "digest=" + digest, cli.folder().resolve(name));
    }

    static Stream<Arguments> changes() {
        return Stream.of(
                Arguments.of(Cli.LIQUID, "thermostat.temperature=0.1 thermostat.time=0.1 time.step=0.003"),
                Arguments.of(
                        "model=lj time.step=0.005 box.max=9,9,9 group.a.generator=cubic group.a.spacing=1.2 group.a.min=0,0,0 group.a.max=3,3,3",
                        "drive.a.force=3,0,0"),
                Arguments.of(Cli.LIQUID + " thermostat.temperature=1 barostat.pressure=3", "barostat.pressure=9"),
                Arguments.of(SAND, "granular.friction=0.05 gravity=3,-5"),
                Arguments.of(
                        SAND + "plane.side.point=12.5,0 plane.side.normal=-1,0 plane.side.velocity=-5,0",
                        "plane.side.velocity=none"),
                Arguments.of(
                        SAND,
                        "source.top.rate=50 source.top.min=2,10 source.top.max=18,18 source.top.radius=0.4 source.top.types=0new source.top.every=10"));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aChangeIsANewStage(String scenario, String change) {
        Cli.Result staged = cli.scenario(scenario + " stages=a,b stage.a.steps=100" + inStage("b", change))
                .run("staged", "time.steps=200");
        try (Simulation changed = builder(scenario).build();
                Simulation unchanged = builder(scenario).build()) {
            changed.advance(100);
            changed.set(values(change));
            changed.advance(100);
            unchanged.advance(200);
            assertThat(changed.particles().column("x"))
                    .containsExactly(staged.last("x"))
                    .isNotEqualTo(unchanged.particles().column("x"));
            assertThat(changed.time()).isEqualTo(staged.end("time"));
        }
    }

    static Stream<Arguments> goingOn() {
        String source =
                "source.top.rate=35  source.top.min=2,10 source.top.max=18,18 source.top.radius=0.4 source.top.every=20";
        return Stream.of(
                Arguments.of(
                        Cli.LIQUID
                                + " thermostat.temperature=1 barostat.pressure=9 barostat.time=1 output.stats.extra=box",
                        "",
                        "volume"),
                Arguments.of(Cli.LIQUID + " box.strain-rate=0,0,0.5 output.stats.extra=box", "", "size_z"),
                Arguments.of(
                        SAND
                                + "plane.side.point=11.9,0 plane.side.normal=-1,0 plane.side.oscillation.amplitude=-0.05,0 plane.side.oscillation.period=0.16",
                        "",
                        "fx_side"),
                Arguments.of(SAND + source, "source.top.rate", "added"));
    }

    @ParameterizedTest
    @MethodSource("goingOn")
    void frequentChangesInterruptNothing(String scenario, String key, String statistic) {
        try (Simulation changed = builder(scenario).build();
                Simulation unchanged = builder(scenario).build()) {
            double start = unchanged.statistics().get(statistic);
            changed.advance(
                    100, 5, now -> now.set(key.isEmpty() ? Map.of() : Map.of(key, "35.000" + (100 + now.step()))));
            unchanged.advance(100);
            assertThat(changed.statistics().get(statistic))
                    .isCloseTo(unchanged.statistics().get(statistic), withinPercentage(1e-6))
                    .isNotCloseTo(start, withinPercentage(1));
        }
    }

    @Test
    void aFileThatIsNamedAgainIsReadAgain() {
        IntFunction<String> table = depth -> cli.write(
                        "pair.table", "WELL\nN 4\n\n1 0.5 %d 0\n2 1 %<d 0\n3 1.5 %<d 0\n4 2 %<d 0\n".formatted(depth))
                .toString();
        try (Simulation pair = builder("model=pair time.step=0.01 box.max=9,9,9")
                .set("pair.table", table.apply(1))
                .column("x", 1, 2)
                .column("y", 1, 1)
                .build()) {
            String file = table.apply(2);
            pair.set(Map.of("time.step", "0.02"));
            assertThat(pair.statistics()).containsEntry("potential", 1.0);
            pair.set(Map.of("pair.table", file));
            assertThat(pair.statistics()).containsEntry("potential", 2.0);
        }
    }

    @Test
    void aMeasureEndsWithItsKindAndADescentKnowsItsFirstForce() {
        try (Simulation simulation =
                builder(Cli.LIQUID + " measure.g.kind=msd measure.g.every=5").build()) {
            simulation.advance(10);
            simulation.set(values("measure.g.kind=none minimize=true"));
            assertThat(simulation.statistics().get("max_force"))
                    .isGreaterThanOrEqualTo(Arrays.stream(simulation.particles().column("fx"))
                            .max()
                            .orElseThrow())
                    .isPositive();
            simulation.advance(10);
            assertThat(requireNonNull(simulation.measures().get("g")).step()).isEqualTo(10);
        }
    }

    @Test
    void aChangeThatKeepsThePhysicsKeepsTheStatistics() {
        SimulationBuilder builder = builder(SAND + "granular.restitution=0.5");
        try (Simulation changed = builder.build();
                Simulation unchanged = builder.build()) {
            changed.advance(30);
            unchanged.advance(30);
            changed.set(Map.of("measure.touch.kind", "contacts"));
            assertThat(changed.statistics()).isEqualTo(unchanged.statistics());
        }
    }

    @Test
    void aChangedStageMayBeLengthened() {
        SimulationBuilder builder = builder(Cli.LIQUID + " stages=a stage.a.steps=8")
                .output(cli.folder().resolve("out"));
        try (Simulation first = builder.build()) {
            first.advance(2);
            first.set(Map.of());
            first.advance(2);
        }
        try (Simulation second = builder.set("stage.a.steps", "20").build()) {
            second.finishStage(1000);
            assertThat(second.step()).isEqualTo(20);
        }
    }

    @Test
    void aChangeKeepsTheStagesEndAndRampAndOverridesItsOwnValue() {
        String scenario =
                "model=none box.boundary=open time.step=0.125 stages=up,rest stage.up.steps=16 stage.up.gravity=0,0,0->0,0,4 "
                        + "stage.up.drive.all.force=1,0,0 stage.rest.steps=8 stage.rest.drive.all.force=-4,0,0";
        try (Simulation body = Simulation.builder()
                .settings(cli.scenario(scenario).file())
                .column("x", 0)
                .column("y", 0)
                .build()) {
            body.advance(4);
            body.set(Map.of("drive.all.force", "3,0,0"));
            assertThat(body.finishStage(5)).isFalse();
            assertThat(body.finishStage(1000)).isTrue();
            assertThat(List.of(body.step(), body.stage())).containsExactly(16L, Optional.of("up"));
            assertThat(body.particles().column("vz")[0]).isCloseTo(4, within(1e-12));
            assertThat(body.particles().column("vx")[0]).isCloseTo(0.5 + 3 * 1.5, within(1e-12));

            assertThat(body.finish(1000)).isTrue();
            assertThat(List.of(body.step(), body.stage())).containsExactly(24L, Optional.of("rest"));
            assertThat(body.particles().column("vx")[0]).isCloseTo(1, within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        lj.cutof=2             | the nearest is lj.cutoff
        lj.cutoff=30           | under twice
        box.max=9,9,9          | box.max: cannot change
        clump.1.shape=rod      | clump.1.shape: cannot change
        stage.a.gravity=0      | cannot change
        measure.g.kind=msd     | was rdf
        sink.s.ball.center=none sink.s.ball.radius=none | cannot be removed
        """)
    void aRefusedChangeLeavesTheRunAsItWas(String change, String words) {
        String scenario =
                Cli.LIQUID + " measure.g.kind=rdf measure.g.range=2 sink.s.ball.center=1,1,1 sink.s.ball.radius=1";
        try (Simulation simulation = builder(scenario).build()) {
            simulation.advance(15);
            assertThatThrownBy(() -> simulation.set(values(change)))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining(words);
            assertThat(simulation.finish(1000)).isTrue();
            assertThat(simulation.digest()).isEqualTo(cli.run("out").digest());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Cli.LIQUID + " measure.g.kind=rdf measure.g.range=2 measure.g.every=4 measure.g.mean-of=2",
                SAND
                        + "stages=a,b stage.a.until=time>0.05 stage.b.gravity=2,-5 measure.g.kind=contacts measure.g.vtk=true measure.g.every=30",
                Cli.LIQUID + " stages=a,b stage.a.minimize=true stage.b.steps=30 stage.b.thermostat.temperature=1",
                "model=hard particles.generator=fcc particles.cells=4,4,4 particles.density=0.6 particles.radius=0.5 particles.temperature=1 time.step=0.02 time.steps=40 output.stats.every=10",
                "model=nbody particles.generator=plummer particles.count=100 nbody.softening=0.05 time.step=0.001 time.steps=40 output.stats.every=13"
            })
    void aFolderGetsTheCommandLinesFilesAcrossAResumeWhateverIsAsked(String scenario) {
        SimulationBuilder builder = builder(scenario + " output.frames.every=10 checkpoint.every=7")
                .output(cli.folder().resolve("program"));
        double potential;
        try (Simulation first = builder.build()) {
            first.advance(13, 3, Simulation::statistics);
            potential = first.statistics().get("potential");
        }
        String digest;
        try (Simulation second = builder.build()) {
            assertThat(second.step()).isEqualTo(13);
            assertThat(second.statistics().get("potential")).isEqualTo(potential);
            assertThat(second.finish(Long.MAX_VALUE)).isTrue();
            digest = second.digest();
        }
        written("program", digest).isSameAs(cli.run("command"));
        try (Simulation again = builder.fresh().build()) {
            assertThat(again.step()).isZero();
        }
    }

    @Test
    void aChangedRunWidensItsStatisticsAndResumesOnlyWithItsLastSettings() {
        String change =
                "thermostat.method=nose-hoover thermostat.temperature=1 measure.walk.kind=msd measure.walk.every=10";
        String digest;
        try (Simulation simulation = builder(Cli.LIQUID)
                        .output(cli.folder().resolve("parts"))
                        .build();
                Simulation unbroken = builder(Cli.LIQUID)
                        .output(cli.folder().resolve("whole"))
                        .build()) {
            for (Simulation each : List.of(simulation, unbroken)) {
                each.advance(10);
                each.set(values(change));
                each.advance(10);
            }
            unbroken.finish(1000);
            digest = unbroken.digest();
        }
        cli.run("parts").failed(2, "thermostat.temperature");
        Cli.Result resumed = cli.run("parts", change.split(" ", -1));
        resumed.isSameAs(written("whole", digest));
        assertThat(resumed.stats("conserved")).hasSize(9).startsWith(0, 0, 0);
        assertThat(resumed.end("conserved")).isNegative();
        assertThat(resumed.column("walk.csv", "step")).containsExactly(20, 30, 40);
    }

    @Test
    void aFolderOfArraysResumesOnlyWithTheSameOnes() {
        SimulationBuilder builder = builder("model=none time.step=1 box.max=9,9,9")
                .column("x", 1, 2)
                .column("y", 1, 1)
                .types(List.of("b", "a"), new int[] {1, 0})
                .output(cli.folder().resolve("out"));
        try (Simulation first = builder.build()) {
            first.advance(3);
            assertThatThrownBy(builder.column("x", 1, 3).output(cli.folder().resolve("run.properties"))::build)
                    .hasMessageContaining("cannot use");
        }
        assertThatThrownBy(builder.output(cli.folder().resolve("out"))::build)
                .hasMessageContaining("the particles are not those");
        try (Simulation second = builder.column("x", 1, 2).build()) {
            assertThat(second.step()).isEqualTo(3);
            assertThat(second.particles().typeIndices()).containsExactly(0, 1);
            assertThat(second.particles().typeNames()).containsExactly("a", "b");
        }
    }

    @Test
    void aLostFolderEndsTheRunWithItsStateSaved() throws IOException {
        Path folder = cli.folder().resolve("out");
        try (Simulation simulation = builder(Cli.LIQUID).output(folder).build()) {
            Files.move(folder, cli.folder().resolve("moved"));
            assertThatThrownBy(() -> simulation.advance(Long.MAX_VALUE))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("out-rescued");
        }
        assertThat(cli.folder().resolve("out-rescued/checkpoints")).isNotEmptyDirectory();
    }

    @Test
    void measuresAreTheNewestRowsOfTheirFiles() {
        try (Simulation simulation =
                builder(SAND + "measure.c.kind=contacts measure.c.every=120").build()) {
            simulation.finish(1000);
            MeasureTable contacts = requireNonNull(simulation.measures().get("c"));
            assertThat(contacts.step()).isEqualTo(240);
            assertThat(contacts.column("normal"))
                    .isNotEmpty()
                    .containsExactly(cli.run("out").at(240, "c.csv", "normal"));
            assertThat(contacts.columnNames()).filteredOn(contacts::isText).containsExactly("wall");
            assertThat(contacts.text("wall")).contains("ymin", "");
        }
    }
}
