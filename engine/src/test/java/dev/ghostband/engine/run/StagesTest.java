package dev.ghostband.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ghostband.engine.api.Simulation;
import dev.ghostband.engine.cli.Cli;
import dev.ghostband.engine.disk.StepFiles;
import dev.ghostband.transport.cpu.Cpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StagesTest {
    private static final String GAS =
            "model=lj lj.epsilon=0 particles.generator=cubic particles.cells=8,8,8 particles.spacing=2 particles.temperature=1 time.step=0.01 output.stats.every=10 ";
    private static final String GRAINS =
            "model=granular granular.kn=2e4 granular.restitution=0.3 dimensions=2 box.max=20,30 box.boundary=wall gravity=0,-20 time.step=5e-4 output.stats.every=100 ";

    private Cli cli = new Cli(Path.of(""));

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "melt particles.cells=5,5,5",
                "chute group.layer.count=500",
                "spheres particles.cells=5,5,5",
                "dam sph.viscosity=0.1",
                "cluster particles.count=300"
            })
    void stagesWithTheSamePhysicsChangeNoBit(String words) {
        Path file = Path.of("../examples", words.split(" ", -1)[0] + ".properties");
        String size = words.split(" ", -1)[1];
        assertThat(cli.run(file, "staged", size, "stages=a,b", "stage.a.steps=7", "stage.b.steps=13")
                        .digest())
                .isEqualTo(cli.run(file, "plain", size, "time.steps=20").digest());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model=lj stage.b.lj.epsilon=2 stage.b.gravity=0,0,0->0,0,-3",
                "model=granular granular.kn=500 particles.radius=0.56 stage.b.granular.friction=0.1 stage.b.plane.lid.point=0,0,8.9 stage.b.plane.lid.normal=0,0,-1",
                "model=hard stage.b.hard.restitution=0.5 stage.b.gravity=0,0,-1",
                "model=sph sph.spacing=1.1 sph.sound-speed=30 particles.temperature=100 stage.b.gravity=0,0,0->0,0,-1",
                "model=nbody nbody.collisions=true nbody.g=0.01 stage.b.nbody.restitution=0.5"
            })
    void everyModelResumesBeforeAtAndAfterAChangeOfPhysics(String physics) {
        cli.scenario(
                "particles.generator=cubic particles.cells=8,8,8 particles.spacing=1.1 particles.temperature=1 box.boundary=wall time.step=0.004 output.stats.every=5 output.stats.extra=stress,box "
                        + "stages=a,b stage.a.steps=20 stage.b.time=0.06 stage.b.time.step=0.003 output.frames.every=10 output.frames.format=vtk");
        Cli.Result whole = cli.anyhow(List.of(13L, 20L, 27L), physics.split(" ", -1));
        assertThat(whole.end("step")).isEqualTo(40);
        assertThat(whole.end("time")).isCloseTo(0.14, within(1e-15));
        assertThat(whole.text("frames.pvd")).contains("timestep=\"0.11\"");
        assertThat((whole.end("pxx") + whole.end("pyy") + whole.end("pzz")) / 3)
                .isCloseTo(whole.end("pressure"), withinPercentage(1e-7));
        assertThat(whole.text("stats.csv").lines().map(line -> line.replaceAll(".*,", "")))
                .containsExactly("stage", "a", "a", "a", "a", "a", "b", "b", "b", "b");
    }

    @Test
    void aRampOfGravityGivesTheIntegralOfItsAcceleration() {
        Cli.Result fall = cli.scenario(GAS + "stages=fall stage.fall.time=2 gravity=0,0,-1->0,0,-4")
                .run("out");
        assertThat(fall.end("pz") / 512).isCloseTo(-5, within(1e-10));
    }

    @Test
    void aRampOfTemperatureIsFollowed() {
        Cli.Result cooled = cli.scenario(
                        GAS + "stages=cool stage.cool.steps=2000 thermostat.time=0.1 thermostat.temperature=2->0.5")
                .run("out");
        assertThat(Arrays.stream(cooled.stats("temperature"), 90, 111).average().orElseThrow())
                .isCloseTo(1.25, withinPercentage(4));
    }

    @Test
    void aConditionEndsAStageAtItsFirstRowAndStaysMetAcrossAResume() {
        cli.scenario(
                GAS
                        + "stages=cool,fall stage.cool.until=temperature<0.1&&step>0 stage.cool.thermostat.temperature=0 stage.fall.steps=25 stage.fall.gravity=0,0,-1");
        // The temperature falls as exp(-2t), and so passes 0.1 at the time 1.15.
        Cli.Result whole = cli.anyhow(List.of(115L, 120L));
        assertThat(whole.log())
                .contains(
                        "stage-ended name=cool step=120 reason=until", "stage name=fall step=120", "finished step=145");
        cli.run("whole", "output.stats.every=5").failed(2, "output.stats.every");
    }

    @Test
    void stagesThatAreAddedLaterBringTheirColumnsAndTypes() throws IOException {
        cli.scenario(
                GRAINS
                        + "particles.generator=random particles.count=100 particles.types=sand stages=rest stage.rest.steps=300 checkpoint.keep=9");
        String[] more =
                "stages=rest,pour,wait stage.pour.steps=400 stage.pour.source.in.rate=100 stage.pour.source.in.min=0,25 stage.pour.source.in.types=gravel stage.wait.steps=200 stage.wait.drive.in.velocity=1,0"
                        .split(" ", -1);
        cli.run("parts").succeeded();
        Cli.Result whole = cli.run("whole", more);
        cli.run("parts", more).isSameAs(whole);
        assertThat(whole.stats("added_in")).containsExactly(0, 0, 0, 0, 5, 10, 15, 20, 20, 20);
        assertThat(Arrays.copyOfRange(whole.last("vx"), 100, 120)).containsOnly(1);

        // As if it had been killed after widening stats.csv, and before its next checkpoint.
        for (long step : new long[] {700, 900}) {
            Files.delete(new StepFiles(cli.folder().resolve("parts/checkpoints"), ".ckpt").file(step));
        }
        cli.run("parts", more).isSameAs(whole);
    }

    @Test
    void aStageThatHasBegunMayOnlyGrowLonger() {
        cli.scenario(GAS + "stages=a,b stage.a.steps=20 stage.b.steps=20")
                .run("out", "time.steps=30")
                .succeeded();
        cli.run("out", "stage.a.steps=25").failed(2, "stage.a.steps", "--fresh");
        cli.run("out", "stage.b.gravity=0,0,1").failed(2, "stage.b.gravity");
        cli.run("out", "stage.b.steps=5").failed(2, "stage.b.steps");
        cli.run("out", "stages=b,a").failed(2, "stages");
        cli.run("out", "stage.b.steps=40").isSameAs(cli.run("whole", "stage.b.steps=40"));
    }

    @Test
    void aStageCanUnsetACommonKeyWithoutAWarning() {
        Cli.Result run = cli.scenario(
                        GAS
                                + "thermostat.temperature=2 thermostat.time=0.1 stages=a,b stage.a.steps=20 stage.b.steps=20 stage.b.thermostat.temperature=none")
                .run("out");
        assertThat(run.log()).doesNotContain("WARN");
        assertThat(run.stats("kinetic")[4])
                .isCloseTo(run.stats("kinetic")[2], withinPercentage(1e-10))
                .isGreaterThan(1.5 * run.stats("kinetic")[0]);
    }

    @Test
    void anAutomaticGridGrowsWithTheParticlesAndChangesNoBit() {
        cli.scenario(
                "model=granular granular.kn=2e4 box.max=60,60,20 time.step=5e-4 time.steps=60 output.stats.every=10 source.in.rate=6e5 source.in.every=10 log.level=debug");
        Cli.Result automatic = cli.run("auto");
        assertThat(automatic.log()).contains("regions=1x1");
        assertThat(automatic.log().split("stepping", -1).length > 2)
                .isEqualTo(Cpus.ofProcess().usable() > 1);
        automatic.isSameAs(cli.run("fixed", "regions=1x1"));
    }

    @Test
    void aProgramGoesThroughTheStagesAsTheCommandDoes() {
        cli.scenario(
                GAS
                        + "stages=cool,fall stage.cool.until=temperature<0.5 stage.cool.thermostat.temperature=0 stage.fall.steps=25 stage.fall.gravity=0,0,-1");
        try (Simulation simulation = Simulation.builder().settings(cli.file()).build()) {
            simulation.advance(33);
            simulation.advance(32);
            assertThat(simulation.digest()).isEqualTo(cli.run("out").digest());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        stage.c.steps=3                   | there is no stage c
        stage.b.model=hard                | stage.b.model: model cannot change between stages
        stage.b.particles.radius=1        | cannot change between stages
        stage.b.clump.1.shape=rod         | cannot change between stages
        stage.b.regions=2x1               | cannot change between stages
        stage.b.gravty=0                  | the nearest is stage.b.gravity
        stage.b.lj.cutoff=30              | under twice
        stage.b.until=kinetik<1           | there is no column kinetik
        stage.b.until=kinetic<<1          | at character 9
        stage.b.until=kinetic             | expected a condition
        stage.b.time=1                    | give one of them
        stage.a.steps=none                | a never ends
        stage.b.gravity=0,0->0,0,1        | expected 3 numbers
        stage.b.drive.lid.force=0,0,1     | there is no selection lid
        select.lid.min=0,0,99             | the selection lid is empty
        select.lid.types=Q                | there is no type Q
        select.lid.except=lid             | in a circle
        output.frames.fields=spin         | there is no column spin
        measure.Stats.kind=msd            | clashes with the output stats
        measure.g.every=5                 | measure.g.kind: required
        """)
    void badStagesAreNamedBeforeTheFirstOneRuns(String setting, String words) {
        cli.scenario(GAS + "stages=a,b stage.a.steps=20 stage.b.steps=20");
        cli.run("out", setting).failed(2, words);
        cli.execute("check", cli.file().toString(), setting).failed(2, words);
        assertThat(cli.folder().resolve("out")).doesNotExist();
    }

    @Test
    void aRampNeedsAStageWithALength() {
        cli.scenario(GAS + "thermostat.temperature=2->1")
                .run("out")
                .failed(2, "thermostat.temperature", "a ramp runs over a stage's length");
    }
}
