package dev.ghostband.engine.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.ghostband.config.log.Log;
import dev.ghostband.engine.scenario.Searches;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void checkPrintsTheResolvedRunAndWritesNothing() {
        Cli cli = new Cli(folder).scenario(Cli.LIQUID + " output.dir=out");
        assertThat(cli.execute("check", cli.file().toString(), "regions=2x1")
                        .succeeded()
                        .out())
                .contains(
                        "lj.cutoff = 2.5",
                        "box.boundary = periodic, periodic, periodic",
                        "# particles: 400",
                        "# grid: 2x1",
                        "# memory:");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void keysListsWhatMentionsAWord() {
        assertThat(new Cli(folder).execute("keys", "SKIN").succeeded().out())
                .contains("search.skin", "default: auto")
                .doesNotContain("time.step");
    }

    @ParameterizedTest
    @MethodSource("searches")
    void everySearchPrintsThePairsInOrderAndSimulatesTheSameBits(String search) {
        Cli cli = new Cli(folder).scenario(Cli.LIQUID);
        Path boxes = cli.write(
                "boxes.csv",
                "Three boxes\r\nID;XMIN;YMIN;XMAX;YMAX\r\n10;0;0;1;1\r\n9;1;1;2,5;2\r\n-4;0,5;0,5;3;3\r\n7;9;9;9;9");
        assertThat(cli.execute("pairs", boxes.toString(), "search=" + search, "threads=2")
                        .succeeded()
                        .out())
                .isEqualTo("a,b\n-4,9\n-4,10\n9,10\n");
        cli.run("chosen", "search=" + search, "regions=2x1", "time.steps=20").succeeded();
        cli.run("chosen", "search=" + search, "regions=1x2").isSameAs(cli.run("default"));
    }

    @Test
    void pairsReadsAPipeAndEndsQuietlyWhenItsReaderHasSeenEnough() throws Exception {
        Process pairs = new ProcessBuilder(Cli.java(List.of(), "pairs", "-")).start();
        try (Writer boxes = pairs.outputWriter()) {
            boxes.write("id,xmin,ymin,xmax,ymax\n");
            for (int id = 1; id <= 1000; id++) {
                boxes.write(id + ",0,0,1,1\n");
            }
        }
        try (BufferedReader found = pairs.inputReader()) {
            assertThat(found.lines().limit(3)).containsExactly("a,b", "1,2", "1,3");
        }
        assertThat(pairs.waitFor()).isZero();
        assertThat(pairs.errorReader().lines()).noneMatch(line -> line.contains("ERROR"));
    }

    static List<String> searches() {
        return Searches.NAMES;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,0,0,1,1/2,2,0,1,1 | boxes.csv:3: column xmax: is below xmin",
                "1,0,NaN,1,1 | boxes.csv:2: column ymin",
                "1,0,0,1,1/1,0,0,1,1 | boxes.csv:3: the id 1 is repeated"
            })
    void aBadBoxIsRefusedWithItsLine(String rows, String message) {
        Cli cli = new Cli(folder);
        cli.execute(
                        "pairs",
                        cli.write("boxes.csv", "id,xmin,ymin,xmax,ymax\n" + rows.replace('/', '\n'))
                                .toString())
                .failed(2, message);
    }

    @Test
    void aWrongCommandLineGetsTheUsage() {
        new Cli(folder).execute("run").failed(2, "FILE", "Usage:");
        new Cli(folder).execute().failed(2, "run", "check", "keys");
        assertThat(new Cli(folder).execute("--help").succeeded().out()).contains("Exit codes");
    }

    @Test
    void jsonLinesHoldUsersTextAsText() throws IOException {
        Cli.Result result = new Cli(folder)
                .scenario(Cli.LIQUID)
                .run("a \"b\" 5%d", "log.format=json", "log.every=20")
                .succeeded();
        assertThat(result.text("ghostband.log"))
                .isEqualTo(result.log())
                .contains("\"event\":\"progress\",\"step\":20,", "\"forces_pct\":");
        List<String> texts = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(result.log())) {
            while (parser.nextToken() != null) {
                texts.add(parser.getText());
            }
        }
        assertThat(texts).contains(result.output().toString(), "finished", "digest");
    }

    @Test
    void theLogIsRotatedAndBoundedWhateverItsFolderIsCalled() throws IOException {
        Path odd = Files.createDirectory(folder.resolve("50%i (a) ${b}"));
        Logging logging = new Logging(
                new Console(new PrintStream(OutputStream.nullOutputStream(), true, UTF_8), () -> false, Map.of()));
        logging.alsoWriteTo(odd.resolve("ghostband.log"));
        String megabyte = "x".repeat(1 << 20);
        IntStream.range(0, 75)
                .forEach(k -> Log.info("filler").with("text", megabyte).write());
        assertThat(odd.toFile().list())
                .containsExactlyInAnyOrder(
                        "ghostband.log", "ghostband.log.1", "ghostband.log.2", "ghostband.log.3", "ghostband.log.4");
        assertThat(odd.toFile().listFiles())
                .allSatisfy(file -> assertThat(file.length()).isLessThan(12L << 20));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u001b", "\u0085", "\u2028"})
    void aControlCharacterInANameReachesTheLogEscaped(String control) {
        Cli.Result result = new Cli(folder).scenario(Cli.LIQUID).run("out", "a" + control + "b=1");
        result.failed(2, "a\\u");
        assertThat(result.log()).doesNotContain(control);
    }
}
