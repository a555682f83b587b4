package dev.ghostband.regions.model.hard;

import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Vector3;

/** Changes the velocities of spheres whose flights have just been renewed at the time of contact. */
record Impacts(Paths paths, Bounce bounce) {
    /** Returns the impulse times the distance. The second sphere may be fixed. */
    double ofPair(int first, int second) {
        // One order of operations, whichever of the two predicted it.
        boolean swap = !paths.isFixed(second) && paths.id(second) < paths.id(first);
        int mover = swap ? second : first;
        int other = swap ? first : second;
        Vector3 offset = vector(mover, Paths.X).plus(-1, vector(other, Paths.X));
        Vector3 relative = vector(mover, Paths.V).plus(-1, vector(other, Paths.V));
        double distance = offset.length();
        // Spheres may be smaller than the rounding of their coordinates.
        Vector3 normal = distance > 0 ? offset.times(1 / distance) : relative.times(-1 / relative.length());
        boolean fixed = paths.isFixed(other);
        double change = bounce.change(
                -relative.dot(normal), speed(mover) + speed(other), fixed && normal.dot(paths.gravity()) < 0);
        double total = paths.mass(mover) + paths.mass(other);
        double moverChange = fixed ? change : change * (paths.mass(other) / total);
        push(mover, moverChange, normal);
        if (!fixed) {
            push(other, -change * (paths.mass(mover) / total), normal);
        }
        return moverChange * paths.mass(mover) * distance;
    }

    /** Returns the impulse. */
    double ofPlane(int row, Plane plane) {
        Vector3 normal = plane.normal();
        double change = bounce.change(-vector(row, Paths.V).dot(normal), speed(row), normal.dot(paths.gravity()) < 0);
        push(row, change, normal);
        return change * paths.mass(row);
    }

    private Vector3 vector(int row, int place) {
        double[] values = paths.values();
        int at = Paths.at(row) + place;
        return new Vector3(values[at], values[at + 1], values[at + 2]);
    }

    private double speed(int row) {
        double[] values = paths.values();
        int at = Paths.at(row) + Paths.V;
        return Math.abs(values[at]) + Math.abs(values[at + 1]) + Math.abs(values[at + 2]);
    }

    private void push(int row, double change, Vector3 normal) {
        double[] values = paths.values();
        int at = Paths.at(row) + Paths.V;
        values[at] += change * normal.x();
        values[at + 1] += change * normal.y();
        values[at + 2] += change * normal.z();
    }
}
