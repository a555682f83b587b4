package dev.ghostband.regions.boxes.cell;

import dev.ghostband.regions.boxes.Boxes;
import dev.ghostband.regions.boxes.Spread;
import dev.ghostband.regions.math.CounterRandom;
import java.util.Arrays;

/**
 * Cells about twice a box's size, and the bucket that each belongs to. The grid is tiled with cubes whose cells follow
 * a curve. A bounded grid lays its tiles in rows, with a bucket for each cell. An unbounded one hashes them into a
 * table, so two cells may share a bucket.
 */
final class CellGrid {
    private static final int AXIS_BITS = 21;
    private static final int AXIS_MASK = (1 << AXIS_BITS) - 1;

    private final Curve curve;
    private final boolean hashed;
    private final Spread spread = new Spread();
    private final double[] origins = new double[3];
    private final double[] scales = new double[3];
    private final int[] counts = new int[3];
    private final int[] tileBits = new int[3];
    private final int[] tiles = new int[3];
    private int[] withinTile = {0};
    private int tableBits;
    private int buckets;

    CellGrid(Curve curve, boolean hashed) {
        this.curve = curve;
        this.hashed = hashed;
    }

    void fit(Boxes boxes) {
        spread.of(boxes);
        double left = Math.max(1, boxes.count());
        int active = 0;
        // The most crowded axis goes first, and leaves the cells that it has no use for to the others.
        for (int rank = 2; rank >= 0; rank--) {
            int axis = spread.axis(rank);
            counts[axis] = (int) Math.max(
                    1,
                    Math.min(Math.min(Math.pow(left, 1.0 / (rank + 1)), AXIS_MASK / 4.0), 0.5 / spread.crowding(axis)));
            left /= counts[axis];
            origins[axis] = spread.low(axis);
            scales[axis] = spread.length(axis) > 0 ? Math.min(Double.MAX_VALUE, counts[axis] / spread.length(axis)) : 1;
            active += counts[axis] > 1 ? 1 : 0;
        }
        tile(active);
        buckets = (tiles[0] * tiles[1] * tiles[2]) << tableBits;
        buckets = hashed ? 2 * Integer.highestOneBit(buckets) : buckets;
    }

    private void tile(int active) {
        int least = Arrays.stream(counts).filter(count -> count > 1).min().orElse(1);
        int bits = Math.min(Integer.numberOfTrailingZeros(Integer.highestOneBit(least)), 15 / Math.max(1, active));
        for (int axis = 0; axis < 3; axis++) {
            tileBits[axis] = counts[axis] > 1 ? bits : 0;
            tiles[axis] = ((counts[axis] - 1) >> tileBits[axis]) + 1;
        }
        tableBits = bits * active;
        withinTile = new int[1 << tableBits];
        int[] cell = new int[active];
        for (int place = 0; place < withinTile.length; place++) {
            for (int k = 0; k < active; k++) {
                cell[k] = place >> (bits * (active - 1 - k)) & ((1 << bits) - 1);
            }
            withinTile[place] = curve.index(cell, bits);
        }
    }

    int buckets() {
        return buckets;
    }

    /** The cell's coordinate along an axis. The outermost cells hold all that is beyond. */
    int at(double x, int axis) {
        double cells = (x - origins[axis]) * scales[axis];
        return hashed
                ? Math.max(0, Math.min(AXIS_MASK, (int) (cells + (AXIS_MASK + 1) / 2.0)))
                : Math.max(0, Math.min(counts[axis] - 1, (int) cells));
    }

    static long cell(int x, int y, int z) {
        return ((long) x << AXIS_BITS | y) << AXIS_BITS | z;
    }

    int bucket(int x, int y, int z) {
        int place = (inTile(x, 0) << tileBits[1] | inTile(y, 1)) << tileBits[2] | inTile(z, 2);
        if (hashed) {
            return (int) (CounterRandom.mix(cell(x >> tileBits[0], y >> tileBits[1], z >> tileBits[2]))
                            + withinTile[place])
                    & (buckets - 1);
        }
        return (((x >> tileBits[0]) * tiles[1] + (y >> tileBits[1])) * tiles[2] + (z >> tileBits[2])) << tableBits
                | withinTile[place];
    }

    private int inTile(int coordinate, int axis) {
        return coordinate & ((1 << tileBits[axis]) - 1);
    }
}
