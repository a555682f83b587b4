package dev.ghostband.regions.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Gives each rank a block of regions, by halving the grid again and again. */
public final class Tiling {
    private final Grid grid;
    private final int[] rankOf;

    /** The grid must have a region for every rank. */
    public Tiling(Grid grid, int ranks) {
        this.grid = grid;
        rankOf = new int[grid.regions()];
        divide(new int[3], IntStream.range(0, 3).map(grid::slabs).toArray(), 0, ranks);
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
            for (int z = corner[2]; z < corner[2] + size[2]; z++) {
                for (int y = corner[1]; y < corner[1] + size[1]; y++) {
                    Arrays.fill(
                            rankOf, grid.region(corner[0], y, z), grid.region(corner[0], y, z) + size[0], firstRank);
                }
            }
            return;
        }
        Cut cut = IntStream.range(0, 3)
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
            int all = size[0] * size[1] * size[2];
            int low = all / size[axis] * at;
            int high = all - low;
            int fair = (int) Math.round((double) ranks * at / size[axis]);
            int lowRanks = Math.max(Math.max(1, ranks - high), Math.min(Math.min(ranks - 1, low), fair));
            double load = Math.max((double) low / lowRanks, (double) high / (ranks - lowRanks));
            return new Cut(axis, at, lowRanks, load, -Math.min(at, size[axis] - at));
        }
    }
}
