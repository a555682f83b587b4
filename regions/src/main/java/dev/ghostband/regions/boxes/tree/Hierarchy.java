package dev.ghostband.regions.boxes.tree;

import dev.ghostband.regions.boxes.Boxes;
import dev.ghostband.regions.boxes.PairSink;
import dev.ghostband.regions.math.KeySort;

/** A bounding volume hierarchy: each node halves its boxes at their median along the axis where they spread most. */
public final class Hierarchy {
    private static final int LEAF_SIZE = 6;

    /** The boxes in the tree's order, so that a leaf's lie together. */
    private final Boxes ordered;

    private final int[] members;

    /** Six numbers a node. Node 1 is the root, and the children of n are 2n and 2n + 1. */
    private final double[] bounds;

    /** A tree of the boxes {@code which}, whose array it takes over. */
    public Hierarchy(Boxes boxes, int[] which) {
        members = which;
        bounds = new double[6 * 4 * Integer.highestOneBit(Math.max(1, which.length / LEAF_SIZE))];
        if (which.length > 0) {
            build(boxes, new double[which.length], 1, 0, which.length);
        }
        ordered = boxes.select(members);
    }

    private void build(Boxes boxes, double[] keys, int node, int from, int to) {
        int widest = 0;
        double widestSpread = 0;
        for (int axis = 0; axis < 3; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double greatestLow = Double.NEGATIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int k = from; k < to; k++) {
                least = Math.min(least, boxes.min(members[k], axis));
                greatestLow = Math.max(greatestLow, boxes.min(members[k], axis));
                greatest = Math.max(greatest, boxes.max(members[k], axis));
            }
            bounds[6 * node + axis] = least;
            bounds[6 * node + 3 + axis] = greatest;
            if (greatestLow - least > widestSpread) {
                widestSpread = greatestLow - least;
                widest = axis;
            }
        }
        if (to - from > LEAF_SIZE) {
            for (int k = from; k < to; k++) {
                keys[k] = boxes.min(members[k], widest);
            }
            int middle = (from + to) >>> 1;
            KeySort.select(keys, members, from, to, middle);
            build(boxes, keys, 2 * node, from, middle);
            build(boxes, keys, 2 * node + 1, middle, to);
        }
    }

    /** The k-th box in the tree's order. Queries in this order find the tree in the cache. */
    public int member(int k) {
        return members[k];
    }

    /** Gives {@code box} of {@code boxes} with each member from place {@code first} on that it overlaps. */
    public void query(Boxes boxes, int box, int first, PairSink sink) {
        double[] corners = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            corners[axis] = boxes.min(box, axis);
            corners[3 + axis] = boxes.max(box, axis);
        }
        descend(1, 0, members.length, corners, box, first, sink);
    }

    private void descend(int node, int from, int to, double[] corners, int box, int first, PairSink sink) {
        boolean meets = to > first;
        for (int axis = 0; axis < 3 && meets; axis++) {
            meets = corners[axis] <= bounds[6 * node + 3 + axis] && bounds[6 * node + axis] <= corners[3 + axis];
        }
        if (meets && to - from > LEAF_SIZE) {
            int middle = (from + to) >>> 1;
            descend(2 * node, from, middle, corners, box, first, sink);
            descend(2 * node + 1, middle, to, corners, box, first, sink);
        } else if (meets) {
            for (int k = Math.max(from, first); k < to; k++) {
                if (meets(corners, k)) {
                    sink.accept(box, members[k]);
                }
            }
        }
    }

    private boolean meets(double[] corners, int place) {
        for (int axis = 0; axis < 3; axis++) {
            if (corners[axis] > ordered.max(place, axis) || ordered.min(place, axis) > corners[3 + axis]) {
                return false;
            }
        }
        return true;
    }
}
