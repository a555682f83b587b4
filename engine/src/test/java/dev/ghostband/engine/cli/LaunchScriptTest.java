package dev.ghostband.engine.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive's launcher, with a stand-in for Java that prints its flags and environment, one to a line. */
@EnabledOnOs(OS.LINUX)
class LaunchScriptTest {
    private static final String SLURM_SHELL =
            "SLURM_PROCID=0 SLURM_STEP_NUM_TASKS=4 SLURM_STEP_TASKS_PER_NODE=4 SLURM_PTY_PORT=1 SLURM_TASK_PID=7";

    @TempDir
    Path home;

    @BeforeEach
    void install() throws IOException {
        program("ghostband", Files.readString(Path.of("../release/ghostband")));
        write(
                "lib/launch.sh",
                Files.readString(Path.of("../release/launch.sh")) + "proc=$root/proc cgroups=$root/cgroup\n");
        write("lib/ghostband.jar", "");
        program("java", """
                #!/bin/sh
                for word; do case $word in @*) cat "${word#@}" ;; *) echo "$word" ;; esac; done
                env
                locale charmap
                """);
        Files.copy(Path.of("../jvm.options"), home.resolve("lib/jvm.options"));
        Files.createSymbolicLink(home.resolve("link"), Path.of("bin/ghostband"));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        return Files.writeString(home.resolve(name), text);
    }

    private void program(String name, String text) throws IOException {
        assertThat(write("bin/" + name, text).toFile().setExecutable(true)).isTrue();
    }

    /** The {@code variables} are {@code NAME=value} words. */
    private List<String> launch(String variables) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("env", "-i", "HOME=" + home, "PATH=" + home + "/bin:" + System.getenv("PATH")));
        command.addAll(variables.isEmpty() ? List.of() : List.of(variables.split(" ", -1)));
        command.add(home.resolve("link").toString());
        Process launcher = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(launcher.getInputStream().readAllBytes(), UTF_8);
        assertThat(launcher.waitFor()).as(said).isZero();
        return said.lines().toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Linux", "Darwin", "FreeBSD", "MINGW64_NT-10.0", "CYGWIN_NT-10.0"})
    void eachSystemGetsOnlyWhatItsJvmKnows(String system) throws Exception {
        program("uname", "#!/bin/sh\necho " + system);
        program("cygpath", "#!/bin/sh\necho \"$2\"");
        program("readlink", "#!/bin/sh\n[ \"$1\" != -f ] && exec " + Tools.require("readlink") + " \"$@\"");
        List<String> said = launch("GHOSTBAND_CLASSPATH=mine.jar");
        assertThat(said.contains("-XX:+UseTransparentHugePages")).isEqualTo(system.equals("Linux"));
        assertThat(said).anyMatch(line -> line.endsWith(system.contains("_NT") ? ".jar;mine.jar" : ".jar:mine.jar"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "LC_ALL=C", "LANG=POSIX", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX"})
    void aLocaleWithoutAccentsIsReplaced(String variables) throws Exception {
        assertThat(launch(variables)).contains("LC_ALL=C.UTF-8", "UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
    void theUsersCollectorReplacesOurs(String variable) throws Exception {
        assertThat(launch(variable + "=-XX:+UseG1GC")).doesNotContain("-XX:+UseSerialGC");
        assertThat(launch(variable + "=-XX:+UseGCOverheadLimit")).contains("-XX:+UseSerialGC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
    void theUsersShareOfMemoryComesLast(String variable) throws Exception {
        assertThat(launch("MPI_LOCALNRANKS=2 " + variable + "=-XX:MaxRAMPercentage=10"))
                .filteredOn(line -> line.startsWith("-XX:MaxRAMPercentage"))
                .endsWith("-XX:MaxRAMPercentage=42.500", "-XX:MaxRAMPercentage=10");
    }

    @Test
    void theHeapFitsTheLimitOfAnEnclosingCgroup() throws Exception {
        write("proc/meminfo", "MemTotal:  64000000 kB\n");
        write("proc/self/cgroup", "0::/job/step/task\n");
        write("cgroup/job/step/task/memory.max", "max\n");
        write("cgroup/job/step/memory.max", "2048000000\n");
        write("cgroup/job/memory.max", "1024000000\n");
        assertThat(launch("")).contains("-Xmx850000k");
        assertThat(launch("SLURM_STEP_TASKS_PER_NODE=4(x2),3")).contains("-Xmx212500k");
        write("cgroup/job/step/task/memory.max", "512000000\n");
        assertThat(launch("")).as("the JVM sees its own cgroup").noneMatch(line -> line.startsWith("-Xmx"));
    }

    private void giveSlurmTaskTheInput(String input) throws IOException {
        Files.createSymbolicLink(
                Files.createDirectories(home.resolve("proc/7/fd")).resolve("0"), Path.of(input));
    }

    @Test
    void slurmsInteractiveShellIsNoRank() throws Exception {
        giveSlurmTaskTheInput("/dev/pts/3");
        assertThat(launch(SLURM_SHELL + " PMI_SIZE=4"))
                .doesNotContain("SLURM_STEP_NUM_TASKS=4", "PMI_SIZE=4", "-XX:MaxRAMPercentage=21.250");
        assertThat(launch(SLURM_SHELL + " PMI_SIZE=2 MPI_LOCALNRANKS=2")).contains("PMI_SIZE=2");
    }

    @Test
    void aTaskStartedFromThatShellIsARank() throws Exception {
        giveSlurmTaskTheInput("pipe:[1]");
        assertThat(launch(SLURM_SHELL)).contains("SLURM_STEP_NUM_TASKS=4", "-XX:MaxRAMPercentage=21.250");
    }

    @Test
    void aCheckoutIsBuiltOnAFileSystemWithoutLocks() throws Exception {
        program("flock", "#!/bin/sh\nexit 65");
        program("mvn", "#!/bin/sh\n[ -d .launcher/locked ] && touch engine/target/ghostband.jar");
        Files.delete(home.resolve("link"));
        assertThat(write("link", Files.readString(Path.of("../ghostband")))
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        Files.copy(home.resolve("lib/jvm.options"), home.resolve("jvm.options"));
        write("release/launch.sh", Files.readString(home.resolve("lib/launch.sh")));
        Files.createDirectories(home.resolve("engine/target"));
        assertThat(launch("")).contains("ghostband: building", "-jar");
        assertThat(home.resolve(".launcher/locked")).doesNotExist();
    }
}
