package dev.ghostband.regions.search;

/**
 * What a {@link ClusterList} costs, from which its skin and the pace of its prunings are chosen. The factors were fitted to chains and to fluids of many densities.
 *
 * @param nanosPerPair about what its kernel takes
 * @param inFloats whether the vectors of that hold floats
 */
public record ClusterCosts(int dimensions, double reach, double nanosPerPair, boolean inFloats) {
    /** In widths of a cluster of four, how much farther than its particles a cluster seems to reach. */
    private static final double BULK = 0.7;

    private static final double PACE = 1.5;

    /** A vector of doubles has half the lanes, but is a little quicker. */
    private static final double DOUBLES_OVER_FLOATS = 1.7;

    // These costs are in nanoseconds, roughly. The first are what a kernel in floats, a search and a pruning take for
    // each lane.
    private static final double KERNEL_PER_LANE = 0.28;
    private static final double SEARCH_PER_LANE = 0.35;
    private static final double PRUNING_PER_LANE = 0.13;

    /** A particle's share of beginning and ending a visit, in floats. */
    private static final double VISITING = 3.5;

    // A flat list takes this long to test a pair.
    private static final double FLAT_TEST_IN_2D = 1.1;
    private static final double FLAT_TEST_IN_3D = 1.9;

    /** On the grid of mixed precision, a flat list is this much slower. */
    private static final double FLAT_ON_GRID = 1.35;

    /** Copying a row in and out. */
    private static final double PER_ROW = 3;

    /** The same for a ghost, and sending it. */
    private static final double PER_GHOST = 8;

    /** Sorting a row at a rebuild, and putting it into a cluster. */
    private static final double LAYING_OUT = 40;

    /** A particle of dense matter is soon turned back, so the skin lasts about this much longer than for one that flies straight. */
    private static final double CAGING = 1.2;

    /** The kernel's extra work grows with the steps between prunings, and theirs falls, so the best count goes with a square root. */
    int stepsBetweenPrunings(double density, double travel) {
        double cost = nanosPerPair * (inFloats ? 1 : DOUBLES_OVER_FLOATS);
        return (int) Math.max(
                4, Math.min(1000, Math.rint(PACE * Math.sqrt(seemingRange(reach, density) / (cost * travel)))));
    }

    /**
     * For each particle and step, in tests of a pair of a flat list.
     *
     * @param perRebuild what a rebuild costs for each particle, but for its search
     * @param rows for each owned particle, with the ghosts
     * @param fewestRows the same with no skin. A flat list has those ghosts too
     */
    public double perStep(
            double range, double density, double travel, double perRebuild, double rows, double fewestRows) {
        double lanes = density * Columns.ballVolume(dimensions, seemingRange(range, density)) / 2;
        double rebuilds = Math.min(1, 2 * travel / (CAGING * (range - reach)));
        double lanesInReach = density * Columns.ballVolume(dimensions, seemingRange(reach, density)) / 2;
        double kernel = (inFloats ? 1 : DOUBLES_OVER_FLOATS) * (VISITING + KERNEL_PER_LANE * lanesInReach);
        double nanos = kernel
                + PER_ROW * fewestRows
                + PER_GHOST * (rows - fewestRows)
                + rebuilds * (perRebuild + LAYING_OUT * rows + (SEARCH_PER_LANE + PRUNING_PER_LANE) * lanes)
                + PRUNING_PER_LANE * lanes / stepsBetweenPrunings(density, travel);
        return nanos / ((dimensions == 2 ? FLAT_TEST_IN_2D : FLAT_TEST_IN_3D) * (inFloats ? FLAT_ON_GRID : 1));
    }

    private double seemingRange(double range, double density) {
        return range + BULK * Math.pow(4 / density, 1.0 / dimensions);
    }
}
