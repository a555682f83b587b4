package dev.ghostband.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ghostband.engine.cli.Cli;
import dev.ghostband.engine.cli.ThreadRanks;
import dev.ghostband.engine.disk.Disk;
import dev.ghostband.engine.log.LogControl;
import dev.ghostband.engine.scenario.Scenario;
import dev.ghostband.transport.cpu.Cpus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several ranks, which are threads here. */
class RanksTest {
    private static final String FROM_FILE =
            "model=lj particles.file=start.csv box.min=0,0,0 box.max=40,40,10 time.step=0.005 time.steps=30 output.stats.every=5 regions.balance=false";

    @TempDir
    Path folder;

    @Test
    void ranksWithNoParticlesTakePartInEverything() {
        Cli cli = new Cli(folder)
                .scenario(FROM_FILE + " output.frames.every=10 output.frames.format=vtk checkpoint.every=7");
        cli.write("start.csv", "id,type,x,y,z,vx\n9,B,19.9,1,1,3\n4,A,18.7,1,1,0\n");
        cli.runOn(4, cli.file(), "ranks").isSameAs(cli.run("alone"));
    }

    @Test
    void aFaultThatOneRankMeetsInAFileIsToldAsOneProcessTellsIt() {
        Cli cli = new Cli(folder).scenario(FROM_FILE);
        cli.write("start.csv", "id,x,y,z\n1,1,1,1\n2,5,5,5\n3,7,7,7\n2,9,9,9\n");
        Cli.Result alone = cli.run("alone");
        assertThatThrownBy(() -> cli.runOn(3, cli.file(), "ranks"))
                .cause()
                .isInstanceOfSatisfying(
                        SharedRefusal.class,
                        refusal -> alone.failed(2, refusal.problems().get(0)));
    }

    @Test
    void moreRanksThanTheBoxHoldsRegionsAreRefused() {
        Cli cli = new Cli(folder).scenario(Cli.LIQUID);
        assertThatThrownBy(() -> cli.runOn(19, cli.file(), "out"))
                .hasMessageContaining("cannot hold a region for each of 19 ranks");
    }

    /** Each rank must learn of the damage that only one of them reads. */
    @Test
    void ranksWriteTheirOwnPiecesAndAllPassOverOneThatIsDamaged() throws IOException {
        Cli cli = new Cli(folder).scenario(Cli.LIQUID + " checkpoint.every=10");
        cli.runOn(3, cli.file(), "out", "time.steps=20");
        Path newest = folder.resolve("out/checkpoints/step-000000000020.ckpt");
        byte[] bytes = Files.readAllBytes(newest);
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int index = (int) words.getLong(bytes.length - Long.BYTES) + Integer.BYTES;
        assertThat(words.getLong(index)).as("pieces").isEqualTo(3);
        bytes[(int) words.getLong(index + 3 * Long.BYTES) + 100]++;
        Files.write(newest, bytes);
        Cli.Result rest = cli.runOn(2, cli.file(), "out");
        assertThat(rest.log()).contains("damaged-checkpoint", "resumed step=10");
        rest.isSameAs(cli.run("whole"));
    }

    @Test
    void aRankThatCannotWriteSendsItsParticlesToRankZero() {
        Cli cli = new Cli(folder).scenario(Cli.LIQUID);
        Disk full = (file, channel, bytes) -> {
            throw new IOException("No space left on device");
        };
        Scenario scenario = Scenario.load(
                cli.file(), List.of("output.dir=" + folder.resolve("out"), "time.steps=20", "regions.pin=false"));
        ThreadRanks.run(
                2,
                rank -> new Run(
                                scenario,
                                new Host(
                                        Cpus.ofProcess(),
                                        rank,
                                        rank.leads() ? Disk.REAL : full,
                                        LogControl.NONE,
                                        () -> false))
                        .execute(false));
        Cli.Result rest = cli.run("out");
        assertThat(rest.log()).contains("resumed step=20");
        rest.isSameAs(cli.run("whole"));
    }

    @ParameterizedTest
    @CsvSource({"12, 12, 200, 1x1x8", "60, 60, 60, 2x2x2", "90, 90, 9, 4x2"})
    void theAutomaticGridCutsZWhereThatSavesGhosts(int x, int y, int z, String grid) {
        Cli cli = new Cli(folder)
                .scenario(
                        "model=lj box.boundary=wall particles.generator=cubic particles.spacing=3 time.step=0.005 time.steps=0 box.max="
                                + x + "," + y + "," + z);
        assertThat(cli.runOn(8, cli.file(), "out").log()).contains("regions=" + grid + " ");
    }

    @Test
    void aGridTooFineAlongZIsRefusedWithTheFinestThatFits() {
        new Cli(folder).scenario(Cli.LIQUID).run("out", "regions=2x1x9").failed(2, "the finest that fits is 2x1x2");
    }
}
