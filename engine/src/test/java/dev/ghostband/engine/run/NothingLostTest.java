package dev.ghostband.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.engine.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that could go on unbroken can be resumed, results stay, and what must be refused is refused before the first step. */
class NothingLostTest {
    private static final String GAS =
            "model=lj particles.generator=fcc particles.cells=3,3,3 particles.density=0.2 particles.temperature=1 time.step=0.005 output.stats.every=10 ";
    private static final String GRAINS =
            "model=granular granular.kn=1e4 box.max=8,8,8 time.step=1e-3 particles.generator=cubic particles.spacing=2 ";

    private Cli cli = new Cli(Path.of(""));

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    /** The box is 8.14 long at the start. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "measure.g.kind=rdf measure.g.range=4 measure.g.every=10 stage.b.box.strain-rate=-1,0,0",
                "stage.a.lj.cutoff=3.9 stage.b.box.strain-rate=-1,0,0",
                "stage.a.source.in.rate=20 stage.a.source.in.min=6,6,6 stage.a.source.in.max=8.1,8.1,8.1 stage.a.source.in.every=10 stage.b.box.strain-rate=-1,0,0",
                "stage.a.box.strain-rate=1,1,1 stage.b.lj.cutoff=4"
            })
    void aRunIsResumedWhateverItsBoxHasBecome(String settings) {
        cli.scenario(GAS + "stages=a,b stage.a.steps=20 stage.b.steps=40 " + settings);
        Cli.Result whole = cli.run("whole");
        cli.run("parts", "time.steps=10").succeeded();
        cli.run("parts", "time.steps=50", "regions=1x2").succeeded();
        cli.run("parts").isSameAs(whole);
    }

    @ParameterizedTest
    @ValueSource(strings = {"checkpoints", "checkpoints/step-000000000040.ckpt"})
    void resultsWhoseCheckpointsWereDeletedAreReplacedOnlyOnRequest(String deleted) throws IOException {
        Cli.Result first = cli.scenario(Cli.LIQUID).run("out");
        Map<String, String> files = first.files();
        Files.move(first.output().resolve(deleted), cli.folder().resolve("bin"));
        cli.run("out", "time.steps=0", "lj.epsilon=2").failed(2, "--fresh");
        assertThat(first.files()).isEqualTo(files);
        assertThat(cli.run("out", "time.steps=0", "--fresh").stats("step")).containsExactly(0);
    }

    @Test
    void theTimeLimitWaitsForASlowStepAndSavesIt() {
        Cli.Result run = cli.startingFrom(
                        "x,y,z 1,1,1 2,1,1",
                        "model=custom custom.force=troublesome custom.parameter.slow=0.3 box.max=9,9,9 time.step=1 time.limit=100ms")
                .run("out");
        assertThat(run.succeeded().log()).contains("reason=time.limit", "INFO  checkpoint");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  GAS thermostat.temperature=1 measure.m.kind=msd | thermostat.method
  GRAINS particles.types=b_c:1,c:1 sink.a.max=1,1,1 sink.a.by-type=true sink.a_b.max=2,2,2 sink.a_b.by-type=true | its column mass_a_b_c
  GRAINS select.low.max=8,8,4 drive.low.velocity=0 source.in.rate=100 drive.in.velocity=0,0,-1 | also have drive.low.velocity
  GAS barostat.pressure=1e308 | barostat.pressure
  GAS box.tilt=1 | box.tilt: unknown
  GRAINS plane.p.oscillation.amplitude=0,0,0->0,0,1 | takes no ramp
  """)
    void whatWouldGoWrongLaterIsRefusedAtOnce(String settings, String words) {
        Cli.Result run = cli.scenario(settings.replace("GAS", GAS).replace("GRAINS", GRAINS) + " time.steps=200")
                .run("out");
        run.failed(2, words);
        assertThat(run.output()).doesNotExist();
    }
}
