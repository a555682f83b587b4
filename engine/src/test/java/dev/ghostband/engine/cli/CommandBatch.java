package dev.ghostband.engine.cli;

import java.nio.file.Path;

/** Runs several command lines in one JVM, each given as one argument with tabs between its words, and prints their logs. */
public final class CommandBatch {
    private CommandBatch() {}

    public static void main(String[] lines) {
        for (String line : lines) {
            System.out.print(new Cli(Path.of(""))
                    .execute(line.split("\t", -1))
                    .succeeded()
                    .log());
        }
    }
}
