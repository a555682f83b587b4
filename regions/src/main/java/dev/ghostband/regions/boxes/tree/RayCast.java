package dev.ghostband.regions.boxes.tree;

import java.util.Arrays;

/** The boxes that a ray meets, one by one and nearest first. It opens only the nodes that begin before the next hit. */
public final class RayCast {
    private static final double MISS = Double.POSITIVE_INFINITY;
    /** Marks a box that is hit, in the queue. Of equal distances nodes come first, so boxes come in the order of their numbers. */
    private static final int HIT = 1 << 30;

    private final MovingBoxes boxes;
    private final DynamicTree tree;
    private final double[] origin;
    private final double[] direction;
    private final int dimensions;
    private final double length;
    private final long layers;

    // A binary heap.
    private double[] distances = new double[16];
    private int[] items = new int[16];
    private int size;
    private double distance;

    /** Distances are multiples of the direction. */
    public RayCast(MovingBoxes boxes, double[] origin, double[] direction, double length, long layers) {
        this.boxes = boxes;
        // A consumer may reuse its arrays for another ray.
        this.origin = origin.clone();
        this.direction = direction.clone();
        this.length = Math.min(length, Double.MAX_VALUE);
        this.layers = layers;
        tree = boxes.tree();
        dimensions = origin.length;

        if (tree.root() != DynamicTree.NONE) {
            push(entry(tree.root()), tree.root());
        }
    }

    /** The next box's number, or -1. */
    public int next() {
        while (size > 0) {
            int item = items[0];
            distance = distances[0];
            pop();
            if (item >= HIT) {
                return item - HIT;
            }
            descend(item);
        }
        return -1;
    }

    /** Where the ray enters the box that was given last; 0 if it starts inside. */
    public double distance() {
        return distance;
    }

    /** Follows the nearer child for as long as nothing in the queue is nearer still. */
    private void descend(int top) {
        int node = top;
        while (!DynamicTree.isLeaf(node)) {
            int left = tree.left(node);
            int right = tree.right(node);
            double toLeft = entry(left);
            double toRight = entry(right);
            boolean leftFirst = toLeft <= toRight;
            push(leftFirst ? toRight : toLeft, leftFirst ? right : left);
            double nearer = leftFirst ? toLeft : toRight;
            node = leftFirst ? left : right;
            if (nearer == MISS || (size > 0 && nearer > distances[0])) {
                push(nearer, node);
                return;
            }
        }
        push(entry(node), HIT + node / 2);
    }

    /**
     * By slabs. Along an axis that the ray is parallel to, a side that it lies in gives NaN, which no comparison takes, so that side is
     * touched. Rounding is monotonic, so no node begins later than a box in it. A reciprocal would round twice, and miss corners.
     */
    private double entry(int node) {
        if ((tree.layers(node) & layers) == 0) {
            return MISS;
        }
        double near = 0;
        double far = length;
        for (int axis = 0; axis < dimensions; axis++) {
            int facing = Double.doubleToRawLongBits(direction[axis]) < 0 ? 3 : 0;
            double in = (bound(node, axis + facing) - origin[axis]) / direction[axis];
            double out = (bound(node, axis + 3 - facing) - origin[axis]) / direction[axis];
            near = in > near ? in : near;
            far = out < far ? out : far;
        }
        return near <= far ? near : MISS;
    }

    private double bound(int node, int side) {
        return DynamicTree.isLeaf(node) ? boxes.bound(node / 2, side) : tree.bound(node, side);
    }

    private void push(double at, int item) {
        if (at == MISS) {
            return;
        }
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
            distances = Arrays.copyOf(distances, 2 * size);
        }
        int place = size++;
        for (; place > 0 && !precedes((place - 1) / 2, at, item); place = (place - 1) / 2) {
            put(place, distances[(place - 1) / 2], items[(place - 1) / 2]);
        }
        put(place, at, item);
    }

    private void pop() {
        double at = distances[--size];
        int item = items[size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size && precedes(child + 1, distances[child], items[child]) ? 1 : 0;
            if (!precedes(child, at, item)) {
                break;
            }
            put(place, distances[child], items[child]);
            place = child;
        }
        put(place, at, item);
    }

    private boolean precedes(int place, double at, int item) {
        return distances[place] < at || (distances[place] == at && items[place] < item);
    }

    private void put(int place, double at, int item) {
        distances[place] = at;
        items[place] = item;
    }
}
