package dev.ghostband.regions.search;

import static dev.ghostband.regions.search.Clusters.SIZE;

import dev.ghostband.regions.math.Capacity;

/**
 * The positions in single precision for the {@link ClusterFilter}, in ranges from the region's middle. A cluster has all x, then all y,
 * then all z, and its last particle fills it up.
 */
final class SinglePositions {
    /** Coordinates are cut off here, so that their squares stay finite. That only brings particles nearer, so it hides no pair. */
    private static final double FARTHEST = 1e15;

    private static final int STRIDE = 4 * SIZE;

    private final Columns columns;
    private final Clusters clusters;
    private float[] positions = {};

    SinglePositions(Columns columns, Clusters clusters) {
        this.columns = columns;
        this.clusters = clusters;
    }

    /** Where a cluster's numbers begin. They lie on one cache line. */
    static int placeOf(int cluster) {
        return STRIDE * (cluster & Clusters.NUMBER_MASK) + Capacity.FLOATS_TO_CACHE_LINE;
    }

    void refresh() {
        positions = Capacity.atLeast(positions, Capacity.FLOATS_TO_CACHE_LINE + (clusters.count() + 1L) * STRIDE);
        for (int axis = 0; axis < columns.dimensions(); axis++) {
            convert(columns.coordinates(axis), columns.middle(axis), axis * SIZE);
        }
    }

    private void convert(double[] x, double origin, int shift) {
        int[] firstRows = clusters.firstRows();
        double scale = 1 / columns.range();
        for (int cluster = 0, count = clusters.count(); cluster < count; cluster++) {
            int first = firstRows[cluster];
            int last = firstRows[cluster + 1] - 1;
            for (int member = 0; member < SIZE; member++) {
                double scaled = (x[Math.min(first + member, last)] - origin) * scale;
                positions[placeOf(cluster) + shift + member] =
                        (float) (Math.abs(scaled) < FARTHEST ? scaled : Math.copySign(FARTHEST, scaled));
            }
        }
    }

    /** In ranges, the most that a distance from this cluster is off. Both particles of a pair are rounded, and so is the arithmetic. */
    double errorNear(int cluster) {
        int at = placeOf(cluster);
        float farthest = Math.abs(positions[at]) + Math.abs(positions[at + SIZE]) + Math.abs(positions[at + 2 * SIZE]);
        return 8 * Math.ulp(farthest + (float) (3 * (Clusters.SPAN + 1)));
    }

    float[] positions() {
        return positions;
    }
}
