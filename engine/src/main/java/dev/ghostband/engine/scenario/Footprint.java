package dev.ghostband.engine.scenario;

import dev.ghostband.regions.domain.Needs;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.search.Columns;

/**
 * The bytes that the search and the ghosts take for each particle, as measured.
 *
 * @param search the name that users choose it by
 * @param range the reach plus the skin
 */
record Footprint(Grid grid, Needs needs, Kernels kernels, String search, double range) {
    private static final int PAIR_BYTES = 2 * Integer.BYTES;

    double ghosts() {
        int fields =
                1 + dimensions() + needs.refreshed().size() + needs.constant().size();
        return (withGhosts() - 1) * 2 * Double.BYTES * fields;
    }

    /** The list alone, with every entry of it full. */
    double leastList(double pairs) {
        return usesClusters(pairs)
                ? pairs * Long.BYTES / (kernels.clusterSize() * kernels.clusterSize())
                : PAIR_BYTES * pairs;
    }

    /** The lists at their peak, and what the search and the kernels keep. */
    double search(double pairs) {
        if (usesClusters(pairs)) {
            // At worst every cluster has a slot, with three vectors of positions and three of sums, and it has one of
            // weights. Only the entries at the rim of its range are partly empty. Its skin is about twice the usual
            // one.
            double records = 7.0 * Double.BYTES * kernels.lanes() / kernels.clusterSize();
            return (records + 30) * withGhosts() + 3 * leastList(pairs) + Math.min(6 * pairs, 500);
        }
        // A flat list is copied as it grows, and a pruned one is kept beside it.
        return leastList(pairs) * (needs.usesPrunedPairs() ? 2.5 : 2) + withGhosts() * boxSearch(pairs);
    }

    private boolean usesClusters(double pairs) {
        return needs.usesClusters()
                && kernels.clusterSize() > 0
                && search.equals("sweep")
                && Columns.fillsClusters(2 * pairs);
    }

    private double boxSearch(double pairs) {
        if (search.equals("sweep") || needs.reach() == 0) {
            return 0;
        }
        double cube = Double.BYTES * (2.0 * dimensions() + 1);
        double pairsOfCubes = pairs * (1 << dimensions()) / Columns.ballVolume(dimensions(), 1);
        return cube
                + switch (search) {
                    case "all-pairs" -> 0;
                    case "sweep-incremental" -> 200 + 28 * pairsOfCubes;
                    case "sweep-dual", "sweep-segment-tree" -> 220;
                    default -> 150;
                };
    }

    /** Rows for each owned particle. */
    private double withGhosts() {
        return grid.rowsPerParticle(range);
    }

    private int dimensions() {
        return grid.box().dimensions();
    }
}
