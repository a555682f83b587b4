package dev.ghostband.physics.wall;

import dev.ghostband.regions.space.Quaternion;
import dev.ghostband.regions.space.Shape;
import dev.ghostband.regions.space.Vector3;

/** Where a wall is: its own frame is turned, and then moved. */
public record Pose(Quaternion rotation, Vector3 shift) {
    public static final Pose AS_GIVEN = new Pose(Quaternion.IDENTITY, Vector3.ZERO);

    public Vector3 toWorld(Vector3 own) {
        return rotation.turn(own).plus(1, shift);
    }

    public Vector3 toOwn(Vector3 world) {
        return rotation.turnBack(world.x() - shift.x(), world.y() - shift.y(), world.z() - shift.z());
    }

    public Pose moved(Vector3 by) {
        return new Pose(rotation, shift.plus(1, by));
    }

    public Pose turnedAbout(Vector3 center, Quaternion turn) {
        return new Pose(
                turn.after(rotation).normalized(),
                turn.turn(shift.minus(center)).plus(1, center));
    }

    public Shape.Block toWorld(Shape.Block own) {
        return Shape.Block.around(own.corners().stream().map(this::toWorld).toList());
    }
}
