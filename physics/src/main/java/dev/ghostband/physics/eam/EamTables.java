package dev.ghostband.physics.eam;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

/** The cubics of a run's types, all in one array. A table's interval k has four coefficients, at the table's start plus 4 k. With one type, the density comes first, and then r φ. */
final class EamTables {
    /** Of a force, in electronvolts per ångström. */
    private static final double FORCE_QUANTUM = 0x1p-36;

    private static final int DENSITY_BITS = 46;

    final double[] cubics;
    final int types;

    /** The starts of tables, by the first type times {@link #types} plus the second: the density that the first gives the second, and their r φ. */
    final int[] densities;

    final int[] pairs;
    final double cutoff;
    final double perDistance;
    final int lastInterval;

    /** The densities' tables are in these. */
    final double densityQuantum;

    final double forceQuantum;

    /** An electronvolt. */
    final double energy;

    private final int[] embeddings;
    private final double perDensity;
    private final int lastDensityInterval;

    /** {@code elements} has the file's number of each type's element. */
    EamTables(EamFile file, List<Integer> elements, double electronvolt) {
        energy = electronvolt;
        types = Set.copyOf(elements).size() == 1 ? 1 : elements.size();
        cutoff = file.cutoff();
        perDistance = 1 / file.distanceStep();
        perDensity = 1 / file.densityStep();
        lastInterval = file.pair(0, 0).size() - 2;
        lastDensityInterval = file.elements().get(0).embedding().size() - 2;
        densityQuantum = Math.scalb(1.0, Math.getExponent(file.densityStep() * lastDensityInterval) - DENSITY_BITS);
        forceQuantum = Math.scalb(FORCE_QUANTUM, Math.getExponent(electronvolt));
        Map<EamFile.Table, Integer> starts = new LinkedHashMap<>();
        Map<EamFile.Table, Double> factors = new HashMap<>();
        int[] length = {0};
        ToIntBiFunction<EamFile.Table, Double> place = (table, factor) -> starts.computeIfAbsent(table, unused -> {
            factors.put(table, factor);
            length[0] += 4 * table.size();
            return length[0] - 4 * table.size();
        });
        densities = IntStream.range(0, types * types)
                .map(k -> place.applyAsInt(
                        file.densities().get(elements.get(k / types)).get(elements.get(k % types)), 1 / densityQuantum))
                .toArray();
        pairs = IntStream.range(0, types * types)
                .map(k -> place.applyAsInt(file.pair(elements.get(k / types), elements.get(k % types)), electronvolt))
                .toArray();
        embeddings = IntStream.range(0, types)
                .map(type ->
                        place.applyAsInt(file.elements().get(elements.get(type)).embedding(), electronvolt))
                .toArray();
        cubics = new double[length[0]];
        starts.forEach((table, start) -> table.toCubics(Objects.requireNonNull(factors.get(table)), cubics, start));
    }

    static double value(double[] c, int at, double t) {
        return Math.fma(Math.fma(Math.fma(c[at + 3], t, c[at + 2]), t, c[at + 1]), t, c[at]);
    }

    /** For each interval. */
    static double slope(double[] c, int at, double t) {
        return Math.fma(Math.fma(1.5 * c[at + 3], t, c[at + 2]), t + t, c[at + 1]);
    }

    /** Past its table it goes on straight. */
    double embedding(int type, double density) {
        double place = density * perDensity;
        int interval = intervalOf(place);
        double t = Math.min(1, place - interval);
        int at = embeddings[type] + 4 * interval;
        return value(cubics, at, t) + (place - interval - t) * slope(cubics, at, t);
    }

    double embeddingSlope(int type, double density) {
        double place = density * perDensity;
        int interval = intervalOf(place);
        return slope(cubics, embeddings[type] + 4 * interval, Math.min(1, place - interval)) * perDensity;
    }

    private int intervalOf(double place) {
        return Math.max(0, Math.min(lastDensityInterval, (int) place));
    }
}
