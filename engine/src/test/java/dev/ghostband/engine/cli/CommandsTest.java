package dev.ghostband.engine.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.ghostband.engine.log.Log;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        Logging logging = new Logging(new PrintStream(OutputStream.nullOutputStream(), true, UTF_8));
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
}
