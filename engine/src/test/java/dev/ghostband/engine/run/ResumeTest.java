package dev.ghostband.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.engine.cli.Cli;
import dev.ghostband.engine.disk.StepFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void writeScenario() {
        cli = new Cli(folder).scenario(Cli.LIQUID + " output.frames.every=10 checkpoint.every=15");
    }

    private Path checkpoint(int step) {
        return new StepFiles(folder.resolve("out/checkpoints"), ".ckpt").file(step);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xyz", "lammps", "vtk"})
    void outputThatRanAheadOfTheCheckpointIsCutBack(String format) throws IOException {
        String frames = "output.frames.format=" + format;
        Cli.Result first = cli.run("out", frames, "regions=2x2").succeeded();
        Files.delete(checkpoint(40));
        Files.delete(checkpoint(30));
        for (String name : first.files().keySet()) {
            // The others are written whole or not at all.
            if (!name.endsWith(".vtp") && !name.equals("final.csv")) {
                Files.writeString(folder.resolve("out").resolve(name), "half a ro", StandardOpenOption.APPEND);
            }
        }
        Cli.Result rest = cli.run("out", frames, "time.steps=25", "regions=3x1");
        assertThat(rest.log()).contains("resumed step=15");
        rest.isSameAs(cli.run("whole", frames, "time.steps=25", "regions=1x1"));
        assertThat(checkpoint(25))
                .hasSameBinaryContentAs(folder.resolve("whole/checkpoints")
                        .resolve(checkpoint(25).getFileName()));
    }

    @Test
    void outputAndCheckpointsChangeNoBit() {
        assertThat(cli.run("busy", "output.frames.every=1", "checkpoint.every=2", "output.stats.every=1", "log.every=3")
                        .digest())
                .isEqualTo(cli.run("quiet", "output.frames.every=0", "checkpoint.every=0", "output.stats.every=0")
                        .digest());
        assertThat(folder.resolve("busy/checkpoints").toFile().list()).hasSize(3);
    }

    static Stream<UnaryOperator<byte[]>> harms() {
        return Stream.of(
                bytes -> new byte[0],
                bytes -> Arrays.copyOf(bytes, bytes.length / 2),
                bytes -> Arrays.copyOf(bytes, bytes.length - 1),
                bytes -> Arrays.copyOf(bytes, bytes.length + 1),
                bytes -> flip(bytes, bytes.length / 2),
                bytes -> flip(bytes, 12),
                bytes -> flip(bytes, 27));
    }

    private static byte[] flip(byte[] bytes, int at) {
        bytes[at] ^= 4;
        return bytes;
    }

    @ParameterizedTest
    @MethodSource("harms")
    void aDamagedCheckpointIsNamedAndTheOneBeforeIsUsed(UnaryOperator<byte[]> harm) throws IOException {
        Map<String, String> whole = cli.run("out").succeeded().files();
        Files.write(checkpoint(40), harm.apply(Files.readAllBytes(checkpoint(40))));
        Cli.Result again = cli.run("out").succeeded();
        assertThat(again.log())
                .contains("WARN  damaged-checkpoint", checkpoint(40).toString(), "resumed step=30");
        assertThat(again.files()).isEqualTo(whole);
    }

    @Test
    void ifAllAreDamagedItNeverStartsOverSilently() throws IOException {
        cli.run("out", "time.steps=5").succeeded();
        Files.writeString(checkpoint(5), "");
        cli.run("out").failed(2, "every checkpoint", "--fresh");
    }

    @Test
    void aNewerFormatIsRefusedByNameAndLeftUntouched() throws IOException {
        cli.run("out").succeeded();
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(checkpoint(40)))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(12, 4);
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.array(), 8, 12);
        Files.write(checkpoint(40), bytes.putInt(20, (int) checksum.getValue()).array());
        cli.run("out").failed(2, checkpoint(40).toString(), "format 4");
        assertThat(checkpoint(40)).hasBinaryContent(bytes.array());
    }

    @Test
    void changedPhysicsIsRefusedAndFreshKeepsTheUsersFiles() throws IOException {
        Map<String, String> before = cli.run("out").succeeded().files();
        Cli.Result refused = cli.run("out", "lj.sigma=1.01");
        refused.failed(2, "lj.sigma", "--fresh");
        cli.run("out", "time.steps=10").failed(2, "time.steps", "already at step 40");
        assertThat(refused.files()).isEqualTo(before);

        List<String> mine = List.of("notes.txt", "frames.lammpstrj", "checkpoints/why.txt");
        for (String name : mine) {
            Files.writeString(folder.resolve("out").resolve(name), "mine");
        }
        Cli.Result fresh = cli.run("out", "lj.sigma=1.01", "time.steps=0", "output.frames.every=0", "--fresh");
        assertThat(fresh.stats("step")).containsExactly(0);
        assertThat(fresh.files()).doesNotContainKey("frames.xyz");
        assertThat(mine).allSatisfy(name -> assertThat(fresh.text(name)).isEqualTo("mine"));
    }

    @Test
    void aUsersFileWithOneOfOurNamesIsNeverReplaced() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("stats.csv"), "mine");
        Cli.Result result = cli.run("out", "--fresh");
        result.failed(2, "stats.csv", "not written by Ghostband");
        assertThat(result.text("stats.csv")).isEqualTo("mine");
    }

    @Test
    void anEditedOutputFileIsNotCutAndAMissingOneBeginsAgain() throws IOException {
        Cli.Result first = cli.run("out").succeeded();
        Files.writeString(
                folder.resolve("out/stats.csv"), first.text("stats.csv").replace("\n", "\r\n"));
        cli.run("out", "time.steps=50").failed(2, "stats.csv has been changed");
        Files.delete(folder.resolve("out/stats.csv"));
        assertThat(cli.run("out", "time.steps=50").stats("step")).containsExactly(45, 50);
    }

    @Test
    void theParticleFileIsJudgedByItsContentAndMayGo() throws IOException {
        cli.scenario("model=none particles.file=start.csv box.max=9,9,9 time.step=1 time.steps=1");
        cli.write("start.csv", "id,x,y,vx\n1,1,1,0.1\n2,2,2,0.2\n3,3,3,-0.3\n4,4,4,1.0000000000000002\n");
        cli.run("out").succeeded();
        cli.write("start.csv", "id;x;y;vx\r\n2;2;2;0,2\r\n1;1;1;0,1\r\n3;3;3;-0,3\r\n4;4;4;1,0000000000000002");
        cli.run("out", "time.steps=2").succeeded();
        cli.write("start.csv", "id,x,y,vx\n1,1,1,0.1\n2,2,2,0.2\n3,3,3,-0.3\n4,4,4,1\n");
        cli.run("out", "time.steps=3").failed(2, "particles.file", "--fresh");
        Files.delete(folder.resolve("start.csv"));
        assertThat(cli.run("out", "time.steps=3").last("vx")).containsExactly(0.1, 0.2, -0.3, 1.0000000000000002);
        cli.run("out", "particles.file=" + folder.resolve("out/final.csv"), "--fresh")
                .failed(2, "would be replaced");
    }

    @Test
    void aBlownUpStateNeverBecomesACheckpoint() {
        cli.scenario("model=lj particles.file=start.csv box.max=20,20,20 time.step=1 checkpoint.every=1");
        cli.write("start.csv", "x,y,z,vx\n1,1,1,3\n10,1,1,0");
        cli.run("out").failed(1, "step 3", "particle 1 ");
        assertThat(folder.resolve("out/checkpoints").toFile().list())
                .containsExactlyInAnyOrder("step-000000000001.ckpt", "step-000000000002.ckpt");

        cli.scenario(Cli.LIQUID.replace("0.005", "0.1") + " checkpoint.every=1 checkpoint.keep=1")
                .run("hot")
                .failed(1, "box lengths");
        long kept = new StepFiles(folder.resolve("hot/checkpoints"), ".ckpt")
                .steps()
                .get(0);
        assertThat(cli.run("hot", "time.steps=" + kept).last("vx"))
                .satisfies(speeds -> assertThat(
                                Arrays.stream(speeds).map(Math::abs).max().orElseThrow() * 0.1)
                        .isLessThan(9000));
    }

    @Test
    void aNameThatTheRunHasGivenUpIsTheUsers() throws IOException {
        cli.run("out").succeeded();
        cli.run("out", "output.frames.every=0", "--fresh").succeeded();
        Files.writeString(folder.resolve("out/frames.xyz"), "mine");
        assertThat(cli.run("out", "output.frames.every=0", "time.steps=50")
                        .succeeded()
                        .text("frames.xyz"))
                .isEqualTo("mine");
    }

    @Test
    void aDeletedLockFileStopsNoResume() throws IOException {
        cli.run("out", "time.steps=20").succeeded();
        Files.delete(folder.resolve("out/ghostband.lock"));
        cli.run("out").isSameAs(cli.run("whole"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"eight", "impact"})
    void aRunWithAMonitorResumesBeforeItHasAnyEnergies(String example) {
        Path file = Path.of("../examples", example + ".properties");
        cli.run(file, "out", "time.steps=5").succeeded();
        assertThat(cli.run(file, "out", "time.steps=10", "monitor.port=0").digest())
                .isEqualTo(cli.run(file, "whole", "time.steps=10").digest());
    }
}
