package dev.ghostband.bench;

import dev.ghostband.regions.space.Vector3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;

/** Boxes after the scenes of Capannini and Larsson's two-axis sweep, with a mean volume of 1. */
final class BoxScene {
    private static final double DENSITY = 0.35;

    final int dimensions;
    final int count;
    final double[] corners;
    private final double[] velocities;
    private int frame;

    /**
     * {@code shape} is {@code uniform} in a cube, {@code ball}, or {@code plane}: a grid of boxes that nearly touch,
     * close to one plane. Mixed sides go from 1 to 4 parts. A moving box goes up to a hundredth of its side a frame.
     */
    BoxScene(String shape, int dimensions, int count, boolean mixed, boolean moving) {
        this.dimensions = dimensions;
        this.count = count;
        Random random = new Random(1);
        corners = new double[2 * dimensions * count];
        velocities = random.doubles((long) dimensions * count, -0.01, 0.01)
                .map(v -> moving ? v : 0)
                .toArray();
        double side = Math.pow(count / DENSITY, 1.0 / dimensions);
        int row = (int) Math.ceil(Math.sqrt(count));
        for (int box = 0; box < count; box++) {
            double size = mixed ? random.nextDouble(1, 4) / 2.77 : 1;
            int line = box / row;
            double[] centre = switch (shape) {
                case "ball" -> inBall(random, side * Math.cbrt(3 / (4 * Math.PI)));
                case "plane" -> new double[] {random.nextDouble(), 1.05 * (box % row), 1.05 * line};
                default -> random.doubles(3, 0, side).toArray();
            };
            for (int axis = 0; axis < dimensions; axis++) {
                corners[2 * dimensions * box + axis] = centre[axis] - size / 2;
                corners[2 * dimensions * box + dimensions + axis] = centre[axis] + size / 2;
            }
        }
    }

    private static double[] inBall(Random random, double radius) {
        double[] point;
        do {
            point = random.doubles(3, -radius, radius).toArray();
        } while (Vector3.of(point).length() > radius);
        return point;
    }

    /** Goes back and forth, so that the scene stays what it is. */
    void advance() {
        advance(1, 10);
    }

    /** At a multiple of the boxes' velocities, and for so many frames each way. */
    void advance(double speed, int frames) {
        double way = frame++ / frames % 2 == 0 ? speed : -speed;
        for (int box = 0; box < count; box++) {
            for (int axis = 0; axis < dimensions; axis++) {
                corners[2 * dimensions * box + axis] += way * velocities[dimensions * box + axis];
                corners[2 * dimensions * box + dimensions + axis] += way * velocities[dimensions * box + axis];
            }
        }
    }

    /** Gives each box the place and size of the next, which lies anywhere. */
    void shuffle() {
        double[] first = Arrays.copyOf(corners, 2 * dimensions);
        System.arraycopy(corners, first.length, corners, 0, corners.length - first.length);
        System.arraycopy(first, 0, corners, corners.length - first.length, first.length);
    }

    /** Writes the corners of so many uniform boxes to standard output as raw doubles, for a peer in another language. */
    public static void main(String[] arguments) {
        double[] corners = new BoxScene("uniform", 3, Integer.parseInt(arguments[0]), false, false).corners;
        ByteBuffer bytes = ByteBuffer.allocate(corners.length * Double.BYTES).order(ByteOrder.nativeOrder());
        bytes.asDoubleBuffer().put(corners);
        System.out.writeBytes(bytes.array());
        System.out.flush();
    }
}
