package dev.ghostband.engine.run;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A server in a process of its own, and with scalar kernels, as plain {@code java} runs it. */
@DisabledOnOs(OS.WINDOWS)
class ServerTest {
    private static final String BUSY = Cli.LIQUID.replace("time.steps=40", "output.frames.every=7 checkpoint.every=3");

    @TempDir
    Path folder;

    private Cli cli;
    private Process server;

    @BeforeEach
    void writeScenario() {
        cli = new Cli(folder).scenario(BUSY);
    }

    @AfterEach
    void endServer() throws InterruptedException {
        if (server != null) {
            server.destroyForcibly().waitFor();
        }
    }

    @Test
    void killsAtRandomMomentsLoseAndRepeatNothing() throws Exception {
        Random random = new Random(1);
        for (String grid : List.of("2x1", "1x1", "2x2")) {
            server = cli.start(List.of(), "out", "regions=" + grid);
            cli.awaitLog(server, "INFO  checkpoint");
            Thread.sleep(random.nextInt(100));
            server.destroyForcibly().waitFor();
        }
        cli.endsAsIfUnbroken();
    }

    @Test
    void aRunThatStartsBeforeTheKilledOneHasGoneResumes() throws Exception {
        server = cli.start(List.of(), "out");
        cli.awaitLog(server, "INFO  checkpoint");
        CompletableFuture.delayedExecutor(500, MILLISECONDS).execute(server::destroyForcibly);
        assertThat(cli.run("out", "time.limit=100ms").succeeded().log()).contains("resumed");
        cli.endsAsIfUnbroken();
    }

    @Test
    void aSecondWriterIsRefusedAndSigtermSavesAndExitsCleanly() throws Exception {
        server = cli.start(List.of(), "out");
        cli.awaitLog(server, "INFO  checkpoint");
        cli.run("out").failed(2, folder.resolve("out") + " is in use");
        server.destroy();
        assertThat(server.waitFor()).isZero();
        assertThat(cli.childLog()).contains("reason=signal", "finished", "without --add-modules");
        assertThat(folder.resolve("out/final.csv")).exists();
        cli.endsAsIfUnbroken();
    }

    @Test
    void anOutputThatIsMovedAwayDuringTheRunBeginsAgain() throws Exception {
        server = cli.start(List.of(), "out");
        cli.awaitLog(server, "INFO  checkpoint");
        Files.move(folder.resolve("out/stats.csv"), folder.resolve("earlier.csv"));
        cli.awaitLog(server, "output-changed");
        server.destroy();
        assertThat(server.waitFor()).isZero();
        assertThat(cli.run("out", "time.limit=1s").succeeded().text("stats.csv"))
                .startsWith("step,time,");
    }

    @Test
    void aTimeLimitStopsTheRunCleanly() {
        assertThat(cli.run("out", "time.limit=300ms").succeeded().log()).contains("reason=time.limit", "finished");
        cli.endsAsIfUnbroken();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStepThatNeverEndsIsGivenUpAtASignalOrTheTimeLimit(boolean signal) throws Exception {
        server = cli.start(
                List.of(),
                "out",
                "model=custom",
                "custom.force=troublesome",
                "custom.parameter.hang=1",
                "time.grace=1s",
                "time.limit=" + (signal ? "none" : "1s"));
        if (signal) {
            cli.awaitLog(server, "started");
            server.destroy();
        }
        assertThat(server.waitFor()).isEqualTo(1);
        assertThat(cli.childLog()).contains("ERROR failed", "time.grace");
    }

    @Test
    void anEditThatWouldReplaceAUsersFileIsIgnored() throws Exception {
        String calm = Cli.LIQUID.replace("time.steps=40", "log.every=0");
        server = cli.scenario(calm).start(List.of(), "out");
        cli.awaitLog(server, "started");
        Files.writeString(folder.resolve("out/frames.xyz"), "mine");
        cli.scenario(calm + " output.frames.every=1");
        cli.awaitLog(server, "edit-ignored");
        server.destroy();
        assertThat(server.waitFor()).isZero();
        assertThat(folder.resolve("out/frames.xyz")).hasContent("mine");
    }

    @Test
    void editsToLiveSettingsTakeEffectAndOthersAreWarnedOf() throws Exception {
        String calm = Cli.LIQUID.replace("time.steps=40", "log.every=0");
        server = cli.scenario(calm).start(List.of(), "out");
        cli.awaitLog(server, "started");
        cli.scenario(calm.replace("log.every=0", "log.every=10") + " lj.sigma=2");
        cli.awaitLog(server, "lj.sigma: the physics cannot change");
        cli.scenario(calm.replace("log.every=0", "log.every=often"));
        cli.awaitLog(server, "log.every: expected a duration");
        cli.scenario(calm.replace(" output.stats.every=5", ""));
        cli.awaitLog(server, "output.stats.every: has gone");
        assertThat(cli.childLog()).doesNotContain("progress");
        cli.scenario(calm.replace("log.every=0", "log.every=10"));
        cli.awaitLog(server, "setting-changed key=log.every value=10");
        cli.awaitLog(server, "progress");
    }

    @Test
    void aRunThatCannotFitIsRefusedWithTheEstimate() throws Exception {
        server = cli.start(List.of("-Xmx48m"), "out", "particles.cells=100,100,100");
        assertThat(server.waitFor()).isEqualTo(2);
        assertThat(cli.childLog()).containsPattern("4000000 particles need an estimated \\d+ MB");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aHeaderThatClaimsTwoBillionParticlesAllocatesNothing() throws Exception {
        cli.scenario("model=none particles.file=start time.step=1");
        for (String text : List.of(
                "2000000000\n\nA 0 0 0\n",
                "title\n2000000000 atoms\nAtoms\n1 1 0 0 0\n",
                "ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n2000000000\nITEM: BOX BOUNDS\n0 1\n0 1\n0 1\nITEM: ATOMS x y z\n0 0 0\n")) {
            cli.write("start", text);
            server = cli.start(List.of("-Xmx24m"), "out");
            assertThat(server.waitFor()).isEqualTo(2);
            assertThat(cli.childLog()).contains("announces 2000000000");
        }
    }
}
