package dev.ghostband.regions.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Gives each rank a rectangle of regions, by halving the grid again and again. */
public final class Tiling {
    private final int alongX;
    private final int[] rankOf;

    /** The grid must have a region for every rank. */
    public Tiling(Grid grid, int ranks) {
        alongX = grid.along(0).slabs();
        rankOf = new int[grid.regions()];
        divide(new int[] {0, 0}, new int[] {alongX, grid.along(1).slabs()}, 0, ranks);
    }

    public int rankOf(int region) {
        return rankOf[region];
    }

    public int[] regionsOf(int rank) {
        return IntStream.range(0, rankOf.length)
                .filter(region -> rankOf[region] == rank)
                .toArray();
    }

    /** Cuts where the busier side has the fewest regions for each rank; among equals, across the middle of the longer edge. */
    private void divide(int[] corner, int[] size, int firstRank, int ranks) {
        if (ranks == 1) {
            for (int y = corner[1]; y < corner[1] + size[1]; y++) {
                Arrays.fill(rankOf, y * alongX + corner[0], y * alongX + corner[0] + size[0], firstRank);
            }
            return;
        }
        Cut cut = IntStream.range(0, 2)
                .boxed()
                .flatMap(axis -> IntStream.range(1, size[axis]).mapToObj(at -> Cut.of(size, axis, at, ranks)))
                .min(Comparator.comparingDouble(Cut::load).thenComparingInt(Cut::narrowerSide))
                .orElseThrow();
        int[] low = size.clone();
        low[cut.axis()] = cut.at();
        divide(corner, low, firstRank, cut.lowRanks());
        int[] high = size.clone();
        high[cut.axis()] -= cut.at();
        int[] highCorner = corner.clone();
        highCorner[cut.axis()] += cut.at();
        divide(highCorner, high, firstRank + cut.lowRanks(), ranks - cut.lowRanks());
    }

    /** {@code narrowerSide} is minus that side's width, so that less is better. */
    private record Cut(int axis, int at, int lowRanks, double load, int narrowerSide) {
        static Cut of(int[] size, int axis, int at, int ranks) {
            int low = at * size[1 - axis];
            int high = size[0] * size[1] - low;
            int fair = (int) Math.round((double) ranks * at / size[axis]);
            int lowRanks = Math.max(Math.max(1, ranks - high), Math.min(Math.min(ranks - 1, low), fair));
            double load = Math.max((double) low / lowRanks, (double) high / (ranks - lowRanks));
            return new Cut(axis, at, lowRanks, load, -Math.min(at, size[axis] - at));
        }
    }
}
