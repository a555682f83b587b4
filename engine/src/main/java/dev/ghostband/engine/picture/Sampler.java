package dev.ghostband.engine.picture;

import static java.util.Objects.requireNonNull;

import dev.ghostband.regions.math.Dice;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Box;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;

/** Collects the rows of a {@link Picture}. Particles are chosen by their ids, so the same ones are seen from picture to picture. */
public final class Sampler {
    /** About how many particles a picture shows at most. */
    public static final int LIMIT = 50_000;

    /** The channels that are the length of a vector, by its components' prefix. */
    private static final Map<String, String> LENGTHS = Map.of("v", "speed", "w", "spin");

    private static final Pattern UNSEEN = Pattern.compile("id|[fi][xyz]|[vw][yz]");

    private final Dice dice = new Dice(0, "picture");
    private final double share;
    private final List<String> channels = new ArrayList<>();
    private final List<int[]> sources = new ArrayList<>();
    private final double[] origins;
    private float[] rows = new float[1 << 10];
    private int used;

    /** {@code columns} are named as in {@code final.csv}; {@code total} counts the particles that will be offered. */
    public Sampler(List<String> columns, Box box, long total) {
        share = (double) LIMIT / (double) Math.max(1, total);
        for (String column : columns) {
            if (column.matches("[vw]x")) {
                String prefix = column.substring(0, 1);
                channels.add(requireNonNull(LENGTHS.get(prefix)));
                sources.add(Axis.NAMES.stream()
                        .mapToInt(axis -> columns.indexOf(prefix + axis))
                        .filter(cell -> cell >= 0)
                        .toArray());
            } else if (!UNSEEN.matcher(column).matches()) {
                channels.add(column);
                sources.add(new int[] {columns.indexOf(column)});
            }
        }
        origins = channels.stream()
                .mapToInt(Axis.NAMES::indexOf)
                .mapToDouble(axis ->
                        axis >= 0 && axis < box.dimensions() ? box.axis(axis).min() : 0)
                .toArray();
    }

    public boolean wants(long id) {
        return share >= 1 || dice.uniform(id, 0) < share;
    }

    /** {@code cell} gives the particle's value in a column, by the column's number. */
    public void add(IntToDoubleFunction cell) {
        if (used + origins.length > rows.length) {
            rows = Arrays.copyOf(rows, 2 * (used + origins.length));
        }
        for (int channel = 0; channel < origins.length; channel++) {
            int[] cells = sources.get(channel);
            rows[used++] =
                    (float) (cells.length == 1 ? cell.applyAsDouble(cells[0]) - origins[channel] : length(cells, cell));
        }
    }

    private static double length(int[] components, IntToDoubleFunction cell) {
        double square = 0;
        for (int component : components) {
            double value = cell.applyAsDouble(component);
            square += value * value;
        }
        return Math.sqrt(square);
    }

    public List<String> channels() {
        return channels;
    }

    public FloatBuffer rows() {
        return FloatBuffer.wrap(rows, 0, used);
    }
}
