package dev.ghostband.regions.space;

/** A rotation, as a quaternion of length 1 with the scalar part {@code w}. */
public record Quaternion(double w, Vector3 v) {
    public static final Quaternion IDENTITY = new Quaternion(1, Vector3.ZERO);

    /** Right-handed about the vector, by its length in radians. */
    public static Quaternion of(Vector3 turn) {
        double angle = turn.length();
        return angle == 0
                ? IDENTITY
                : new Quaternion(StrictMath.cos(angle / 2), turn.times(StrictMath.sin(angle / 2) / angle));
    }

    /** First {@code earlier}, and then this. */
    public Quaternion after(Quaternion earlier) {
        return new Quaternion(
                w * earlier.w - v.dot(earlier.v),
                v.cross(earlier.v).plus(w, earlier.v).plus(earlier.w, v));
    }

    public Quaternion inverse() {
        return new Quaternion(w, v.times(-1));
    }

    public double length() {
        return Math.sqrt(w * w + v.dot(v));
    }

    public Quaternion normalized() {
        double scale = 1 / length();
        return new Quaternion(w * scale, v.times(scale));
    }

    public Vector3 turn(Vector3 p) {
        double x = 2 * (v.y() * p.z() - v.z() * p.y());
        double y = 2 * (v.z() * p.x() - v.x() * p.z());
        double z = 2 * (v.x() * p.y() - v.y() * p.x());
        return new Vector3(
                p.x() + (w * x + (v.y() * z - v.z() * y)),
                p.y() + (w * y + (v.z() * x - v.x() * z)),
                p.z() + (w * z + (v.x() * y - v.y() * x)));
    }

    /** The farthest that this and the other take a point of length 1 from each other. */
    public double chordTo(Quaternion other) {
        return 2 * after(other.inverse()).v.length();
    }
}
