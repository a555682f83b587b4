package dev.ghostband.regions.search;

import dev.ghostband.regions.math.Capacity;
import java.util.Arrays;

/**
 * A copy of a region's positions in blocks of one vector's width: all x, then all y, then all z. A block holds
 * consecutive particles of one column, so a kernel loads whole vectors and gathers nothing. A column's owned
 * particles make one <em>stack</em> of blocks, and its ghosts another.
 */
public final class Blocks {
    /** Where the first block starts, so that every vector is on one cache line. */
    private static final int FIRST_OFFSET = Capacity.DOUBLES_TO_CACHE_LINE;

    private final Columns columns;
    private final int lanes;
    private double[] positions = {};
    private int[] offsets = {};
    private int[] firstRows = {};
    private int[] stackStarts = {};
    private double[] bottoms = {};
    private double[] tops = {};

    /** By stack: the least and greatest x, and in three dimensions y. */
    private double[] footprints = {};

    private int count;
    private double nowhere;

    Blocks(Columns columns, int lanes) {
        this.columns = columns;
        this.lanes = lanes;
    }

    /** Cuts the columns into blocks: those of owned particles, then those of ghosts. */
    void layOut() {
        int stacks = 2 * columns.count();
        int rows = columns.particles().size() + columns.particles().ghosts();
        stackStarts = Capacity.atLeast(stackStarts, stacks + 1L);
        footprints = Capacity.atLeast(footprints, 4L * stacks);
        firstRows = Capacity.atLeast(firstRows, rows / lanes + stacks + 1L);
        bottoms = Capacity.atLeast(bottoms, firstRows.length);
        tops = Capacity.atLeast(tops, firstRows.length);
        offsets = Capacity.atLeast(offsets, rows);
        count = 0;
        for (int column = 0; column < columns.count(); column++) {
            cut(column, columns.ownedStart(column), columns.ownedStart(column + 1));
        }
        for (int column = 0; column < columns.count(); column++) {
            cut(ghostsOf(column), columns.ghostStart(column), columns.ghostStart(column + 1));
        }
        stackStarts[stacks] = count;
        firstRows[count] = rows;
        positions = Capacity.atLeast(positions, Capacity.maskable(FIRST_OFFSET + 3L * lanes * count));
        fillSpareLanes(stacks);
    }

    private void cut(int stack, int from, int to) {
        double[] heights = columns.coordinates(columns.dimensions() - 1);
        stackStarts[stack] = count;
        for (int row = from; row < to; row += lanes) {
            int size = Math.min(lanes, to - row);
            for (int lane = 0; lane < size; lane++) {
                offsets[row + lane] = offset(count) + lane;
            }
            bottoms[count] = heights[row];
            tops[count] = heights[row + size - 1];
            firstRows[count++] = row;
        }
        for (int axis = 0; axis < columns.dimensions() - 1; axis++) {
            measure(columns.coordinates(axis), from, to, 4 * stack + 2 * axis);
        }
    }

    private void measure(double[] x, int from, int to, int at) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (int row = from; row < to; row++) {
            min = x[row] < min ? x[row] : min;
            max = x[row] > max ? x[row] : max;
        }
        footprints[at] = min;
        footprints[at + 1] = max;
    }

    /** They hold a point out of everyone's range, yet not so far that powers of its distance underflow. */
    private void fillSpareLanes(int stacks) {
        double farthest = Double.NEGATIVE_INFINITY;
        for (int stack = 0; stack < stacks; stack++) {
            farthest = Math.max(farthest, footprints[4 * stack + 1]);
        }
        nowhere = farthest + Math.abs(farthest) + 4 * columns.range();
        // Only the last blocks may be too near the end of the particles' arrays to be copied as vectors, which fills
        // the spare lanes.
        for (int block = Math.max(0, count - lanes); block < count; block++) {
            Arrays.fill(positions, offset(block), offset(block + 1), 0);
            Arrays.fill(positions, offset(block), offset(block) + lanes, nowhere);
        }
    }

    /** Copies in the particles' present positions. */
    public void refresh() {
        for (int axis = 0; axis < columns.dimensions(); axis++) {
            double[] x = columns.coordinates(axis);
            int whole = wholeBlocks(x.length, count);
            BlockCopies.spreadByVectors(
                    x, firstRows, whole, positions, offset(0) + axis * lanes, axis == 0 ? nowhere : 0);
            for (int row = firstRows[whole]; row < firstRows[count]; row++) {
                positions[offsets[row] + axis * lanes] = x[row];
            }
        }
    }

    /**
     * Adds the owned particles' sums along one axis to {@code into}, and clears them.
     *
     * @param sums in units of {@code quantum}, a power of two, and laid out like the positions. They are 0 in the spare lanes
     */
    public void collect(long[] sums, int axis, double quantum, double[] into) {
        int owned = stackStarts[columns.count()];
        int whole = wholeBlocks(into.length, owned);
        for (int block = 0; block < owned; block++) {
            block = BlockCopies.collectByVectors(
                    sums, offset(0) + axis * lanes, firstRows, block, whole, quantum, into);
            for (int row = firstRows[block]; block < owned && row < firstRows[block + 1]; row++) {
                into[row] += (double) sums[offsets[row] + axis * lanes] * quantum;
                sums[offsets[row] + axis * lanes] = 0;
            }
        }
    }

    /** How many of the first {@code blocks} can be read as whole vectors from an array of rows of this length. */
    private int wholeBlocks(int length, int blocks) {
        int whole = blocks;
        while (whole > 0 && firstRows[whole - 1] + lanes > length) {
            whole--;
        }
        return whole;
    }

    /** An x that is out of every particle's range. */
    double nowhere() {
        return nowhere;
    }

    int count() {
        return count;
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

    /** The stack of a column's ghosts. That of its owned particles has the column's own number. */
    int ghostsOf(int column) {
        return columns.count() + column;
    }

    /** The next stack's is the end. */
    int firstBlock(int stack) {
        return stackStarts[stack];
    }

    /** The height of each block's lowest particle. */
    double[] bottoms() {
        return bottoms;
    }

    double[] tops() {
        return tops;
    }

    /** The square of the distance between two stacks, seen from above; infinite if one is empty. */
    double squaredGap(int stack, int other) {
        double sum = 0;
        for (int at = 0; at < 2 * (columns.dimensions() - 1); at += 2) {
            double below = footprints[4 * stack + at] - footprints[4 * other + at + 1];
            double above = footprints[4 * other + at] - footprints[4 * stack + at + 1];
            double gap = Math.max(0, Math.max(below, above));
            sum += gap * gap;
        }
        return sum;
    }
}
