package dev.ghostband.regions.search;

import dev.ghostband.regions.math.Capacity;
import java.util.Arrays;

/** The positions in single precision for the {@link BlockFilter}, laid out as {@link Blocks} has them, in ranges from the region's middle. */
final class SinglePositions {
    /** Coordinates are cut off here, so that their squares stay finite. That only brings particles nearer, so it hides no pair. */
    private static final double FARTHEST = 1e15;

    /** Where unused lanes lie: those of blocks on one side, those of a group on the other. */
    private static final float NOWHERE = 0x1p60f;

    private final Columns columns;
    private final Blocks blocks;
    private final float[] group;
    private float[] positions = {};
    private double error;

    SinglePositions(Columns columns, Blocks blocks) {
        this.columns = columns;
        this.blocks = blocks;
        group = new float[3 * 2 * blocks.lanes()];
    }

    void refresh() {
        positions = positions.length >= blocks.length() ? positions : new float[Capacity.grown(blocks.length())];
        Arrays.fill(positions, 0, blocks.length(), columns.dimensions() == 3 ? NOWHERE : 0);
        for (int block = 0; block < blocks.count() && columns.dimensions() == 2; block++) {
            Arrays.fill(positions, blocks.offset(block), blocks.offset(block) + blocks.lanes(), NOWHERE);
        }
        for (int axis = 0; axis < columns.dimensions(); axis++) {
            convert(columns.coordinates(axis), columns.middle(axis), axis * blocks.lanes());
        }
    }

    private void convert(double[] x, double origin, int shift) {
        int[] offsets = blocks.offsets();
        double scale = 1 / columns.range();
        for (int row = 0, rows = blocks.firstRow(blocks.count()); row < rows; row++) {
            double scaled = (x[row] - origin) * scale;
            positions[offsets[row] + shift] =
                    (float) (Math.abs(scaled) < FARTHEST ? scaled : Math.copySign(FARTHEST, scaled));
        }
    }

    /** Copies these rows, which fill at most two blocks, into {@link #group}. */
    void loadGroup(int firstRow, int endRow) {
        int lanes = blocks.lanes();
        int first = blocks.offsets()[firstRow];
        int size = endRow - firstRow;
        for (int axis = 0; axis < 3; axis++) {
            System.arraycopy(positions, first + axis * lanes, group, 2 * lanes * axis, lanes);
            if (size > lanes) {
                System.arraycopy(positions, first + (3 + axis) * lanes, group, 2 * lanes * axis + lanes, lanes);
            }
        }
        float largest = 0;
        for (int k = 0; k < size; k++) {
            float sum = Math.abs(group[k]) + Math.abs(group[2 * lanes + k]) + Math.abs(group[4 * lanes + k]);
            largest = sum > largest ? sum : largest;
        }
        // Both particles of a pair are rounded, and so is the arithmetic. A neighbour is at most one range farther out.
        error = 8 * Math.ulp(largest + 2);
        Arrays.fill(group, size, 2 * lanes, -NOWHERE);
    }

    /** The filter's limit for pairs of the loaded group that are within this distance. */
    float squared(double distance) {
        double limit = distance / columns.range() + error;
        return (float) (limit * limit);
    }

    float[] positions() {
        return positions;
    }

    float[] group() {
        return group;
    }
}
