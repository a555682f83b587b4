package dev.ghostband.regions.search;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.INTS;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;
import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;

/**
 * The sweep of a {@link ClusterList}: as it climbs a column, a window slides up each stack of clusters nearby. Heights are counted in
 * <em>ticks</em>, so that an edge steps by the sign bit of a difference. A branch would be mispredicted.
 */
final class ClusterWindows {
    private static final int[] COUNTING = IntStream.range(0, 2 * COUNT).toArray();
    private static final int TICKS_PER_RANGE = 256;

    /** Heights are cut off here. That only brings clusters nearer, so it hides no pair. */
    private static final int FARTHEST = 1 << 28;

    /** After each stack come so many heights that no edge passes. */
    private static final int STOPS = 4;

    // A window is these words. Its edges are places among the heights, which are the clusters' numbers plus the shift.
    private static final int LOW = 0;
    private static final int HIGH = 1;
    private static final int REACH = 2;
    private static final int SHIFT = 3;
    private static final int WORDS = 4;

    private final Columns columns;
    private final Clusters clusters;
    private final IntList nearColumns = new IntList();
    private final IntList windows = new IntList();

    /** Those on stacks that begin far up, as most stacks of periodic images do. They join the others at the height {@link #lateFloor}. */
    private final IntList lateWindows = new IntList();

    private int lateFloor;
    private int[] candidates = {};

    private int[] bottoms = {};

    private int[] tops = {};

    ClusterWindows(Columns columns, Clusters clusters) {
        this.columns = columns;
        this.clusters = clusters;
    }

    /** The clusters have been laid out anew. */
    void measureHeights() {
        int stacks = 2 * columns.count();
        bottoms = Capacity.atLeast(bottoms, clusters.count() + (long) STOPS * stacks);
        tops = Capacity.atLeast(tops, bottoms.length);
        for (int stack = 0; stack < stacks; stack++) {
            measureHeights(stack);
        }
    }

    private void measureHeights(int stack) {
        double[] heights = columns.coordinates(columns.dimensions() - 1);
        double middle = columns.middle(columns.dimensions() - 1);
        double perTick = TICKS_PER_RANGE / columns.range();
        int[] firstRows = clusters.firstRows();
        int end = clusters.firstCluster(stack + 1);
        for (int cluster = clusters.firstCluster(stack); cluster < end; cluster++) {
            bottoms[cluster + STOPS * stack] = cutOff((int) ((heights[firstRows[cluster]] - middle) * perTick));
            tops[cluster + STOPS * stack] = cutOff((int) ((heights[firstRows[cluster + 1] - 1] - middle) * perTick));
        }
        for (int stop = 0; stop < STOPS; stop++) {
            bottoms[end + STOPS * stack + stop] = 2 * FARTHEST;
            tops[end + STOPS * stack + stop] = 2 * FARTHEST;
        }
    }

    private static int cutOff(int ticks) {
        return Math.max(-FARTHEST, Math.min(FARTHEST, ticks));
    }

    /** The column must have owned particles. */
    void open(int column) {
        columns.near(column, nearColumns);
        windows.clear();
        lateWindows.clear();
        lateFloor = Integer.MAX_VALUE;
        int middle = tops[(clusters.firstCluster(column) + clusters.firstCluster(column + 1)) / 2 + STOPS * column];

        long inReach = open(column, column, middle);
        for (int k = 0; k < nearColumns.size(); k++) {
            inReach += nearColumns.get(k) > column ? open(column, nearColumns.get(k), middle) : 0;
            inReach += open(column, clusters.ghostsOf(nearColumns.get(k)), middle);
        }
        candidates = Capacity.atLeast(candidates, inReach + COUNTING.length);
    }

    /** Returns how many clusters the window may come to hold. */
    private int open(int column, int stack, int middle) {
        double gap = clusters.squaredGap(column, stack) / (columns.range() * columns.range());
        if (!(gap < 1)) {
            return 0;
        }
        // Each of two heights may have been rounded by a tick.
        int reach = (int) (TICKS_PER_RANGE * Math.sqrt(1 - gap)) + 3;
        int first = clusters.firstCluster(stack) + STOPS * stack;
        boolean late = bottoms[first] - reach > middle;
        lateFloor = late ? Math.min(lateFloor, bottoms[first] - reach) : lateFloor;
        IntList list = late ? lateWindows : windows;
        int[] words = list.reserve(WORDS);
        words[list.size() + LOW] = first;
        words[list.size() + HIGH] = first;
        words[list.size() + REACH] = reach;
        words[list.size() + SHIFT] = STOPS * stack;
        list.resize(list.size() + WORDS);
        return clusters.firstCluster(stack + 1) - clusters.firstCluster(stack);
    }

    /**
     * Fills the {@link #candidates} with this cluster of the open column, and then the later ones that may be in range of it. It must be above
     * the last one given. Returns how many there are.
     */
    int slideTo(int cluster) {
        int place = cluster + windows.get(SHIFT);
        windows.array()[LOW] = place;
        slide(windows, bottoms[place], tops[place]);
        int found = listByVectors(windows, 0);
        if (tops[place] < lateFloor) {
            return found;
        }
        slide(lateWindows, bottoms[place], tops[place]);
        return listByVectors(lateWindows, found);
    }

    private void slide(IntList list, int bottom, int top) {
        int[] words = list.array();
        int[] lower = bottoms;
        int[] upper = tops;
        for (int at = 0, end = list.size(); at < end; at += WORDS) {
            int lowest = bottom - words[at + REACH];
            int highest = top + words[at + REACH];
            int low = words[at + LOW];
            int high = words[at + HIGH];
            // The lower edge may lag, and will catch up.
            low += ((upper[low + 1] - lowest) >>> 31) + ((upper[low] - lowest) >>> 31);
            if (lower[high + 3] < highest) {
                high = firstAtLeast(high + 3, highest);
            } else {
                high += ((lower[high + 2] - highest) >>> 31)
                        + ((lower[high + 1] - highest) >>> 31)
                        + ((lower[high] - highest) >>> 31);
            }
            words[at + LOW] = low;
            words[at + HIGH] = high;
        }
    }

    /** Puts what the windows hold after so many candidates, and returns how many there are then. */
    private int listByVectors(IntList list, int before) {
        int[] words = list.array();
        int[] into = candidates;
        IntVector counting = IntVector.fromArray(INTS, COUNTING, 0);
        int found = before;
        for (int at = 0, end = list.size(); at < end; at += WORDS) {
            int first = words[at + LOW] - words[at + SHIFT];
            int length = words[at + HIGH] - words[at + LOW];
            counting.add(first).intoArray(into, found);
            if (length > COUNTING.length) {
                countUp(found, first, length);
            }
            found += length;
        }
        return found;
    }

    private int firstAtLeast(int from, int height) {
        int place = from;
        while (bottoms[place] < height) {
            place++;
        }
        return place;
    }

    private void countUp(int at, int first, int length) {
        for (int k = COUNTING.length; k < length; k++) {
            candidates[at + k] = first + k;
        }
    }

    /** Of so many candidates, drops those that are certainly out of range by their first particles alone. Returns how many are left. */
    int dropFar(int found) {
        int[] firstRows = clusters.firstRows();
        double farthest = (1 + 2 * Clusters.SPAN) * columns.range();
        int kept = 0;
        for (int k = 0; k < found; k++) {
            if (clusters.distanceAlongAnAxis(firstRows[candidates[0]], firstRows[candidates[k]]) <= farthest) {
                candidates[kept++] = candidates[k];
            }
        }
        return kept;
    }

    int[] candidates() {
        return candidates;
    }
}
