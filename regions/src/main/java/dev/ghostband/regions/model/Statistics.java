package dev.ghostband.regions.model;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/**
 * What is known of the whole system at one step.
 *
 * @param columns the row of {@code stats.csv}, in order
 * @param jumps see {@link Tally#JUMPS}
 */
public record Statistics(Map<String, Double> columns, double jumps) {
    public static final Statistics NONE = new Statistics(Map.of(), 0);

    public double get(String column) {
        return requireNonNull(columns.get(column), column);
    }

    public long particles() {
        return (long) get(Tally.PARTICLES);
    }

    public double kinetic() {
        return get(Tally.KINETIC);
    }

    public double potential() {
        return get(Tally.POTENTIAL);
    }
}
