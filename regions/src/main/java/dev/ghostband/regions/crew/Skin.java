package dev.ghostband.regions.crew;

import dev.ghostband.regions.search.Columns;
import dev.ghostband.regions.search.PrunedPairs;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Box;

/** Chooses the skin. A thick one makes every step test more pairs; a thin one makes searches frequent. */
final class Skin {
    /** What a search costs for each particle and for each pair that it lists, in tests of a listed pair. */
    private static final double SEARCH_PER_PARTICLE = 40;

    private static final double SEARCH_PER_PAIR = 3;
    private static final double THINNEST = 0.02;
    private static final double THICKEST = 16;

    private Skin() {}

    /** {@code stride} is how far the fastest particle moves in a step. A density of 0 asks for the thickest. */
    static double cheapest(int dimensions, Needs needs, double density, double stride) {
        double reach = needs.reach();
        double best = 0;
        double leastCost = Double.POSITIVE_INFINITY;
        for (double ratio = THINNEST; ratio <= THICKEST; ratio *= 1.15) {
            double pairs = density * Columns.ballVolume(dimensions, reach * (1 + ratio)) / 2;
            double searchesPerStep = Math.min(1, 2 * stride / (reach * ratio));
            boolean pruned = needs.prunes() && !(needs.blocks() && Columns.fillsBlocks(2 * pairs));
            double tests =
                    pruned ? pairs * PrunedPairs.shareTested(dimensions, reach, reach * (1 + ratio), stride) : pairs;
            double cost = tests + searchesPerStep * (SEARCH_PER_PARTICLE + SEARCH_PER_PAIR * pairs);
            if (cost <= leastCost) {
                leastCost = cost;
                best = reach * ratio;
            }
        }
        return best;
    }

    /** The skin within which a particle has this many {@code partners}, yet from a quarter of the reach to the box's length. */
    static double holding(Box box, double reach, double density, double partners) {
        double range = Math.pow(partners / (density * Columns.ballVolume(box.dimensions(), 1)), 1.0 / box.dimensions());
        double longest = box.axes().stream().mapToDouble(Axis::length).max().orElseThrow();
        return Math.max(reach / 4, Math.min(longest, range - reach));
    }
}
