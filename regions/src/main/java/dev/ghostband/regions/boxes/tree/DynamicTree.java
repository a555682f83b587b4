package dev.ghostband.regions.boxes.tree;

import dev.ghostband.regions.boxes.BoxSearch;
import dev.ghostband.regions.math.Capacity;
import java.util.Arrays;

/**
 * A bounding volume hierarchy whose leaves come and go. A leaf goes down to the sibling that adds the least perimeter, and on the way
 * back up, subtrees change places where that shrinks their parent, or keeps the height logarithmic.
 *
 * <p>Leaf k is node 2k, and the inner nodes are odd. A node fills one cache line: its low and high corner, its children, and the union
 * of its leaves' layers.
 */
public final class DynamicTree {
    static final int NONE = -1;

    private static final int STRIDE = 8;
    private static final int CHILDREN = 6;
    private static final int LAYERS = 7;
    /** Siblings may differ this much in height. A strict balance would override the choice by perimeter, and slow the queries. */
    private static final int IMBALANCE = 3;

    /** Below 1, it lets distance decide between children that grow alike. */
    private static final double NEARNESS = 0.9;

    private final int dimensions;
    private long[] nodes = {};
    private int[] parents = {};
    private int[] heights = {};
    private int root = NONE;
    /** A spare inner node's parent is the next spare one. */
    private int spare = NONE;

    private int innerNodes;

    DynamicTree(int dimensions) {
        this.dimensions = dimensions;
    }

    int root() {
        return root;
    }

    /** Of the tree; 0 for one leaf or none. */
    public int height() {
        return root == NONE ? 0 : heights[root];
    }

    static boolean isLeaf(int node) {
        return (node & 1) == 0;
    }

    private static int place(int node, int word) {
        return Capacity.DOUBLES_TO_CACHE_LINE + STRIDE * node + word;
    }

    /** {@code side} counts the low corner's three axes, and then the high one's. */
    double bound(int node, int side) {
        return Double.longBitsToDouble(nodes[place(node, side)]);
    }

    long layers(int node) {
        return nodes[place(node, LAYERS)];
    }

    int left(int node) {
        return (int) nodes[place(node, CHILDREN)];
    }

    int right(int node) {
        return (int) (nodes[place(node, CHILDREN)] >> 32);
    }

    /** Makes room for the leaves below this number. */
    void reserve(int leaves) {
        if (2 * leaves > parents.length) {
            int room = Math.min(2 * Capacity.grown(leaves), 2 * BoxSearch.MAX_BOXES);
            nodes = Arrays.copyOf(nodes, place(room, 0));
            heights = Arrays.copyOf(heights, room);
            parents = Arrays.copyOf(parents, room);
        }
    }

    /** {@code bounds} has six sides. */
    void insert(int leaf, double[] bounds, long layers) {
        for (int side = 0; side < 6; side++) {
            nodes[place(leaf, side)] = Double.doubleToRawLongBits(bounds[side]);
        }
        nodes[place(leaf, LAYERS)] = layers;
        if (root == NONE) {
            replace(NONE, NONE, leaf);
            return;
        }
        int sibling = siblingFor(leaf);
        int inner = spare == NONE ? 2 * innerNodes++ + 1 : spare;
        spare = spare == NONE ? NONE : parents[spare];
        replace(parents[sibling], sibling, inner);
        parents[sibling] = inner;
        parents[leaf] = inner;
        nodes[place(inner, CHILDREN)] = (long) leaf << 32 | sibling;
        refit(inner);
        refitFrom(parents[inner], true);
    }

    void remove(int leaf) {
        int inner = parents[leaf];
        if (inner == NONE) {
            root = NONE;
            return;
        }
        int above = parents[inner];
        replace(above, inner, sibling(inner, leaf));
        parents[inner] = spare;
        spare = inner;
        refitFrom(above, false);
    }

    void setLayers(int leaf, long layers) {
        nodes[place(leaf, LAYERS)] = layers;
        refitFrom(parents[leaf], false);
    }

    /** Goes down to the child that grows least. Of two that hold the leaf already, that is the one whose sides are nearer to its own. */
    private int siblingFor(int leaf) {
        int node = root;
        while (!isLeaf(node)) {
            int left = left(node);
            int right = right(node);
            node = distance(left, leaf) - NEARNESS * perimeter(left)
                            <= distance(right, leaf) - NEARNESS * perimeter(right)
                    ? left
                    : right;
        }
        return node;
    }

