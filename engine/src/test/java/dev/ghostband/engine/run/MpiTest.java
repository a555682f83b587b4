package dev.ghostband.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.engine.cli.Cli;
import dev.ghostband.engine.cli.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Jobs under the real launchers, all on this host. */
class MpiTest {
    private static final String BUSY = Cli.LIQUID.replace("time.steps=40", "output.frames.every=7 checkpoint.every=9");

    @TempDir
    Path folder;

    private Cli cli;
    private Process job;

    enum Mpirun {
        OPEN_MPI(
                "mpirun.openmpi",
                "--allow-run-as-root --oversubscribe --bind-to none --mca pml ob1 --mca btl self,vader --mca oob_tcp_if_include lo"),
        MPICH("mpirun.mpich", "-hosts 127.0.0.1 -iface lo -genv UCX_TLS self,sm");

        private final String program;
        private final String flags;

        Mpirun(String program, String flags) {
            this.program = program;
            this.flags = flags;
        }
    }

    static List<Mpirun> launchers() {
        return Tools.IN_CI ? List.of(Mpirun.values()) : List.of(Mpirun.MPICH);
    }

    @BeforeEach
    void writeScenario() {
        cli = new Cli(folder).scenario(BUSY);
    }

    @AfterEach
    void endJob() {
        if (job != null) {
            job.descendants().forEach(ProcessHandle::destroyForcibly);
            job.destroyForcibly();
        }
    }

    private List<String> ranks(int count, String... overrides) {
        return Stream.concat(Stream.of("-np", String.valueOf(count)), cli.command(List.of(), "out", overrides).stream())
                .toList();
    }

    private void start(Mpirun mpirun, List<String> ranks) throws IOException {
        List<String> command = new ArrayList<>(List.of(Tools.require(mpirun.program)));
        command.addAll(List.of(mpirun.flags.split(" ", -1)));
        command.addAll(ranks);
        job = cli.start(command);
    }

    private Cli.Result result() throws InterruptedException {
        return new Cli.Result(job.waitFor(), "", cli.childLog(), folder.resolve("out"));
    }

    private void isRefusedOnce(String words) throws InterruptedException {
        result().failed(2, words);
        assertThat(cli.childLog()).containsOnlyOnce("refused");
    }

    @Test
    void aRunPassesFromLibraryToLibraryAndWritesTheFilesOfOneProcess() throws Exception {
        start(Mpirun.OPEN_MPI, ranks(3, "time.steps=20", "regions=3x2"));
        assertThat(result().succeeded().log())
                .containsOnlyOnce("INFO  started")
                .containsOnlyOnce("finished")
                .contains("ranks=3")
                .containsPattern(Runtime.getRuntime().availableProcessors() < 6 ? "too-many-regions rank=2" : "");
        start(Mpirun.MPICH, ranks(2, "time.steps=40"));
        result().isSameAs(cli.run("whole", "time.steps=40"));
    }

    @ParameterizedTest
    @MethodSource("launchers")
    void aKilledRankEndsTheJobWhichThenResumes(Mpirun mpirun) throws Exception {
        start(mpirun, ranks(2));
        cli.awaitLog(job, "INFO  checkpoint");
        job.descendants()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .max(Comparator.comparingLong(ProcessHandle::pid))
                .orElseThrow()
                .destroyForcibly();
        assertThat(job.waitFor()).isNotZero();
        cli.endsAsIfUnbroken();
    }

    @ParameterizedTest
    @MethodSource("launchers")
    void sigtermToTheLauncherLeavesAWholeCheckpoint(Mpirun mpirun) throws Exception {
        start(mpirun, ranks(2));
        cli.awaitLog(job, "INFO  checkpoint");
        job.destroy();
        job.waitFor();
        cli.endsAsIfUnbroken();
    }

    @ParameterizedTest
    @MethodSource("launchers")
    void aRankThatThrowsEndsAll(Mpirun mpirun) throws Exception {
        start(mpirun, ranks(2, "time.step=0.2"));
        assertThat(result().code()).isNotZero();
        assertThat(cli.childLog()).containsOnlyOnce("ERROR failed").contains("time.step");
    }

    @ParameterizedTest
    @CsvSource({
        "lj.cutof=2, lj.cutoff",
        "regions=1x1, has no region for some of the 2 ranks",
        "mpi.library=libnone.so, found no MPI library among libnone.so",
        "mpi.library=libmpich.so.12, /libmpich.so.12 sees 1"
    })
    void badSettingsAreReportedOnce(String setting, String words) throws Exception {
        Tools.require(Mpirun.MPICH.program);
        start(Mpirun.OPEN_MPI, ranks(2, setting));
        isRefusedOnce(words);
    }

    private void startAsSlurmTask(int rank, List<String> jvmFlags, String... overrides) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(Tools.require("env"), "SLURM_PROCID=" + rank, "SLURM_STEP_NUM_TASKS=4"));
        command.addAll(cli.command(jvmFlags, "out", overrides));
        job = cli.start(command);
    }

    @ParameterizedTest
    @CsvSource({"0, none", "3, off"})
    void mpiCanBeTurnedOff(int rank, String word) throws Exception {
        startAsSlurmTask(rank, List.of(), "mpi.library=" + word, "time.steps=2");
        assertThat(result().succeeded().log()).contains("ranks=1", "finished step=2");
    }

    @Test
    void aFolderThatJnaCannotUseIsRefusedWithTheCure() throws Exception {
        startAsSlurmTask(0, List.of("-Djna.tmpdir=" + cli.file().resolve("jna")));
        assertThat(result().code()).isEqualTo(2);
        assertThat(cli.childLog()).contains("refused", "-Djna.tmpdir=").doesNotContain("internal-error");
    }

    @Test
    void ranksWithDifferentSettingsAreRefused() throws Exception {
        start(
                Mpirun.OPEN_MPI,
                Stream.of(ranks(1), List.of(":"), ranks(1, "seed=7"))
                        .flatMap(List::stream)
                        .toList());
        isRefusedOnce("the ranks differ in settings");
    }
}
