package dev.ghostband.engine.cli;

import dev.ghostband.config.text.BadInputException;
import java.io.File;
import java.util.List;
import picocli.CommandLine.ParseResult;

/**
 * Refuses names that the JVM could not decode in the locale's character set. It replaces their bytes, and would then
 * read and write other files than were meant.
 */
final class FileNames {
    private static final char REPLACEMENT = '\uFFFD';
    private static final String OUTPUT_DIR = "output.dir=";

    private FileNames() {}

    static void requireDecoded(ParseResult command) {
        command.originalArgs().forEach(argument -> requireDecoded("the argument", argument));
        if (usesWorkingFolder(command)) {
            requireDecoded("the working folder", System.getProperty("user.dir"));
        }
    }

    private static boolean usesWorkingFolder(ParseResult command) {
        Object chosen = command.commandSpec().userObject();
        if (chosen instanceof KeysCommand) {
            return false;
        }
        String path = command.matchedPositionalValue(0, "");
        List<String> outputs = Command.settings(command).stream()
                .filter(setting -> setting.startsWith(OUTPUT_DIR))
                .map(setting -> setting.substring(OUTPUT_DIR.length()))
                .toList();
        return (!path.equals("-") && isRelative(path))
                || (chosen instanceof RunCommand
                        && (outputs.isEmpty() || outputs.stream().anyMatch(FileNames::isRelative)));
    }

    private static boolean isRelative(String path) {
        return !new File(path).isAbsolute();
    }

    private static void requireDecoded(String what, String name) {
        if (name.indexOf(REPLACEMENT) >= 0) {
            throw new BadInputException(what + " '" + name.replace(REPLACEMENT, '?')
                    + "' is not in the locale's character set, " + System.getProperty("native.encoding")
                    + "; start Java in the locale that the name is written in, as with LC_ALL=C.UTF-8");
        }
    }
}
