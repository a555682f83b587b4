package dev.ghostband.config;

import dev.ghostband.config.text.BadInputException;
import java.nio.file.Path;

/**
 * A key and its value as the user typed them.
 *
 * @param place where, as {@code file:line}
 * @param folder what a relative path in the value starts from
 */
public record Entry(String key, String value, String place, Path folder) {
    static final String COMMAND_LINE = "command line";

    /** Parses a {@code key=value} word of the command line. */
    public static Entry ofArgument(String argument) {
        int equals = argument.indexOf('=');
        if (equals < 1) {
            throw new BadInputException("command line: expected key=value, not " + BadInputException.quote(argument));
        }
        String value = PropertiesFile.unquote(argument.substring(equals + 1).strip());
        return new Entry(argument.substring(0, equals).strip(), value, COMMAND_LINE, Path.of(""));
    }

    public String problem(String reason) {
        return place + ": " + key + ": " + reason;
    }
}
