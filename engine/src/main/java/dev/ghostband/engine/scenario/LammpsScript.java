package dev.ghostband.engine.scenario;

import dev.ghostband.config.text.BadInputException;
import dev.ghostband.config.text.Lines;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Recognises a LAMMPS or LIGGGHTS input script that was given in place of a properties file. */
final class LammpsScript {
    private static final Pattern COMMAND = Pattern.compile(
            "\\s*(units|atom_style|pair_style|pair_coeff|create_box|create_atoms|read_data|read_restart|thermo|timestep|neighbor|fix|run)\\s+[^=:\\s].*");

    /** Fewer could be a slip in a properties file. */
    private static final int TELLING_COMMANDS = 3;

    private static final int LINES_TO_READ = 1000;

    private LammpsScript() {}

    static boolean is(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        int commands = 0;
        try (Lines lines = Lines.open(file)) {
            while (lines.number() < LINES_TO_READ && lines.advance()) {
                commands += COMMAND.matcher(lines.text()).matches() ? 1 : 0;
            }
        }
        return commands >= TELLING_COMMANDS;
    }

    static BadInputException refusal(Path file) {
        return new BadInputException(
                file + ": this is a LAMMPS or LIGGGHTS script, and Ghostband reads a file of key = value lines;"
                        + " docs/lammps.md gives the setting for each command");
    }
}
