package dev.ghostband.config.table;

import dev.ghostband.config.log.Log;
import dev.ghostband.config.text.Lines;
import java.util.List;
import java.util.stream.IntStream;

/** Watches a table's rows for what would be lost unseen: values under no name, and the end of a file that is cut off. */
final class TableLosses {

    private final Cells cells;

    private int[] unnamed;

    TableLosses(Cells cells, TableHeader header) {
        this.cells = cells;

        List<String> names = header.names();
        // An unnamed first column is an index.
        unnamed = IntStream.range(1, names.size())
                .filter(cell -> names.get(cell).isEmpty())
                .toArray();
    }

    void examineRow() {
        Lines lines = cells.lines();
        for (int cell : unnamed) {
            if (cell < cells.count() && !cells.isEmpty(cell) && cells.first(cell) != '#') {
                Log.warn(
                        "ignored",
                        lines.name() + ":" + lines.number() + " has a value in column " + (cell + 1)
                                + ", which is not read as the header gives it no name");
                unnamed = new int[0];
                break;
            }
        }
        cells.requireUncut();
    }
}
