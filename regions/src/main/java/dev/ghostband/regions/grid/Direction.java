package dev.ghostband.regions.grid;

import java.util.List;

/** The eight neighbours of a region, and the region itself, which is its own neighbour across a periodic z. */
public enum Direction {
    SOUTH_WEST,
    SOUTH,
    SOUTH_EAST,
    WEST,
    HERE,
    EAST,
    NORTH_WEST,
    NORTH,
    NORTH_EAST;

    public static final List<Direction> ALL = List.of(values());

    /** Each side is -1, 0 or 1. */
    public static Direction of(int sideX, int sideY) {
        return ALL.get(sideX + 1 + 3 * (sideY + 1));
    }

    @SuppressWarnings("EnumOrdinal") // The constants are laid out as the three rows of a compass.
    public int index() {
        return ordinal();
    }

    public int side(int axis) {
        return (axis == 0 ? index() % 3 : index() / 3) - 1;
    }
}
