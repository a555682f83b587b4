package dev.ghostband.physics.step;

import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** What a measure has to say at one step. The engine knows the file formats. */
public sealed interface Report {
    /** The stem of the file's name. */
    String name();

    /** The formats. A series has one file for each step, in a folder of the report's name, and an index. */
    enum Kind {
        TABLE,
        IMAGE_SERIES,
        CELL_SERIES
    }

    /** A file that reports will go to. */
    record File(String name, Kind kind) {}

    /** Rows to append to a CSV file. Each column gives a row's number or text. Unless it has its own {@code step} and {@code time}, the present ones come first. */
    record Table(String name, int rows, Map<String, IntFunction<Object>> columns) implements Report {}

    /** Values in the cells of a regular grid over the box, with x varying fastest. */
    record Image(String name, Box box, List<Integer> cells, List<Array> arrays) implements Report {}

    /**
     * Values on lines or triangles.
     *
     * @param corners of each cell: 2 or 3
     * @param points gives the corners of all cells, one cell after the other
     */
    record Cells(String name, int count, int corners, IntFunction<Vector3> points, List<Array> arrays)
            implements Report {}

    /** A quantity of each cell, with a function of the cell's number for each component. */
    record Array(String name, List<IntToDoubleFunction> components) {}
}
