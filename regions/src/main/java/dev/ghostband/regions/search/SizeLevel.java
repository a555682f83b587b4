package dev.ghostband.regions.search;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;
import java.util.Arrays;

/** The spheres of one class of size, sorted into a grid of cells that suit them. The cells of a column are consecutive. */
final class SizeLevel {
    private static final int CELLS_PER_SPHERE = 4;

    /** A sphere's x, y, z and radius. In two dimensions the plane is x and z, so that columns still run along the last axis. */
    private static final int WIDTH = 4;

    private final IntList members = new IntList();
    private final double[] origin = new double[3];
    private final int[] cells = new int[3];
    private double perLength;
    private double largestRadius;
    private double[] spheres = {};
    private int[] rows = {};
    private int[] starts = {};

    void clear() {
        members.clear();
    }

    void add(int row) {
        members.add(row);
    }

    void sort(Columns columns, double[] radius, double skin) {
        int count = members.size();
        double[][] position = {
            columns.coordinates(0), columns.coordinates(1), columns.coordinates(columns.dimensions() - 1)
        };
        boolean flat = columns.dimensions() == 2;
        layOut(position, radius, skin, flat);
        starts = Capacity.atLeast(starts, (long) cells[0] * cells[1] * cells[2] + 1L);
        rows = Capacity.atLeast(rows, count);
        spheres = Capacity.atLeast(spheres, (long) WIDTH * count);
        Arrays.fill(starts, 0);
        for (int k = 0; k < count; k++) {
            starts[cellOf(position, members.get(k))]++;
        }
        for (int cell = 0; cell < cells[0] * cells[1] * cells[2]; cell++) {
            starts[cell + 1] += starts[cell];
        }
        for (int k = 0; k < count; k++) {
            int row = members.get(k);
            int place = --starts[cellOf(position, row)];
            rows[place] = row;
            spheres[WIDTH * place] = position[0][row];
            spheres[WIDTH * place + 1] = flat ? 0 : position[1][row];
            spheres[WIDTH * place + 2] = position[2][row];
            spheres[WIDTH * place + 3] = radius[row];
        }
    }

    private void layOut(double[][] position, double[] radius, double skin, boolean flat) {
        int count = members.size();
        largestRadius = 0;
        for (int k = 0; k < count; k++) {
            largestRadius = Math.max(largestRadius, radius[members.get(k)]);
        }
        double width = 2 * largestRadius + skin;
        double[] lengths = new double[3];
        spheres = Capacity.atLeast(spheres, (long) WIDTH * count);
        for (int axis = 0; axis < 3; axis++) {
            for (int k = 0; k < count; k++) {
                spheres[k] = flat && axis == 1 ? 0 : position[axis][members.get(k)];
            }
            Extent extent = Extent.of(spheres, count, 0);
            origin[axis] = extent.min();
            lengths[axis] = extent.length();
        }
        while (count > 0
                && (lengths[0] / width + 1) * (lengths[1] / width + 1) * (lengths[2] / width + 1)
                        > CELLS_PER_SPHERE * (double) count + 8) {
            width *= 1.25;
        }
        perLength = 1 / width;
        Arrays.setAll(cells, axis -> count == 0 ? 1 : (int) (lengths[axis] * perLength) + 1);
    }

    private int cellOf(double[][] position, int row) {
        return (cell(0, position[0][row]) * cells[1] + cell(1, position[1][row])) * cells[2]
                + cell(2, position[2][row]);
    }

    /** The outer cells hold everything beyond them. */
    private int cell(int axis, double coordinate) {
        return Math.max(0, Math.min(cells[axis] - 1, (int) ((coordinate - origin[axis]) * perLength)));
    }

    /** Lists the pairs of this level's spheres with those of {@code other}, which is this level or one of smaller spheres. */
    void findPairs(SizeLevel other, double skin, int owned, IntList pairs) {
        for (int place = 0; place < members.size() && other.members.size() > 0; place++) {
            int at = WIDTH * place;
            double range = (spheres[at + 3] + other.largestRadius + skin) * NeighbourList.ROUNDING_MARGIN;
            int bottom = other.cell(2, spheres[at + 2] - range);
            int top = other.cell(2, spheres[at + 2] + range);
            int firstY = other.cell(1, spheres[at + 1] - range);
            int lastY = other.cell(1, spheres[at + 1] + range);
            int later = other.equals(this) ? place + 1 : 0;
            for (int x = other.cell(0, spheres[at] - (later > 0 ? 0 : range)),
                            lastX = other.cell(0, spheres[at] + range);
                    x <= lastX;
                    x++) {
                for (int y = firstY; y <= lastY; y++) {
                    int column = (x * other.cells[1] + y) * other.cells[2];
                    testRun(
                            place,
                            other,
                            Math.max(later, other.starts[column + bottom]),
                            other.starts[column + top + 1],
                            skin,
                            owned,
                            pairs);
                }
            }
        }
    }

    private void testRun(int place, SizeLevel other, int from, int to, double skin, int owned, IntList pairs) {
        int[] into = pairs.reserve(2 * (to - from));
        int end = pairs.size();
        int at = WIDTH * place;
        double[] theirs = other.spheres;
        for (int k = from; k < to; k++) {
            double dx = spheres[at] - theirs[WIDTH * k];
            double dy = spheres[at + 1] - theirs[WIDTH * k + 1];
            double dz = spheres[at + 2] - theirs[WIDTH * k + 2];
            double range = (spheres[at + 3] + theirs[WIDTH * k + 3] + skin) * NeighbourList.ROUNDING_MARGIN;
            into[end] = Math.min(rows[place], other.rows[k]);
            into[end + 1] = Math.max(rows[place], other.rows[k]);
            // Kept by sign bits, as a branch would be mispredicted: in range, and not two ghosts.
            end += 2
                    * ((int) (Double.doubleToRawLongBits(dx * dx + dy * dy + dz * dz - range * range) >>> 63)
                            & ((into[end] - owned) >>> 31));
        }
        pairs.resize(end);
    }
}
