package dev.ghostband.engine.api;

import dev.ghostband.engine.run.EmbeddedRun;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One sample of a measure: the rows that its CSV file gets at one step. Immutable. */
public final class MeasureTable {
    private final EmbeddedRun.Sample sample;

    MeasureTable(EmbeddedRun.Sample sample) {
        this.sample = sample;
    }

    /** The step at which it was taken; for a mean, that of the last sample in it. */
    public long step() {
        return sample.step();
    }

    /** The simulated time of that step. */
    public double time() {
        return sample.time();
    }

    /** How many rows it has. */
    public int size() {
        return sample.table().rows();
    }

    /** The file's columns after the step and the time. */
    public List<String> columnNames() {
        return List.copyOf(sample.table().columns().keySet());
    }

    /** Whether a column holds names, as {@code wall} does where a grain touches one. */
    public boolean isText(String name) {
        return cells(name).anyMatch(cell -> cell instanceof String text && !text.isEmpty());
    }

    /**
     * A new array with one number for each row, and NaN for a cell that holds none.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public double[] column(String name) {
        return cells(name)
                .mapToDouble(cell -> cell instanceof Number number ? number.doubleValue() : Double.NaN)
                .toArray();
    }

    /**
     * A column's cells as text, which keeps every digit of an id.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public List<String> text(String name) {
        return cells(name).map(String::valueOf).toList();
    }

    private Stream<Object> cells(String name) {
        IntFunction<Object> column = sample.table().columns().get(name);
        if (column == null) {
            throw new IllegalArgumentException("there is no column '" + name + "'; there are " + columnNames());
        }
        return IntStream.range(0, size()).mapToObj(column);
    }
}
