package dev.ghostband.engine.format.csv;

import dev.ghostband.config.log.Log;
import dev.ghostband.config.table.Cells;
import dev.ghostband.config.table.Table;
import dev.ghostband.config.text.Lines;
import dev.ghostband.regions.boxes.BoxSearch;
import dev.ghostband.regions.boxes.Boxes;
import dev.ghostband.regions.math.KeyOrder;
import dev.ghostband.regions.space.Axis;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;

/** A table of boxes, in the order of their ids. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
public record BoxTable(Boxes boxes, long[] ids) {
    public static BoxTable read(Lines lines) {
        Table table = new Table(lines, List.of("xmin", "ymin", "xmax", "ymax"));
        boolean solid = table.column("zmin") >= 0;
        if (solid != table.column("zmax") >= 0) {
            throw lines.problemAt(table.headerLine(), "give both zmin and zmax, or neither");
        }
        int dimensions = solid ? 3 : 2;
        String[] names = Stream.of("min", "max")
                .flatMap(end -> Axis.NAMES.stream().limit(dimensions).map(axis -> axis + end))
                .toArray(String[]::new);
        int[] cells = Arrays.stream(names).mapToInt(table::numberColumn).toArray();
        int idCell = table.numberColumn("id");
        List<String> ignored = table.names().stream()
                .filter(name ->
                        !name.isEmpty() && !name.equals("id") && !List.of(names).contains(name))
                .limit(20)
                .toList();
        if (!ignored.isEmpty()) {
            Log.warn("ignored", lines.name() + " has columns that are not used: " + String.join(", ", ignored));
        }

        double[] corners = {};
        LongArrayList ids = new LongArrayList();
        IntArrayList lineOf = new IntArrayList();
        while (table.nextRow()) {
            if (ids.size() == BoxSearch.MAX_BOXES) {
                throw lines.problem("more than the limit of " + BoxSearch.MAX_BOXES + " boxes");
            }
            int at = ids.size() * names.length;
            corners =
                    at < corners.length ? corners : Arrays.copyOf(corners, (ids.size() * 3 / 2 + 1024) * names.length);
            readBox(table.cells(), cells, names, corners, at);
            ids.addLong(idCell < 0 ? ids.size() + 1 : table.cells().whole(idCell, "id"));
            lineOf.addInt((int) lines.number());
        }
        long[] byRow = ids.toLongArray();
        KeyOrder order = new KeyOrder(byRow, byRow.length);
        order.firstRepeat().ifPresent(k -> {
            throw lines.problemAt(
                    lineOf.getInt(order.row(k)),
                    "the id " + byRow[order.row(k)] + " is repeated; it is also on line "
                            + lineOf.getInt(order.row(k - 1)));
        });
        int[] rows = IntStream.range(0, byRow.length).map(order::row).toArray();
        return new BoxTable(
                new Boxes(dimensions).of(corners, rows.length).select(rows),
                Arrays.stream(rows).mapToLong(row -> byRow[row]).toArray());
    }

    private static void readBox(Cells row, int[] cells, String[] names, double[] corners, int at) {
        int dimensions = cells.length / 2;
        for (int k = 0; k < cells.length; k++) {
            corners[at + k] = row.number(cells[k], names[k]);
            if (k >= dimensions && corners[at + k] < corners[at + k - dimensions]) {
                throw row.problem(names[k], "is below " + names[k - dimensions] + ", so the box is inverted");
            }
        }
    }
}
