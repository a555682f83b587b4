package dev.ghostband.physics.measure;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.math.Points;
import dev.ghostband.regions.search.NeighbourList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Counts pairs of points by their distance. The points are sorted into columns and cells, so the work grows with the pairs in range. */
final class DistanceHistogram {
    /** How many cells span the range, across the columns and along them. */
    private static final double[] CELLS_IN_RANGE = {1.5, 1.5, 6};

    private static final int SPARE_BINS = 8;

    private final double range;
    private final int bins;
    private final double[] origin = new double[3];
    private final double[] perLength = new double[3];
    private final int[] cells = new int[3];
    private final double[][] sorted;
    private final int[] starts;

    private final int size;
    private final Kernels kernels;

    /** The first and the end place of each run of points that one point is measured against. */
    private final IntList runs = new IntList();

    /** Those distances, in widths of a bin. */
    private double[] distances = {};

    /** A few more follow for the pairs out of range, so that counting needs no branch and does not wait on one counter. */
    private final long[] counts;

    /** Sorts the points that others will be counted against. */
    DistanceHistogram(Points points, double range, int bins, Kernels kernels) {
        this.kernels = kernels;
        size = points.size();
        this.range = range;
        this.bins = bins;
        counts = new long[bins + SPARE_BINS];
        layOut(points);
        sorted = new double[3][size + kernels.lanes()];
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
        for (int place = 0; place < size; place++) {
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
        runs.clear();
        int total = 0;
        double reach = range * NeighbourList.ROUNDING_MARGIN;
        for (int i = cell(0, firstPlace > 0 ? x : x - reach), lastI = cell(0, x + reach); i <= lastI; i++) {
            double inPlane = reach * reach - squaredGap(0, i, x);
            for (int j = cell(1, y - reach), lastJ = cell(1, y + reach); j <= lastJ; j++) {
                int column = (i * cells[1] + j) * cells[2];
                double left = inPlane - squaredGap(1, j, y);
                if (left > 0 && starts[column + cells[2]] > Math.max(firstPlace, starts[column])) {
                    double height = Math.sqrt(left);
                    int from = Math.max(firstPlace, starts[column + cell(2, z - height)]);
                    int to = Math.max(from, starts[column + cell(2, z + height) + 1]);
                    runs.add(from);
                    runs.add(to);
                    total += to - from;
                }
            }
        }
        distances = Capacity.atLeast(distances, (long) total + kernels.lanes());
        if (kernels == Kernels.VECTOR) {
            VectorDistances.measureByVectors(x, y, z, sorted, runs.array(), runs.size(), bins / range, distances);
        } else {
            measure(x, y, z);
        }
        for (int k = 0; k < total; k++) {
            counts[Math.min(bins + (k & (SPARE_BINS - 1)), (int) distances[k])]++;
        }
    }

    private double squaredGap(int axis, int cell, double x) {
        double inCells = Math.abs((x - origin[axis]) * perLength[axis] - cell - 0.5) - 0.501;
        double gap = (inCells + Math.abs(inCells)) / (2 * perLength[axis]);
        return gap * gap;
    }

    private void measure(double x, double y, double z) {
        int next = 0;
        for (int run = 0; run < runs.size(); run += 2) {
            for (int place = runs.get(run); place < runs.get(run + 1); place++) {
                double dx = x - sorted[0][place];
                double dy = y - sorted[1][place];
                double dz = z - sorted[2][place];
                distances[next++] = Math.sqrt(Math.fma(dz, dz, Math.fma(dy, dy, dx * dx))) * (bins / range);
            }
        }
    }

    long pairsIn(int bin) {
        return counts[bin];
    }
}
