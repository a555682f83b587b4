package dev.ghostband.engine.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ghostband.config.text.Lines;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A line that names a table's columns.
 *
 * @param names in lower case, without units; an unnamed column's is empty
 * @param indented whether a blank may stand for an unnamed first column
 */
public record TableHeader(List<String> names, char separator, boolean commented, boolean indented) {
    static final String SEPARATORS = "\t;,| ";

    private static final int MAX_UNIT_LENGTH = 24;

    /** Reads the current line as a header, which it is if it names every {@code required} column. */
    public static Optional<TableHeader> of(Lines lines, List<String> required) {
        String line = lines.text().replace('\u00a0', ' ');
        String lower = line.toLowerCase(Locale.ROOT);
        if (!required.stream().allMatch(lower::contains)) {
            return Optional.empty();
        }
        boolean commented = line.stripLeading().startsWith("#");
        byte[] text = (commented ? line.stripLeading().replaceFirst("#+", "") : line).getBytes(UTF_8);
        Cells cells = new Cells(lines);
        for (int k = 0; k < SEPARATORS.length(); k++) {
            char separator = SEPARATORS.charAt(k);
            // Prose can have more words than a table may have columns.
            boolean prose = separator == Cells.BLANKS && text.length > 2 * Cells.MAX_COLUMNS && commented;
            if (!prose && cells.split(text, 0, text.length, separator, true)) {
                List<String> names =
                        cells.texts().stream().map(TableHeader::plainName).toList();
                if (names.containsAll(required)) {
                    return Optional.of(new TableHeader(names, separator, commented, line.startsWith(" ")));
                }
            }
        }
        return Optional.empty();
    }

    /** {@code X (m)} and {@code x [nm]} are both {@code x}. */
    private static String plainName(String name) {
        int unit = name.endsWith(")") ? name.lastIndexOf('(') : name.endsWith("]") ? name.lastIndexOf('[') : -1;
        boolean hasUnit = unit > 0 && name.length() - unit <= MAX_UNIT_LENGTH;
        return (hasUnit ? name.substring(0, unit) : name).strip().toLowerCase(Locale.ROOT);
    }

    /** The columns up to the last that has a name. */
    int width() {
        int width = names.size();
        while (names.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    TableHeader withIndexColumn() {
        return new TableHeader(Stream.concat(Stream.of(""), names.stream()).toList(), separator, commented, false);
    }
}
