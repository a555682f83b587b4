package dev.ghostband.physics.wall;

import dev.ghostband.regions.space.Vector3;

/** A wall's pose and motion at one step, as plain numbers for loops that must make no garbage. */
public final class WallFrame {
    /** The wall's own axes, one after another. */
    private final double[] axes = new double[9];

    private final double[] shift = new double[3];
    private final double[] center = new double[3];
    private final double[] velocity = new double[3];
    private final double[] spin = new double[3];

    void take(RigidWall wall) {
        Vector3 ofCenter = wall.frameVelocityAt(wall.center());
        for (int axis = 0; axis < 3; axis++) {
            Vector3 turned = wall.pose().rotation().turn(Vector3.unit(axis));
            axes[3 * axis] = turned.x();
            axes[3 * axis + 1] = turned.y();
            axes[3 * axis + 2] = turned.z();
            shift[axis] = wall.pose().shift().get(axis);
            center[axis] = wall.center().get(axis);
            velocity[axis] = ofCenter.get(axis);
            spin[axis] = wall.spin().get(axis);
        }
    }

    /** One coordinate of a point in the wall's own frame. */
    double toOwn(int axis, double x, double y, double z) {
        return axes[3 * axis] * (x - shift[0])
                + axes[3 * axis + 1] * (y - shift[1])
                + axes[3 * axis + 2] * (z - shift[2]);
    }

    Vector3 toOwn(Vector3 point) {
        return new Vector3(
                toOwn(0, point.x(), point.y(), point.z()),
                toOwn(1, point.x(), point.y(), point.z()),
                toOwn(2, point.x(), point.y(), point.z()));
    }

    /** One component, in the box's axes, of a direction in the wall's own. */
    public double turn(int axis, double[] own) {
        return axes[axis] * own[0] + axes[3 + axis] * own[1] + axes[6 + axis] * own[2];
    }

    public double spin(int axis) {
        return spin[axis];
    }

    /** Of the point of the frame that has these other two coordinates. */
    public double velocityX(double y, double z) {
        return velocity[0] + (spin[1] * (z - center[2]) - spin[2] * (y - center[1]));
    }

    public double velocityY(double x, double z) {
        return velocity[1] + (spin[2] * (x - center[0]) - spin[0] * (z - center[2]));
    }

    public double velocityZ(double x, double y) {
        return velocity[2] + (spin[0] * (y - center[1]) - spin[1] * (x - center[0]));
    }
}
