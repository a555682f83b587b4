package dev.ghostband.regions.crew;

import dev.ghostband.regions.search.Columns;

/** Chooses the skin. A thick one makes every step test more pairs; a thin one makes searches frequent. */
final class Skin {
    /** What a search costs for each particle and for each pair that it lists, in tests of a listed pair. */
    private static final double SEARCH_PER_PARTICLE = 40;

    private static final double SEARCH_PER_PAIR = 4;
    private static final double THINNEST = 0.02;
    private static final double THICKEST = 16;

    private Skin() {}

    /** {@code stride} is how far the fastest particle moves in a step. A density of 0 asks for the thickest. */
    static double cheapest(int dimensions, double reach, double density, double stride) {
        double best = 0;
        double leastCost = Double.POSITIVE_INFINITY;
        for (double ratio = THINNEST; ratio <= THICKEST; ratio *= 1.15) {
            double pairs = density * Columns.ballVolume(dimensions, reach * (1 + ratio)) / 2;
            double searchesPerStep = Math.min(1, 2 * stride / (reach * ratio));
            double cost = pairs + searchesPerStep * (SEARCH_PER_PARTICLE + SEARCH_PER_PAIR * pairs);
            if (cost <= leastCost) {
                leastCost = cost;
                best = reach * ratio;
            }
        }
        return best;
    }
}
