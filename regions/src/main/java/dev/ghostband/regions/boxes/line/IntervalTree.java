package dev.ghostband.regions.boxes.line;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** A balanced tree of all intervals by low end, in which each node knows how far its open intervals reach. */
final class IntervalTree implements OpenIntervals {
    private final int[] last;
    private final int leaves;

    /** -1 where nothing is open. Node 1 is the root, and the children of n are 2n and 2n + 1. */
    private final int[] reach;

    IntervalTree(int[] last) {
        this.last = last;
        leaves = 2 * Integer.highestOneBit(Math.max(1, last.length));
        reach = new int[2 * leaves];
        Arrays.fill(reach, -1);
    }

    @Override
    public void open(int interval) {
        set(interval, last[interval]);
    }

    @Override
    public void close(int interval) {
        set(interval, -1);
    }

    private void set(int interval, int value) {
        int node = leaves + interval;
        reach[node] = value;
        for (node /= 2; node > 0 && reach[node] != Math.max(reach[2 * node], reach[2 * node + 1]); node /= 2) {
            reach[node] = Math.max(reach[2 * node], reach[2 * node + 1]);
        }
    }

    @Override
    public void forEachOverlapping(int interval, IntConsumer action) {
        descend(1, 0, leaves, interval, action);
    }

    private void descend(int node, int first, int width, int interval, IntConsumer action) {
        if (reach[node] < interval || first > last[interval]) {
            return;
        }
        if (width == 1) {
            action.accept(first);
        } else {
            descend(2 * node, first, width / 2, interval, action);
            descend(2 * node + 1, first + width / 2, width / 2, interval, action);
        }
    }
}
