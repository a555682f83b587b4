package dev.ghostband.engine.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.engine.log.Pace;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    private static final String ERASE = "\r\033[K";

    @Test
    void logLinesStayWholeAboveTheBar() {
        String[] pieces = shown(true, Map.of()).split(Pattern.quote(ERASE), -1);
        assertThat(pieces).hasSize(4);
        assertThat(pieces[1]).contains("25%", "250/1000", "12.5 steps/s", "0:01:00 left", "\033[36m");
        assertThat(pieces[2]).isEqualTo("a line\n" + pieces[1]);
        assertThat(pieces[3]).isEmpty();
    }

    @Test
    void noColorLeavesTheBarPlain() {
        assertThat(shown(true, Map.of("NO_COLOR", "1"))).contains("[=====  ").doesNotContainPattern("\033\\[\\d+m");
    }

    @Test
    void thereIsNoBarWithoutAFitTerminal() {
        assertThat(shown(false, Map.of())).isEqualTo("a line\n");
        assertThat(shown(true, Map.of("TERM", "dumb"))).isEqualTo("a line\n");
    }

    private static String shown(boolean isTerminal, Map<String, String> environment) {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Console console = new Console(new PrintStream(screen, true, UTF_8), () -> isTerminal, environment);
        console.show(new Pace(250, Optional.of(1000L), 12.5, Optional.of(60.0), false, Optional.empty()));
        console.writeLine("a line\n".getBytes(UTF_8));
        console.hideBar();
        return screen.toString(UTF_8);
    }
}
