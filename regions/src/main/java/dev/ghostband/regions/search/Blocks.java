package dev.ghostband.regions.search;

import dev.ghostband.regions.math.Capacity;
import java.util.Arrays;

/**
 * A copy of a region's positions in blocks of one vector's width: all x, then all y, then all z. A block holds
 * consecutive particles of one column, so a kernel loads whole vectors and gathers nothing.
 */
public final class Blocks {
    /** Where the first block starts, so that every vector is on one cache line. */
    private static final int FIRST_OFFSET = Capacity.DOUBLES_TO_CACHE_LINE;

    private static final int BOUNDS = 6;

    private final Columns columns;
    private final int lanes;
    private double[] positions = {};
    private int[] offsets = {};
    private int[] firstRows = {};
    private int[] columnStarts = {};
    private double[] bounds = {};
    private int count;

    Blocks(Columns columns, int lanes) {
        this.columns = columns;
        this.lanes = lanes;
    }

    /** Cuts the columns into blocks: those of owned particles, then those of ghosts. */
    void layOut() {
        int runs = 2 * columns.count();
        int rows = columns.particles().size() + columns.particles().ghosts();
        columnStarts = Capacity.atLeast(columnStarts, runs + 1L);
        firstRows = Capacity.atLeast(firstRows, rows / lanes + runs + 1L);
        offsets = Capacity.atLeast(offsets, rows);
        count = 0;
        for (int column = 0; column < columns.count(); column++) {
            cut(column, columns.ownedStart(column), columns.ownedStart(column + 1));
        }
        for (int column = 0; column < columns.count(); column++) {
            cut(columns.count() + column, columns.ghostStart(column), columns.ghostStart(column + 1));
        }
        columnStarts[runs] = count;
        firstRows[count] = rows;
        positions = Capacity.atLeast(positions, FIRST_OFFSET + 3L * lanes * count);
        bounds = Capacity.atLeast(bounds, (long) BOUNDS * count);
        double farthest = Double.NEGATIVE_INFINITY;
        for (int block = 0; block < count; block++) {
            measure(block);
            farthest = Math.max(farthest, bounds[BOUNDS * block + 1]);
        }
        // Spare lanes hold a point out of everyone's range, yet not so far that powers of its distance underflow.
        Arrays.fill(positions, 0, length(), 0);
        double nowhere = farthest + Math.abs(farthest) + 4 * columns.range();
        for (int block = 0; block < count; block++) {
            Arrays.fill(
                    positions, offset(block) + firstRows[block + 1] - firstRows[block], offset(block) + lanes, nowhere);
        }
    }

    private void cut(int run, int from, int to) {
        columnStarts[run] = count;
        for (int row = from; row < to; row += lanes) {
            for (int lane = 0; lane < lanes && row + lane < to; lane++) {
                offsets[row + lane] = offset(count) + lane;
            }
            firstRows[count++] = row;
        }
    }

    private void measure(int block) {
        for (int axis = 0; axis < columns.dimensions(); axis++) {
            double[] x = columns.coordinates(axis);
            double min = x[firstRows[block]];
            double max = min;
            for (int row = firstRows[block] + 1; row < firstRows[block + 1]; row++) {
                min = Math.min(min, x[row]);
                max = Math.max(max, x[row]);
            }
            bounds[BOUNDS * block + 2 * axis] = min;
            bounds[BOUNDS * block + 2 * axis + 1] = max;
        }
    }

    /** Copies in the particles' present positions. */
    public void refresh() {
        for (int axis = 0; axis < columns.dimensions(); axis++) {
            spread(columns.coordinates(axis), positions, axis);
        }
    }

    private void spread(double[] values, double[] into, int axis) {
        int[] places = offsets;
        int shift = axis * lanes;
        for (int row = 0, rows = firstRows[count]; row < rows; row++) {
            into[places[row] + shift] = values[row];
        }
    }

    public double[] positions() {
        return positions;
    }

    /** How much of {@link #positions} is in use. */
    public int length() {
        return offset(count);
    }

    /** Where each row's x is; its y and z follow at steps of {@link #lanes}. */
    public int[] offsets() {
        return offsets;
    }

    public int lanes() {
        return lanes;
    }

    int offset(int block) {
        return FIRST_OFFSET + 3 * lanes * block;
    }

    int blockAt(int offset) {
        return (offset - FIRST_OFFSET) / (3 * lanes);
    }

    /** The next block's is the end. */
    int firstRow(int block) {
        return firstRows[block];
    }

    /** The first block of a column's owned particles or ghosts; the next column's is the end. */
    int firstBlock(int column, boolean ghosts) {
        return columnStarts[ghosts ? columns.count() + column : column];
    }

    double min(int block, int axis) {
        return bounds[BOUNDS * block + 2 * axis];
    }

    double max(int block, int axis) {
        return bounds[BOUNDS * block + 2 * axis + 1];
    }
}
