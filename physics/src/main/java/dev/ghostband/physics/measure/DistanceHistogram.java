package dev.ghostband.physics.measure;

import dev.ghostband.regions.math.Points;
import dev.ghostband.regions.search.NeighbourList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Counts pairs of points by their distance. The points are sorted into columns and cells, so the work grows with the pairs in range. */
final class DistanceHistogram {
    /** How many cells span the range, across the columns and along them. */
    private static final double[] CELLS_IN_RANGE = {2.5, 2.5, 6};

    private final double range;
    private final int bins;
    private final double[] origin = new double[3];
    private final double[] perLength = new double[3];
    private final int[] cells = new int[3];
    private final double[][] sorted;
    private final int[] starts;

    /** The last is for the pairs out of range, so that counting needs no branch. */
    private final long[] counts;

    /** Sorts the points that others will be counted against. */
    DistanceHistogram(Points points, double range, int bins) {
        this.range = range;
        this.bins = bins;
        counts = new long[bins + 1];
        layOut(points);
        sorted = new double[3][points.size()];
        starts = new int[cells[0] * cells[1] * cells[2] + 1];
        for (int point = 0; point < points.size(); point++) {
            starts[cellOf(points, point)]++;
        }
        for (int cell = 1; cell < starts.length; cell++) {
            starts[cell] += starts[cell - 1];
        }
        for (int point = 0; point < points.size(); point++) {
            int place = --starts[cellOf(points, point)];
            for (int axis = 0; axis < 3; axis++) {
                sorted[axis][place] = points.get(point, axis);
            }
        }
    }

    private void layOut(Points points) {
        double[] lengths = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            int along = axis;
            DoubleSummaryStatistics span = IntStream.range(0, points.size())
                    .mapToDouble(point -> points.get(point, along))
                    .summaryStatistics();
            origin[axis] = span.getMin();
            lengths[axis] = Math.max(0, span.getMax() - span.getMin());
            perLength[axis] = CELLS_IN_RANGE[axis] / range;
        }
        while ((lengths[0] * perLength[0] + 1) * (lengths[1] * perLength[1] + 1) * (lengths[2] * perLength[2] + 1)
                > 4.0 * points.size() + 8) {
            Arrays.setAll(perLength, axis -> perLength[axis] / 1.25);
        }
        Arrays.setAll(cells, axis -> (int) (lengths[axis] * perLength[axis]) + 1);
    }

    private int cellOf(Points points, int point) {
        return (cell(0, points.get(point, 0)) * cells[1] + cell(1, points.get(point, 1))) * cells[2]
                + cell(2, points.get(point, 2));
    }

    private int cell(int axis, double x) {
        return Math.max(0, Math.min(cells[axis] - 1, (int) ((x - origin[axis]) * perLength[axis])));
    }

    /** Counts each pair of two of its own points, once. */
    void countOwn() {
        for (int place = 0; place < sorted[0].length; place++) {
            count(sorted[0][place], sorted[1][place], sorted[2][place], place + 1);
        }
    }

    /** Counts each pair of one of these points and one of its own. */
    void count(Points others) {
        for (int point = 0; point < others.size(); point++) {
            count(others.get(point, 0), others.get(point, 1), others.get(point, 2), 0);
        }
    }

    private void count(double x, double y, double z, int firstPlace) {
        double reach = range * NeighbourList.ROUNDING_MARGIN;
        for (int i = cell(0, firstPlace > 0 ? x : x - reach), lastI = cell(0, x + reach); i <= lastI; i++) {
            double inPlane = reach * reach - squaredGap(0, i, x);
            for (int j = cell(1, y - reach), lastJ = cell(1, y + reach); j <= lastJ; j++) {
                int column = (i * cells[1] + j) * cells[2];
                double left = inPlane - squaredGap(1, j, y);
                if (left > 0 && starts[column + cells[2]] > Math.max(firstPlace, starts[column])) {
                    double height = Math.sqrt(left);
                    countRun(
                            x,
                            y,
                            z,
                            Math.max(firstPlace, starts[column + cell(2, z - height)]),
                            starts[column + cell(2, z + height) + 1]);
                }
            }
        }
    }

    private double squaredGap(int axis, int cell, double x) {
        double inCells = Math.abs((x - origin[axis]) * perLength[axis] - cell - 0.5) - 0.501;
        double gap = (inCells + Math.abs(inCells)) / (2 * perLength[axis]);
        return gap * gap;
    }

    private void countRun(double x, double y, double z, int from, int to) {
        double[] xs = sorted[0];
        double[] ys = sorted[1];
        double[] zs = sorted[2];
        double perBin = bins / range;
        for (int place = from; place < to; place++) {
            double dx = x - xs[place];
            double dy = y - ys[place];
            double dz = z - zs[place];
            counts[Math.min(bins, (int) (Math.sqrt(Math.fma(dz, dz, Math.fma(dy, dy, dx * dx))) * perBin))]++;
        }
    }

    long pairsIn(int bin) {
        return counts[bin];
    }
}
