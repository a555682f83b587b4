package dev.ghostband.regions.boxes.column;

import dev.ghostband.regions.boxes.Boxes;
import dev.ghostband.regions.boxes.Spread;

/**
 * Maps coordinates to 30-bit integers, and those to columns. Its axes are numbered 0 and 1 across the columns and 2
 * along them. The map never reverses an order, so boxes that are apart or strictly overlap as integers do so as
 * doubles too; only a tie must be looked up.
 */
final class ColumnGrid {
    static final int BITS = 30;
    static final int GREATEST = (1 << BITS) - 1;

    /** So many boxes sort within the cache. */
    private static final double BOXES_PER_COLUMN = 900;

    /** So many candidates mostly fit one vector. */
    private static final double CANDIDATES_PER_BOX = 5;

    /** In box sizes. A narrower column would cost more in copies than it saves in tests. */
    private static final double LEAST_WIDTH = 2.5;

    private static final double MARGIN = 0.02;

    private final Spread spread = new Spread();
    private final int[] axes = new int[3];
    private final double[] origins = new double[3];
    private final double[] scales = new double[3];
    private final int[] counts = new int[2];

    void fit(Boxes boxes) {
        spread.of(boxes);
        for (int k = 0; k < 3; k++) {
            int axis = spread.axis((k + 1) % 3);
            double length = spread.length(axis) * (1 + 2 * MARGIN);
            axes[k] = axis;
            origins[k] = spread.low(axis) - MARGIN * spread.length(axis);
            scales[k] = length > 0 ? Math.min(Double.MAX_VALUE, GREATEST / length) : 1;
        }
        double wanted = boxes.count()
                * Math.max(1 / BOXES_PER_COLUMN, Math.min(1.0 / 16, spread.crowding(axes[2]) / CANDIDATES_PER_BOX));
        counts[1] = fitting(Math.sqrt(wanted), axes[1]);
        counts[0] = fitting(wanted / counts[1], axes[0]);
    }

    private int fitting(double wanted, int axis) {
        return (int) Math.max(1, Math.min(wanted, 1 / (LEAST_WIDTH * spread.crowding(axis))));
    }

    /** For boxes that cover more columns than the sample suggested. */
    void coarsen() {
        counts[0] = (counts[0] + 1) / 2;
        counts[1] = (counts[1] + 1) / 2;
    }

    int low(Boxes boxes, int box, int k) {
        return map(boxes.min(box, axes[k]), k);
    }

    /** An axis that flat boxes lack is filled by each, so that it gives no ties. */
    int high(Boxes boxes, int box, int k) {
        return axes[k] < boxes.dimensions() ? map(boxes.max(box, axes[k]), k) : GREATEST;
    }

    private int map(double x, int k) {
        return Math.max(0, Math.min(GREATEST, (int) ((x - origins[k]) * scales[k])));
    }

    int bin(int mapped, int k) {
        return (int) (((long) mapped * counts[k]) >> BITS);
    }

    int column(int firstBin, int secondBin) {
        return firstBin * counts[1] + secondBin;
    }

    /** The least mapped coordinate in a column, along an axis across it. */
    int edge(int column, int k) {
        long bin = k == 0 ? column / counts[1] : column % counts[1];
        return (int) (((bin << BITS) + counts[k] - 1) / counts[k]);
    }

    /** A bit for each axis across the columns on which a box starts at or after the column's edge. */
    static int startsFrom(int firstLow, int firstEdge, int secondLow, int secondEdge) {
        return (~(firstLow - firstEdge) >>> 31) | (~(secondLow - secondEdge) >>> 31 << 1);
    }

    int columns() {
        return counts[0] * counts[1];
    }
}
