package dev.ghostband.regions.boxes;

import dev.ghostband.regions.math.CounterRandom;
import dev.ghostband.regions.math.KeySort;

/** Where most boxes lie and how large they are, from a sample, so that a few outliers and giants count for nothing. */
public final class Spread {
    private static final int SAMPLES = 512;
    private static final int STRAYS = 3;

    /** Keeps every difference finite. */
    private static final double FARTHEST = 1e307;

    private final double[] sample = new double[SAMPLES];
    private final int[] sampled = new int[SAMPLES];
    private final double[] low = new double[3];
    private final double[] length = new double[3];
    /** A box's mean size along each axis. */
    private final double[] size = new double[3];

    private final int[] axes = new int[3];

    public Spread of(Boxes boxes) {
        int count = Math.min(SAMPLES, boxes.count());
        for (int k = 0; k < count; k++) {
            sampled[k] = count < SAMPLES ? k : (int) Long.remainderUnsigned(CounterRandom.mix(k), boxes.count());
        }
        for (int axis = 0; axis < 3; axis++) {
            measure(boxes, axis, count);
            int place = axis;
            for (; place > 0 && axis < boxes.dimensions() && crowding(axis) < crowding(axes[place - 1]); place--) {
                axes[place] = axes[place - 1];
            }
            axes[place] = axis;
        }
        return this;
    }

    private void measure(Boxes boxes, int axis, int count) {
        int strays = count > 16 * STRAYS ? STRAYS : 0;
        for (int k = 0; k < count; k++) {
            sample[k] = bounded(boxes.min(sampled[k], axis));
        }
        KeySort.repair(sample, sampled, 0, count);
        low[axis] = sample[strays];
        double span = sample[Math.max(0, count - 1 - strays)] - low[axis];
        for (int k = 0; k < count; k++) {
            sample[k] = bounded(boxes.max(sampled[k], axis)) - bounded(boxes.min(sampled[k], axis));
        }
        KeySort.repair(sample, sampled, 0, count);
        size[axis] = 0;
        for (int k = 0; k < count - strays; k++) {
            size[axis] += sample[k] / (count - strays);
        }
        length[axis] = span + size[axis];
    }

    private static double bounded(double x) {
        return Math.max(-FARTHEST, Math.min(FARTHEST, x));
    }

    public double low(int axis) {
        return low[axis];
    }

    public double length(int axis) {
        return length[axis];
    }

    /** The share of the boxes that one point of the axis lies in. */
    public double crowding(int axis) {
        return length[axis] > 0 ? size[axis] / length[axis] : 1;
    }

    /** The axes from the least crowded, which tells boxes apart best, to the most. */
    public int axis(int rank) {
        return axes[rank];
    }
}
