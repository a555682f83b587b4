package dev.ghostband.regions.boxes;

import java.util.Random;
import java.util.stream.LongStream;

/** Awkward sets of boxes, and their pairs by brute force. */
public final class Scenes {
    private static final double[] EDGES = {
        -0.0,
        0.0,
        1,
        -1,
        1e300,
        -1e300,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        Double.MIN_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY
    };

    private Scenes() {}

    public static double[] random(Random random, int dimensions, int count) {
        int kind = random.nextInt(6);
        double span = 1 + 30 * random.nextDouble();
        double[] corners = new double[2 * dimensions * count];
        for (int box = 0; box < count; box++) {
            boolean extreme = kind == 5 || random.nextInt(300) == 0;
            for (int axis = 0; axis < dimensions; axis++) {
                double low = switch (kind) {
                    case 0 -> Math.rint(span * random.nextGaussian() / 3);
                    case 1 -> 1e6 + random.nextInt(20) + 1e-9 * random.nextInt(3);
                    case 2 -> axis == 0 ? 0 : span * random.nextDouble();
                    default -> span * random.nextGaussian();
                };
                double high = low
                        + (kind < 2
                                ? random.nextInt(2)
                                : kind == 3 ? 0.3 / Math.pow(1 - random.nextDouble(), 0.8) : 2 * random.nextDouble());
                low = extreme ? EDGES[random.nextInt(EDGES.length)] : low;
                high = extreme ? EDGES[random.nextInt(EDGES.length)] : high;
                corners[2 * dimensions * box + axis] = low <= high ? low : high;
                corners[2 * dimensions * box + dimensions + axis] = low <= high ? high : low;
            }
        }
        return corners;
    }

    /** Each pair is its two indexes in one long. */
    public static long[] bruteForce(double[] first, double[] second, int dimensions, boolean oneSet) {
        LongStream.Builder pairs = LongStream.builder();
        int length = 2 * dimensions;
        for (int a = 0; a < first.length / length; a++) {
            for (int b = oneSet ? a + 1 : 0; b < second.length / length; b++) {
                int axis = 0;
                while (axis < dimensions
                        && first[length * a + axis] <= second[length * b + dimensions + axis]
                        && second[length * b + axis] <= first[length * a + dimensions + axis]) {
                    axis++;
                }
                if (axis == dimensions) {
                    pairs.add((long) a << 32 | b);
                }
            }
        }
        return pairs.build().toArray();
    }
}
