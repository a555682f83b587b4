package dev.ghostband.regions.space;

import java.util.List;

/** A solid half-space. The unit {@code normal} points to the free side, where {@code normal · x > offset}. */
public record Plane(String name, Vector3 normal, double offset) {
    /** {@code normal} may have any length but 0. */
    public static Plane through(String name, Vector3 point, Vector3 normal) {
        double largest = Math.max(Math.abs(normal.x()), Math.max(Math.abs(normal.y()), Math.abs(normal.z())));
        Vector3 scaled = Vector3.of(axis -> normal.get(axis) / largest);
        Vector3 unit = Vector3.of(axis -> scaled.get(axis) / scaled.length());
        return new Plane(name, unit, unit.dot(point));
    }

    static Plane across(String name, int axis, int sign, double at) {
        return new Plane(name, Vector3.of(other -> other == axis ? sign : 0), sign * at);
    }

    /** Whether the point is at least {@code clearance} in front of every plane. */
    public static boolean allClear(List<Plane> planes, Vector3 point, double clearance) {
        for (Plane plane : planes) {
            if (plane.distance(point) < clearance) {
                return false;
            }
        }
        return true;
    }

    /** Negative behind the plane. */
    public double distance(double x, double y, double z) {
        return normal.x() * x + normal.y() * y + normal.z() * z - offset;
    }

    public double distance(Vector3 point) {
        return distance(point.x(), point.y(), point.z());
    }
}
