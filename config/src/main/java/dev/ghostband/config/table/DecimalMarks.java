package dev.ghostband.config.table;

import dev.ghostband.config.text.BadInputException;
import java.util.regex.Pattern;

/** Turns a table's decimal commas into points, and refuses a file in which a mark might group thousands instead. */
final class DecimalMarks {
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    /** With both marks in one number, there is no doubt which groups the thousands. */
    private static final Pattern GROUPED = Pattern.compile("[-+]?\\d{1,3}((,\\d{3}){1,9}\\.|(\\.\\d{3}){1,9},)\\d+");

    private final Cells cells;
    private boolean commaIsDecimal;
    private byte mark;
    private long markLine;
    private String markExample = "";

    /** A semicolon between cells is what spreadsheets write where the comma is the decimal mark. */
    DecimalMarks(Cells cells, char separator) {
        this.cells = cells;
        commaIsDecimal = separator == ';';
    }

    void normalise(int cell, String column) {
        int at = cells.findDecimalMark(cell);
        if (at < 0) {
            return;
        }
        byte found = cells.bytes()[at];
        if (found != mark && GROUPED.matcher(cells.text(cell)).matches()) {
            cells.removeAll(cell, found);
            normalise(cell, column);
            return;
        }
        if (mark == 0) {
            mark = found;
            markLine = cells.lines().number();
            markExample = BadInputException.quote(cells.text(cell));
        } else if (found != mark) {
            throw cells.problem(
                    column,
                    BadInputException.quote(cells.text(cell)) + " and " + markExample + " on line " + markLine
                            + " mix points and commas; use one decimal mark, and no thousands separator");
        }
        if (found == ',') {
            commaIsDecimal =
                    commaIsDecimal || !THOUSANDS.matcher(cells.text(cell)).matches();
            cells.bytes()[at] = '.';
        }
    }

    /** Called after the last row, when all the evidence is in. */
    void finish() {
        if (mark == ',' && !commaIsDecimal) {
            throw cells.lines()
                    .problemAt(
                            markLine,
                            "the comma in " + markExample
                                    + " may be a decimal mark or a thousands separator; save the file with points, or with semicolons between cells");
        }
    }
}
