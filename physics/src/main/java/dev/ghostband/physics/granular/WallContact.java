package dev.ghostband.physics.granular;

import dev.ghostband.regions.space.Vector3;
import dev.ghostband.physics.wall.RigidWall;

/** A view of a sphere's contact with one facet of a wall. It is valid until the next sweep. */
record WallContact(RigidWall wall, WallSlots tile, int slot) {
    int sphere() {
        return tile.sphere(slot);
    }

    int facet() {
        return tile.facet(slot);
    }

    double distance() {
        return tile.distance(slot);
    }

    ContactSlots slots() {
        return tile.slots;
    }

    boolean hasHistory() {
        return tile.slots.hasHistory(slot);
    }

    Vector3 normal() {
        return new Vector3(tile.normal(slot, 0), tile.normal(slot, 1), tile.normal(slot, 2));
    }

    /** On the sphere, at the last step that was read. */
    Vector3 force() {
        return tile.slots.results(slot, 0);
    }

    /** On the wall, about its centre, given the force on the sphere, and the torque on that over its radius. */
    Vector3 torque(Vector3 force, Vector3 onSphere, double radius) {
        Vector3 center = new Vector3(tile.center(slot, 0), tile.center(slot, 1), tile.center(slot, 2));
        return force.cross(center.minus(wall.center())).plus(-radius, onSphere);
    }
}
