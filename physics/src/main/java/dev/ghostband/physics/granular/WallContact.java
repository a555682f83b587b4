package dev.ghostband.physics.granular;

import dev.ghostband.physics.wall.RigidWall;
import dev.ghostband.physics.wall.Sighting;
import dev.ghostband.physics.wall.WallFrame;
import dev.ghostband.regions.space.Vector3;
import org.jspecify.annotations.Nullable;

/** A sphere's contact with one facet of a wall. It keeps its slot for as long as the two touch, or until the next rebuild. */
final class WallContact {
    final WallTracker tracker;
    final WallSlots tile;
    final int sphere;
    int slot;
    int facet;

    // At this step: the centre of the sphere's image that touches, and the unit normal towards it.
    double x;
    double y;
    double z;
    double normalX;
    double normalY;
    double normalZ;
    double distance;

    /** The sphere's next shallower contact with this wall. */
    @Nullable
    WallContact next;

    WallContact(WallTracker tracker, WallSlots tile, int sphere, int slot) {
        this.tracker = tracker;
        this.tile = tile;
        this.sphere = sphere;
        this.slot = slot;
    }

    void place(Sighting sighting, WallFrame frame) {
        facet = sighting.facet;
        x = sighting.x;
        y = sighting.y;
        z = sighting.z;
        normalX = frame.turn(0, sighting.normal);
        normalY = frame.turn(1, sighting.normal);
        normalZ = frame.turn(2, sighting.normal);
        distance = sighting.distance;
    }

    RigidWall wall() {
        return tracker.wall();
    }

    ContactSlots slots() {
        return tile.slots;
    }

    boolean hasHistory() {
        return tile.slots.hasHistory(slot);
    }

    Vector3 normal() {
        return new Vector3(normalX, normalY, normalZ);
    }

    /** On the sphere, at the last step that was read. */
    Vector3 force() {
        return tile.slots.results(slot, 0);
    }

    /** On the wall, about its centre, given the force on the sphere, and the torque on that over its radius. */
    Vector3 torque(Vector3 force, Vector3 onSphere, double radius) {
        return force.cross(new Vector3(x, y, z).minus(wall().center())).plus(-radius, onSphere);
    }
}
