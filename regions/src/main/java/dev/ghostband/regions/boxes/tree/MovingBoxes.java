package dev.ghostband.regions.boxes.tree;

import dev.ghostband.regions.math.Capacity;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Boxes by number, in a {@link DynamicTree}. A leaf is larger than its box, so that most moves change no node, and queries end with a
 * test of the box itself. Boxes are given in their own dimensions, and kept in three.
 */
public final class MovingBoxes {
    /** A leaf's room on each side, as a share of its box's mean side. */
    private static final double MARGIN = 0.2;
    /** A leaf also has room for so many more moves like the last, up to the box's mean side. */
    private static final double MOVES_AHEAD = 8;
    /** A leaf that is so many times as wide as its box is made anew. */
    private static final double MOST_SLACK = 8;

    private final int dimensions;
    private final DynamicTree tree;
    private final double[] leaf = new double[6];
    private double[] exact = {};

    public MovingBoxes(int dimensions) {
        this.dimensions = dimensions;
        tree = new DynamicTree(dimensions);
    }

    public DynamicTree tree() {
        return tree;
    }

    /** {@code side} is as for a {@link DynamicTree#bound node}. */
    public double bound(int box, int side) {
        return exact[6 * box + side];
    }

    public long layers(int box) {
        return tree.layers(2 * box);
    }

    public void insert(int box, double[] corners, long layers) {
        tree.reserve(box + 1);
        if (6 * box >= exact.length) {
            exact = Arrays.copyOf(exact, 6 * Capacity.grown(box + 1L));
        }
        store(box, corners);
        enlarge(box, corners);
        tree.insert(2 * box, leaf, layers);
    }

    public void move(int box, double[] corners) {
        if (!suits(2 * box, corners)) {
            enlarge(box, corners);
            tree.remove(2 * box);
            tree.insert(2 * box, leaf, layers(box));
        }
        store(box, corners);
    }

    public void setLayers(int box, long layers) {
        tree.setLayers(2 * box, layers);
    }

    public void remove(int box) {
        tree.remove(2 * box);
    }

    private void store(int box, double[] corners) {
        exact[6 * box] = corners[0];
        exact[6 * box + 1] = corners[1];
        exact[6 * box + 3] = corners[dimensions];
        exact[6 * box + 4] = corners[dimensions + 1];
        if (dimensions == 3) {
            exact[6 * box + 2] = corners[2];
            exact[6 * box + 5] = corners[5];
        }
    }

    private double perimeter(double[] corners) {
        double flat = corners[dimensions] - corners[0] + (corners[dimensions + 1] - corners[1]);
        return dimensions == 2 ? flat : flat + (corners[5] - corners[2]);
    }

    private boolean suits(int node, double[] corners) {
        return holds(node, corners, 0)
                && holds(node, corners, 1)
                && (dimensions == 2 || holds(node, corners, 2))
                && tree.perimeter(node) <= MOST_SLACK * perimeter(corners);
    }

    private boolean holds(int node, double[] corners, int axis) {
        return tree.bound(node, axis) <= corners[axis] && corners[dimensions + axis] <= tree.bound(node, 3 + axis);
    }

    /** Makes the leaf for a box that goes from where it is stored to these corners. One that jumps is not expected to go on. */
    private void enlarge(int box, double[] corners) {
        double size = perimeter(corners) / dimensions;
        for (int axis = 0; axis < dimensions; axis++) {
            double moved = corners[axis] - exact[6 * box + axis];
            double ahead = Math.abs(moved) < size ? Math.min(MOVES_AHEAD * Math.abs(moved), size) : 0;
            leaf[axis] = corners[axis] - MARGIN * size - (moved < 0 ? ahead : 0);
            leaf[3 + axis] = corners[dimensions + axis] + MARGIN * size + (moved > 0 ? ahead : 0);
        }
    }

    /** Gives each box on one of the layers that overlaps these corners. It changes nothing. */
    public void forEachOverlap(double[] corners, long layers, IntConsumer action) {
        boolean flat = dimensions == 2;
        if (tree.root() != DynamicTree.NONE) {
            visit(
                    tree.root(),
                    corners[0],
                    corners[1],
                    flat ? 0 : corners[2],
                    corners[dimensions],
                    corners[dimensions + 1],
                    flat ? 0 : corners[5],
                    layers,
                    action);
        }
    }

    /** The sides are arguments, as an array or a stack of nodes would be an allocation, or keep threads from sharing the tree. */
    private void visit(
            int top,
            double x0,
            double y0,
            double z0,
            double x1,
            double y1,
            double z1,
            long layers,
            IntConsumer action) {
        int node = top;
        while (tree.bound(node, 0) <= x1
                && x0 <= tree.bound(node, 3)
                && tree.bound(node, 1) <= y1
                && y0 <= tree.bound(node, 4)
                && tree.bound(node, 2) <= z1
                && z0 <= tree.bound(node, 5)
                && (tree.layers(node) & layers) != 0) {
            if (DynamicTree.isLeaf(node)) {
                int box = node / 2;
                if (bound(box, 0) <= x1
                        && x0 <= bound(box, 3)
                        && bound(box, 1) <= y1
                        && y0 <= bound(box, 4)
                        && bound(box, 2) <= z1
                        && z0 <= bound(box, 5)) {
                    action.accept(box);
                }
                return;
            }
            visit(tree.left(node), x0, y0, z0, x1, y1, z1, layers, action);
            node = tree.right(node);
        }
    }
}
