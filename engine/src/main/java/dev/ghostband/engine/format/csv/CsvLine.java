package dev.ghostband.engine.format.csv;

import java.util.List;
import java.util.regex.Pattern;

/** Splits a line of a CSV file that Ghostband wrote. A user's table, which may be in any dialect, goes through {@link CsvReader}. */
public final class CsvLine {
    /** A comma is outside quotes if an even number of them follows it. */
    private static final Pattern SEPARATOR = Pattern.compile(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)");

    private CsvLine() {}

    /** The cells keep their quotes, so joining them with commas gives the line again. */
    public static List<String> cells(String line) {
        // The pattern scans the rest of the line at each comma, and most lines have no quote.
        return List.of(line.indexOf('"') < 0 ? line.split(",", -1) : SEPARATOR.split(line, -1));
    }
}
