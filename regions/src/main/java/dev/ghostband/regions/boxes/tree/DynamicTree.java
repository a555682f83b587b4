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

    private long[] nodes = {};
    private int[] parents = {};
    private int[] heights = {};
    private int root = NONE;
    /** A spare inner node's parent is the next spare one. */
    private int spare = NONE;

    private int innerNodes;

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

    /** {@code side} counts the low corner's three axes, and then the high one's. */
    double bound(int node, int side) {
        return Double.longBitsToDouble(nodes[STRIDE * node + side]);
    }

    long layers(int node) {
        return nodes[STRIDE * node + LAYERS];
    }

    int left(int node) {
        return (int) nodes[STRIDE * node + CHILDREN];
    }

    int right(int node) {
        return (int) (nodes[STRIDE * node + CHILDREN] >> 32);
    }

    /** Makes room for the leaves below this number. */
    void reserve(int leaves) {
        if (2 * leaves > parents.length) {
            int room = Math.min(2 * Capacity.grown(leaves), 2 * BoxSearch.MAX_BOXES);
            nodes = Arrays.copyOf(nodes, STRIDE * room);
            heights = Arrays.copyOf(heights, room);
            parents = Arrays.copyOf(parents, room);
        }
    }

    /** {@code bounds} has six sides. */
    void insert(int leaf, double[] bounds, long layers) {
        for (int side = 0; side < 6; side++) {
            nodes[STRIDE * leaf + side] = Double.doubleToRawLongBits(bounds[side]);
        }
        nodes[STRIDE * leaf + LAYERS] = layers;
        if (root == NONE) {
            replace(NONE, NONE, leaf);
            return;
        }
        int sibling = siblingFor(leaf);
        int inner = spare == NONE ? 2 * innerNodes++ + 1 : spare;
        spare = spare == NONE ? NONE : parents[spare];
        replace(parents[sibling], sibling, inner);
        link(inner, sibling, leaf);
        refitFrom(parents[inner]);
    }

    void remove(int leaf) {
        int inner = parents[leaf];
        if (inner == NONE) {
            root = NONE;
            return;
        }
        int above = parents[inner];
        replace(above, inner, left(inner) == leaf ? right(inner) : left(inner));
        parents[inner] = spare;
        spare = inner;
        refitFrom(above);
    }

    void setLayers(int leaf, long layers) {
        nodes[STRIDE * leaf + LAYERS] = layers;
        refitFrom(parents[leaf]);
    }

    private int siblingFor(int leaf) {
        double own = perimeter(leaf, leaf);
        int node = root;
        while (!isLeaf(node)) {
            int left = left(node);
            int right = right(node);
            double intoLeft = costOfEntering(left, leaf, own);
            double intoRight = costOfEntering(right, leaf, own);
            // A low subtree that is no larger than the leaf is better left whole.
            if (heights[node] <= IMBALANCE && perimeter(node, node) < Math.min(intoLeft, intoRight)) {
                break;
            }
            node = (intoLeft == intoRight ? separation(left, leaf) <= separation(right, leaf) : intoLeft < intoRight)
                    ? left
                    : right;
        }
        return node;
    }

    /** The least perimeter that the leaf adds within this node. */
    private double costOfEntering(int node, int leaf, double own) {
        double joined = perimeter(node, leaf);
        return isLeaf(node) ? joined : joined - perimeter(node, node) + own;
    }

    /** Twice the distance between the centres, summed over the axes. */
    private double separation(int a, int b) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            sum += Math.abs(bound(a, axis) + bound(a, 3 + axis) - bound(b, axis) - bound(b, 3 + axis));
        }
        return sum;
    }

    /** The sum of the sides of the box around two nodes. Unlike an area, it still tells flat boxes apart. */
    private double perimeter(int a, int b) {
        return high(a, b, 3) - low(a, b, 0) + (high(a, b, 4) - low(a, b, 1)) + (high(a, b, 5) - low(a, b, 2));
    }

    private double low(int a, int b, int side) {
        return Math.min(bound(a, side), bound(b, side));
    }

    private double high(int a, int b, int side) {
        return Math.max(bound(a, side), bound(b, side));
    }

    private void refitFrom(int lowest) {
        int node = lowest;
        while (node != NONE && refit(node)) {
            node = parents[node];
        }
    }

    /** Returns whether anything that its parent depends on has changed. */
    private boolean refit(int node) {
        int left = left(node);
        int right = right(node);
        int tall = heights[left] >= heights[right] ? left : right;
        int low = tall == left ? right : left;
        if (heights[tall] - heights[low] > IMBALANCE) {
            return rotate(node, low, heights[left(tall)] >= heights[right(tall)] ? left(tall) : right(tall));
        }
        int child = NONE;
        int nephew = NONE;
        double best = 0;
        for (int choice = 0; choice < 4; choice++) {
            int going = choice < 2 ? left : right;
            int host = choice < 2 ? right : left;
            if (!isLeaf(host)) {
                int coming = choice % 2 == 0 ? left(host) : right(host);
                int staying = choice % 2 == 0 ? right(host) : left(host);
                double gain = perimeter(host, host) - perimeter(going, staying);
                if (gain > best && staysBalanced(going, staying, coming)) {
                    best = gain;
                    child = going;
                    nephew = coming;
                }
            }
        }
        return child == NONE ? link(node, left, right) : rotate(node, child, nephew);
    }

    private boolean staysBalanced(int going, int staying, int coming) {
        return Math.abs(heights[going] - heights[staying]) <= IMBALANCE
                && Math.abs(1 + Math.max(heights[going], heights[staying]) - heights[coming]) <= IMBALANCE;
    }

    /** A child of the node changes places with a child of its sibling. Returns as {@link #link} does. */
    private boolean rotate(int node, int child, int nephew) {
        int host = parents[nephew];
        link(host, child, left(host) == nephew ? right(host) : left(host));
        return link(node, host, nephew);
    }

    /** Gives a node its children. Returns whether its bounds, layers or height have changed. */
    private boolean link(int node, int left, int right) {
        parents[left] = node;
        parents[right] = node;
        nodes[STRIDE * node + CHILDREN] = (long) right << 32 | left;
        int height = 1 + Math.max(heights[left], heights[right]);
        long changes = (heights[node] ^ height) | store(node, LAYERS, layers(left) | layers(right));
        heights[node] = height;
        for (int axis = 0; axis < 3; axis++) {
            changes |= store(node, axis, Double.doubleToRawLongBits(low(left, right, axis)));
            changes |= store(node, 3 + axis, Double.doubleToRawLongBits(high(left, right, 3 + axis)));
        }
        return changes != 0;
    }

    /** Returns the bits that it changed. */
    private long store(int node, int word, long value) {
        long changes = nodes[STRIDE * node + word] ^ value;
        nodes[STRIDE * node + word] = value;
        return changes;
    }

    private void replace(int parent, int old, int node) {
        parents[node] = parent;
        if (parent == NONE) {
            root = node;
        } else {
            nodes[STRIDE * parent + CHILDREN] =
                    (long) node << 32 | (left(parent) == old ? right(parent) : left(parent));
        }
    }
}
