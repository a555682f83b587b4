package dev.ghostband.regions.boxes.cell;

/** An order of a grid's cells. Along a space-filling curve, cells that are near in space are near in memory. */
public enum Curve {
    HILBERT,
    MORTON,

    /** Cells row by row, and the boxes left as they came. */
    NONE;

    /** The place of a cell in a cube of side {@code 1 << bits}. */
    int index(int[] cell, int bits) {
        int dimensions = cell.length;
        int index = 0;
        if (this == NONE) {
            for (int coordinate : cell) {
                index = index << bits | coordinate;
            }
            return index;
        }
        // The Hilbert curve is the Morton curve with each sub-cube turned and mirrored, then read in Gray code.
        int mirror = 0;
        int turn = 0;
        for (int bit = bits - 1; bit >= 0; bit--) {
            int corner = 0;
            for (int axis = 0; axis < dimensions; axis++) {
                corner |= (cell[axis] >> bit & 1) << axis;
            }
            if (this == HILBERT) {
                int gray = rotateLeft(corner ^ mirror, dimensions - (turn + 1) % dimensions, dimensions);
                corner = gray ^ gray >> 1 ^ gray >> 2;
                int entered = corner == 0 ? 0 : (corner - 1) & ~1;
                mirror ^= rotateLeft(entered ^ entered >> 1, (turn + 1) % dimensions, dimensions);
                turn += 1 + (corner == 0 ? 0 : Integer.numberOfTrailingZeros(~((corner - 1) | 1)));
            }
            index = index << dimensions | corner;
        }
        return index;
    }

    private static int rotateLeft(int value, int by, int width) {
        return (value << by | value >> (width - by)) & ((1 << width) - 1);
    }
}