    /** The sum of the box's sides. Unlike an area, it still tells flat boxes apart. */
    double perimeter(int node) {
        double flat = bound(node, 3) - bound(node, 0) + (bound(node, 4) - bound(node, 1));
        return dimensions == 2 ? flat : flat + (bound(node, 5) - bound(node, 2));
    }

    /** Between like sides, summed. The box around two has half of this and of their perimeters, which takes no branch to find. */
    private double distance(int a, int b) {
        double flat = gap(a, b, 0) + gap(a, b, 3) + (gap(a, b, 1) + gap(a, b, 4));
        return dimensions == 2 ? flat : flat + (gap(a, b, 2) + gap(a, b, 5));
    }

    private double gap(int a, int b, int side) {
        return Math.abs(bound(a, side) - bound(b, side));
    }

    /** Stops at the first node that has not changed. */
    private void refitFrom(int lowest, boolean improving) {
        for (int node = lowest; node != NONE; node = parents[node]) {
            int left = left(node);
            int right = right(node);
            if (Math.abs(heights[left] - heights[right]) > IMBALANCE) {
                balance(node, heights[left] > heights[right] ? left : right);
            } else if (improving) {
                improve(node, left, right);
            }
            if (!refit(node)) {
                return;
            }
        }
    }

    private void balance(int node, int tall) {
        rotate(sibling(node, tall), heights[left(tall)] >= heights[right(tall)] ? left(tall) : right(tall));
    }

    /** Makes the exchange of a child and a nephew that saves the most perimeter, if any does. */
    private void improve(int node, int left, int right) {
        int best = NONE;
        double most = 0;
        for (int host = left, child = right, turn = 0; turn < 2; host = right, child = left, turn++) {
            if (!isLeaf(host)) {
                double first = perimeter(left(host)) + distance(child, left(host));
                double second = perimeter(right(host)) + distance(child, right(host));
                double saved = 2 * perimeter(host) - perimeter(child) - (first < second ? first : second);
                int staying = first < second ? left(host) : right(host);
                if (saved > most && staysBalanced(child, staying, sibling(host, staying))) {
                    most = saved;
                    best = sibling(host, staying);
                }
            }
        }
        if (best != NONE) {
            rotate(sibling(node, parents[best]), best);
        }
    }

    private boolean staysBalanced(int going, int staying, int coming) {
        return Math.abs(heights[going] - heights[staying]) <= IMBALANCE
                && Math.abs(1 + Math.max(heights[going], heights[staying]) - heights[coming]) <= IMBALANCE;
    }

    /** A node changes places with a child of its sibling. */
    private void rotate(int child, int nephew) {
        int host = parents[nephew];
        replace(parents[child], child, nephew);
        replace(host, nephew, child);
        refit(host);
    }

    private int sibling(int parent, int child) {
        return left(parent) ^ right(parent) ^ child;
    }

    /** Makes a node's bounds, layers and height those of its children. Returns whether any has changed. */
    private boolean refit(int node) {
        int left = left(node);
        int right = right(node);
        int height = 1 + Math.max(heights[left], heights[right]);
        long changes = (heights[node] ^ height)
                | store(node, LAYERS, layers(left) | layers(right))
                | refit(node, left, right, 0)
                | refit(node, left, right, 1);
        heights[node] = height;
        return (dimensions == 2 ? changes : changes | refit(node, left, right, 2)) != 0;
    }

    private long refit(int node, int left, int right, int axis) {
        return store(node, axis, Double.doubleToRawLongBits(Math.min(bound(left, axis), bound(right, axis))))
                | store(
                        node,
                        3 + axis,
                        Double.doubleToRawLongBits(Math.max(bound(left, 3 + axis), bound(right, 3 + axis))));
    }

    /** Returns the bits that it changed. */
    private long store(int node, int word, long value) {
        long changes = nodes[place(node, word)] ^ value;
        nodes[place(node, word)] = value;
        return changes;
    }

    private void replace(int parent, int old, int node) {
        parents[node] = parent;
        if (parent == NONE) {
            root = node;
        } else {
            nodes[place(parent, CHILDREN)] = (long) node << 32 | sibling(parent, old);
        }
    }
}
