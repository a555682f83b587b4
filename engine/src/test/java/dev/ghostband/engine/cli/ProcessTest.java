package dev.ghostband.engine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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

/** What a JVM of its own makes of its standard output, locale and quota. */
@EnabledOnOs(OS.LINUX)
class ProcessTest {
    /** The shell makes the name, which this JVM's locale may be unable to spell. */
    private static final String IN_ACCENTED_FOLDER =
            "name=$(printf 'jos\\303\\251'); mkdir -p $name; cd $name; LC_ALL=C \"$@\"";

    private Cli cli;

    @BeforeEach
    void writeScenario(@TempDir Path folder) {
        cli = new Cli(folder).scenario(Cli.LIQUID);
    }

    /** The script starts in the folder, and has the command as its arguments. */
    private Cli.Result shell(String script, List<String> command) throws Exception {
        List<String> words = new ArrayList<>(
                List.of("sh", "-c", "cd \"$0\"; " + script, cli.folder().toString()));
        words.addAll(command);
        return new Cli.Result(cli.start(words).waitFor(), "", cli.childLog(), cli.folder());
    }

    private Cli.Result shell(String script, String arguments) throws Exception {
        return shell(script, Cli.java(List.of(), arguments.split(" ", -1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pairs boxes.csv", "check run.properties", "keys", "--help", "--version"})
    void aFullStandardOutputFailsTheCommand(String arguments) throws Exception {
        cli.write("boxes.csv", "xmin,ymin,xmax,ymax\n0,0,1,1\n0,0,1,1\n");
        shell("LC_ALL=C \"$@\" > /dev/full", arguments).failed(1, "cannot write standard output: No space left");
    }

    @Test
    void aNameThatTheLocaleCannotSpellIsRefusedIfItIsNeeded() throws Exception {
        shell(IN_ACCENTED_FOLDER, "run " + cli.file()).failed(2, "the working folder", "LC_ALL=C.UTF-8");
        shell(IN_ACCENTED_FOLDER + " \"$PWD/boxes.csv\"", "pairs").failed(2, "the argument", "LC_ALL=C.UTF-8");
        shell(IN_ACCENTED_FOLDER, cli.command(List.of(), "out", "time.steps=0")).succeeded();
    }

    @Test
    void aQuotaLeavesRegionsUnpinnedAndWarnsOnlyThoseWhoAskedForPinning() throws Exception {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
        List<String> quota = List.of("-XX:ActiveProcessorCount=1");
        assertThat(shell("\"$@\"", cli.command(quota, "out", "time.steps=1")).log())
                .contains("pinned=false")
                .doesNotContain("not-pinned");
        assertThat(shell("\"$@\"", cli.command(quota, "out", "time.steps=2", "regions.pin=true"))
                        .log())
                .contains("pinned=false", "not-pinned", "quota");
    }
}
