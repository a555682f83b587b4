package dev.ghostband.engine.cli;

import java.util.Map;
import picocli.AutoComplete;

/** Prints the Bash completion that the archive holds. */
public final class Completion {
    private Completion() {}

    public static void main(String[] arguments) {
        Logging logging = new Logging(new Console(System.err, () -> false, Map.of()));
        System.out.print(AutoComplete.bash("ghostband", Main.commandLine(logging, () -> () -> false)));
    }
}
