package dev.ghostband.engine.cli;

import dev.ghostband.config.log.Log;
import dev.ghostband.engine.log.Pace;
import java.io.PrintStream;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Standard error: whole lines of the log and, on a terminal, a progress bar below them. */
final class Console {
    private static final int BAR_WIDTH = 20;
    private static final String ERASE_LINE = "\r\033[K";
    /** A bar that wrapped could not be erased, so a narrow terminal is told to cut it. */
    private static final String NO_WRAP = "\033[?7l";

    private static final String WRAP = "\033[?7h";

    private final PrintStream stream;
    private final BooleanSupplier isTerminal;
    private final Map<String, String> environment;
    private String bar = "";

    Console(PrintStream stream, BooleanSupplier isTerminal, Map<String, String> environment) {
        this.stream = stream;
        this.isTerminal = isTerminal;
        this.environment = environment;
    }

    PrintStream stream() {
        return stream;
    }

    synchronized void writeLine(byte[] line) {
        stream.print(bar.isEmpty() ? "" : ERASE_LINE);
        stream.writeBytes(line);
        stream.print(bar);
        stream.flush();
    }

    synchronized void show(Pace pace) {
        if (!"dumb".equals(environment.get("TERM")) && isTerminal.getAsBoolean()) {
            bar = NO_WRAP + spell(pace) + WRAP;
            stream.print(ERASE_LINE + bar);
            stream.flush();
        }
    }

    synchronized void hideBar() {
        stream.print(bar.isEmpty() ? "" : ERASE_LINE);
        stream.flush();
        bar = "";
    }

    private String spell(Pace pace) {
        String steps = pace.lastStep()
                .map(last -> filled((double) pace.step() / (double) Math.max(1, last)) + pace.step() + "/" + last)
                .orElse("step " + pace.step());
        return steps + pace.stage().map(name -> "  " + name).orElse("") + "  "
                + (pace.stalled() ? "stalled" : Log.significant(pace.rate(), 3) + " steps/s")
                + pace.secondsLeft()
                        .map(seconds -> "  " + clock(Math.round(seconds)) + " left")
                        .orElse("");
    }

    private String filled(double share) {
        int width = (int) (BAR_WIDTH * Math.min(1, share));
        String done = "=".repeat(width);
        boolean coloured = environment.getOrDefault("NO_COLOR", "").isEmpty();
        return "[" + (coloured ? "\033[36m" + done + "\033[0m" : done) + " ".repeat(BAR_WIDTH - width) + "] "
                + (int) (100 * share) + "%  ";
    }

    private static String clock(long seconds) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
