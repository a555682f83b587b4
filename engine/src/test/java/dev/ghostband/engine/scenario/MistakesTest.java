package dev.ghostband.engine.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What has no effect, or is very likely a slip, is named and still runs. */
class MistakesTest {
    private static final String GRAINS =
            "model=granular granular.kn=1e4 particles.generator=cubic particles.spacing=1.5 box.max=3,3,6 box.boundary=wall time.step=1e-3 time.steps=0";

    @TempDir
    Path folder;

    private Cli.Result run(String scenario, String output, String overrides) {
        return new Cli(folder).scenario(scenario).run(output, overrides.split(" ", -1));
    }

    private static List<String> warnings(Cli.Result result) {
        return result.succeeded()
                .log()
                .lines()
                .filter(line -> line.matches(".* WARN  (?!not-pinned|too-many-regions).*"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lj.sigma=0.3 | lj.cutoff: the cutoff is a length
            lj.pair.1.1=1,3.4,2.5 | lj.pair.1.1: the cutoff is a length
            lj.pair.1.1=1,1,2.5 lj.sigma=2 | lj.sigma: has no effect
            thermostat.time=1 | thermostat.time: has no effect
            model=custom custom.force=springs custom.parameter.stiffness=1 custom.parameter.rnage=2 | custom.parameter.rnage: has no effect
            search.order=morton | search.order: has no effect
            monitor.host=localhost | monitor.host: has no effect
            output.frames.format=vtk | output.frames.format: has no effect
            output.frames.every=100 time.steps=5 | output.frames.every: is more than time.steps
            """)
    void inALiquid(String overrides, String words) {
        assertThat(warnings(run(Cli.LIQUID, "out", "time.steps=0 " + overrides)))
                .singleElement()
                .asString()
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            granular.friction=0 granular.kt=5 | granular.kt: has no effect
            granular.friction=0.3 granular.kt=0 | granular.friction: cannot hold
            plane.floor.point=0,0,-1 plane.floor.normal=0,0,1 | plane.floor.point: has no effect
            gravity=0,0,-200 time.steps=300 | raise granular.kn
            particles.fixed=true particles.velocity=1,0,0 | particles.velocity: fixed particles never move
            particles.spacing=0.97 box.max=2.91,2.91,2.91 | starts inside another grain
            particles.types=A:1000,B:1 | gets the type B
            particles.zero-momentum=true | particles.zero-momentum: has no effect
            sink.s.max=3,3,0.1 | a sink removes the particles whose centres are in it
            """)
    void amongGrains(String overrides, String words) {
        assertThat(warnings(run(GRAINS, "out", overrides)))
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void aSeedThatNothingDrawsOnIsNamed() {
        new Cli(folder).write("start.csv", "x,y,z,mass\n1,1,1,1\n");
        assertThat(warnings(run(
                        "model=none particles.file=start.csv box.max=2,2,2 time.step=1 time.steps=0", "out", "seed=2")))
                .singleElement()
                .asString()
                .contains("seed: has no effect");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "box.boundary=periodic",
                "box.boundary=periodic,periodic,periodic box.min=0",
                "gravity=0,0,0",
                "particles.radius=0.5,0.5",
                "thermostat.time=0.5",
                "particles.file=none"
            })
    void aDefaultMayBeSpelledOutOrLeftOutOnAResume(String defaults) {
        String scenario = Cli.LIQUID + " thermostat.temperature=1";
        run(scenario, "plain", "time.steps=5").succeeded();
        Cli.Result spelled = run(scenario, "plain", "time.steps=10 " + defaults);
        run(scenario, "spelled", "time.steps=5 " + defaults).succeeded();
        Cli.Result plain = run(scenario, "spelled", "time.steps=10");
        assertThat(List.of(spelled.log(), plain.log())).allMatch(log -> log.contains("resumed"));
        spelled.isSameAs(plain);
        run(scenario, "plain", "box.boundary=wall").failed(2, "box.boundary", "--fresh");
    }

    @Test
    void noneUnsetsAnOptionalKey() {
        run(Cli.LIQUID + " thermostat.temperature=3", "unset", "thermostat.temperature=none")
                .isSameAs(run(Cli.LIQUID, "never", "seed=1"));
    }

    @Test
    void aLammpsScriptIsToldWhereToLook() {
        Cli cli = new Cli(folder);
        cli.write("run.properties", "units lj\natom_style atomic\nlattice fcc 0.8\npair_style lj/cut 2.5\nrun 10\n");
        Cli.Result result = cli.run("out");
        result.failed(2, "LAMMPS", "docs/lammps.md");
        assertThat(result.log().lines()).hasSize(1);
    }

    @Test
    void aUsersForceThatThrowsIsNoFaultOfTheProgram() {
        run(Cli.LIQUID, "out", "model=custom custom.force=troublesome")
                .failed(1, "ERROR failed", "Troublesome", "no force here");
    }

    @Test
    void keysAreFoundByTheirValuesToo() {
        assertThat(new Cli(folder).execute("keys", "wall").succeeded().out())
                .contains("box.boundary", "plane.NAME.point");
    }

    @Test
    void anEditToAGroupThatACheckpointAlreadyHasIsNamed() {
        String grains = GRAINS.replace("particles.", "group.bed.");
        run(grains, "first", "seed=1").succeeded();
        assertThat(warnings(run(
                        grains,
                        "second",
                        "particles.file=" + folder.resolve("first/checkpoints/step-000000000000.ckpt")
                                + " group.bed.radius=0.4")))
                .singleElement()
                .asString()
                .contains("group.bed.radius", "already has these particles");
    }

    @Test
    void aGroupMaySpellOutWhatItTakesFromAllParticles() {
        String grains = GRAINS.replace("particles.", "group.bed.");
        run(grains, "out", "time.steps=1").succeeded();
        assertThat(run(grains, "out", "time.steps=2 group.bed.radius=0.5 group.bed.mass=1")
                        .succeeded()
                        .log())
                .contains("resumed");
    }

    @Test
    void aSourceThatWouldPourOnlyAfterTheEndIsNamedUnlessTheRunWasCutShort() {
        String late = GRAINS.replace("steps=0", "steps=10") + " source.s.rate=1 source.s.every=50";
        assertThat(warnings(run(late, "out", "seed=1")))
                .singleElement()
                .asString()
                .contains("source.s.every: the first pour");
        assertThat(warnings(run(late, "trial", "time.steps=5"))).isEmpty();
    }
}
