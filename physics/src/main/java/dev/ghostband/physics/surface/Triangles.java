package dev.ghostband.physics.surface;

import dev.ghostband.regions.math.CounterRandom;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A list of triangles as nine numbers each, and the arithmetic on one of them. */
public final class Triangles {
    public static final int LIMIT = 20_000_000;

    private static final int WIDTH = 9;

    /** A triangle that is thinner than this, over its length, has no direction to speak of. */
    private static final double THINNEST = 1e-12;

    private double[] corners = new double[WIDTH];
    private int size;

    /** Returns false, and adds nothing, if the triangle has no area. The order of the corners does not matter. */
    boolean add(Vector3 a, Vector3 b, Vector3 c) {
        if (isBefore(b, a) || isBefore(c, b)) {
            return isBefore(b, a) ? add(b, a, c) : add(a, c, b);
        }
        double longest = Math.max(b.minus(a).length(), c.minus(a).length());
        if (!(b.minus(a).cross(c.minus(a)).length() > THINNEST * longest * longest)) {
            return false;
        }
        if (WIDTH * (size + 1) > corners.length) {
            corners = Arrays.copyOf(corners, WIDTH * (size + size / 2 + 1));
        }
        for (int axis = 0; axis < 3; axis++) {
            corners[WIDTH * size + axis] = a.get(axis) + 0.0;
            corners[WIDTH * size + 3 + axis] = b.get(axis) + 0.0;
            corners[WIDTH * size + 6 + axis] = c.get(axis) + 0.0;
        }
        size++;
        return true;
    }

    private static boolean isBefore(Vector3 a, Vector3 b) {
        return a.x() != b.x() ? a.x() < b.x() : a.y() != b.y() ? a.y() < b.y() : a.z() < b.z();
    }

    void removeLast() {
        size--;
    }

    public int size() {
        return size;
    }

    public double coordinate(int triangle, int corner, int axis) {
        return corners[WIDTH * triangle + 3 * corner + axis];
    }

    public Vector3 corner(int triangle, int corner) {
        return new Vector3(
                coordinate(triangle, corner, 0), coordinate(triangle, corner, 1), coordinate(triangle, corner, 2));
    }

    /** Across the triangle, to either side, and twice as long as its area. */
    public Vector3 areaVector(int triangle) {
        return corner(triangle, 1)
                .minus(corner(triangle, 0))
                .cross(corner(triangle, 2).minus(corner(triangle, 0)));
    }

    long hash(int triangle) {
        long hash = 0;
        for (int at = WIDTH * triangle; at < WIDTH * (triangle + 1); at++) {
            hash = CounterRandom.mix(hash + Double.doubleToRawLongBits(corners[at]) + 1);
        }
        return hash;
    }

    /** From the triangle's nearest point to this one. It goes by edges rather than by barycentric coordinates, which fail on slivers. */
    Vector3 offset(int triangle, Vector3 point) {
        Vector3 normal = areaVector(triangle);
        Vector3 best = null;
        for (int edge = 0; edge < 3; edge++) {
            Vector3 beyond =
                    offsetIfBeyond(WIDTH * triangle + 3 * edge, WIDTH * triangle + 3 * ((edge + 1) % 3), normal, point);
            best = beyond != null && (best == null || beyond.dot(beyond) < best.dot(best)) ? beyond : best;
        }
        return best != null
                ? best
                : normal.times(point.minus(corner(triangle, 0)).dot(normal) / normal.dot(normal));
    }

    /** The offset from an edge, if the point lies on its outer side. */
    private @Nullable Vector3 offsetIfBeyond(int from, int to, Vector3 normal, Vector3 point) {
        double ex = corners[to] - corners[from];
        double ey = corners[to + 1] - corners[from + 1];
        double ez = corners[to + 2] - corners[from + 2];
        double px = point.x() - corners[from];
        double py = point.y() - corners[from + 1];
        double pz = point.z() - corners[from + 2];
        if ((ey * pz - ez * py) * normal.x() + (ez * px - ex * pz) * normal.y() + (ex * py - ey * px) * normal.z()
                > 0) {
            return null;
        }
        double along = (px * ex + py * ey + pz * ez) / (ex * ex + ey * ey + ez * ez);
        double share = along < 0 ? 0 : along > 1 ? 1 : along;
        return new Vector3(px - share * ex, py - share * ey, pz - share * ez);
    }

    /** Whether a ray goes through the triangle. */
    boolean isPierced(int triangle, Vector3 start, Vector3 direction) {
        Vector3 a = corner(triangle, 0).minus(start);
        Vector3 b = corner(triangle, 1).minus(start);
        Vector3 c = corner(triangle, 2).minus(start);
        double sense = Math.signum(a.dot(b.cross(c)));
        return sense * direction.dot(a.cross(b)) > 0
                && sense * direction.dot(b.cross(c)) > 0
                && sense * direction.dot(c.cross(a)) > 0;
    }
}
