package dev.ghostband.config.table;

import dev.ghostband.config.text.Lines;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The last cells of the most recent rows. Many whole files lack a last line break, so that alone is no sign of a cut. A last
 * cell that falls short of the pattern of those above it is one.
 */
final class LastCells {
    private static final int ROWS = 8;

    /** A number of this length has lost nothing that matters, unless it was its exponent. */
    private static final int AMPLE_LENGTH = 12;

    /** Cells of one length are a pattern if so many characters bear it out. */
    private static final int CHARACTERS_OF_A_PATTERN = 12;

    /** Among numbers that are this long, hardly one in a thousand has so many digits fewer. */
    private static final int LONG_NUMBER = 6;

    private static final int MISSING_DIGITS = 3;

    private static final int LONGEST_KEPT = 32;
    private static final Pattern EXPONENT = Pattern.compile("(?<=[\\d.])[eEdD][-+]?(\\d*)$");

    private final byte[][] cells = new byte[ROWS][LONGEST_KEPT];
    private final int[] lengths = new int[ROWS];
    private long rows;

    void add(byte[] bytes, int start, int end) {
        int slot = (int) (rows++ % ROWS);
        lengths[slot] = Math.min(LONGEST_KEPT, end - start);
        System.arraycopy(bytes, start, cells[slot], 0, lengths[slot]);
    }

    void clear() {
        rows = 0;
    }

    boolean suggestCut(String cell) {
        String last = unsigned(cell);
        List<String> above = IntStream.range(0, (int) Math.min(ROWS, rows))
                .mapToObj(slot -> unsigned(Lines.decode(cells[slot], 0, lengths[slot])))
                .toList();
        if (above.isEmpty()) {
            return false;
        }
        if (above.stream().allMatch(other -> exponentDigits(other) > exponentDigits(last))) {
            return !last.equals("0") && !last.equals("0.0");
        }
        int length = above.get(0).length();
        boolean shorter = last.length() < Math.min(length, AMPLE_LENGTH);
        boolean repeated = above.stream().allMatch(other -> other.equals(above.get(0)) && other.startsWith(last));
        boolean even = above.stream().allMatch(other -> other.length() == length)
                && length > 3
                && above.size() * length >= CHARACTERS_OF_A_PATTERN;
        boolean allLonger = above.stream()
                .allMatch(other -> other.length() >= Math.max(LONG_NUMBER, last.length() + MISSING_DIGITS));
        return shorter && above.size() > 1 && (repeated || even || allLonger);
    }

    private static String unsigned(String number) {
        return number.replaceFirst("^[-+]", "");
    }

    private static int exponentDigits(String number) {
        Matcher exponent = EXPONENT.matcher(number);
        return exponent.find() ? exponent.group(1).length() : 0;
    }
}
