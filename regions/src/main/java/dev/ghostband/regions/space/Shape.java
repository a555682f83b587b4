package dev.ghostband.regions.space;

/** A volume to fill, pour into or drain. In two dimensions, z is 0 throughout. */
public sealed interface Shape {
    /** The low corner of the bounding block. */
    Vector3 min();

    Vector3 max();

    default Vector3 center() {
        return min().plus(0.5, max().plus(-1, min()));
    }

    /** Whether the point is at least {@code margin} inside. */
    boolean holds(Vector3 point, double margin, int dimensions);

    /** An axis-aligned block. */
    record Block(Vector3 min, Vector3 max) implements Shape {
        public static Block of(Box box) {
            return new Block(
                    Vector3.of(axis -> axis < box.dimensions() ? box.axis(axis).min() : 0),
                    Vector3.of(axis -> axis < box.dimensions() ? box.axis(axis).max() : 0));
        }

        @Override
        public boolean holds(Vector3 point, double margin, int dimensions) {
            for (int axis = 0; axis < dimensions; axis++) {
                if (point.get(axis) - margin < min.get(axis) || point.get(axis) + margin > max.get(axis)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** A ball, or a disc. */
    record Ball(Vector3 center, double radius) implements Shape {
        @Override
        public Vector3 min() {
            return center.plus(-radius, new Vector3(1, 1, 1));
        }

        @Override
        public Vector3 max() {
            return center.plus(radius, new Vector3(1, 1, 1));
        }

        @Override
        public boolean holds(Vector3 point, double margin, int dimensions) {
            return point.plus(-1, center).length() + margin <= radius;
        }
    }
}
