package dev.ghostband.physics.granular;

import java.util.ArrayList;
import java.util.List;

/** The contacts of one tile's spheres with all walls. Every one is awake, and its side i is the sphere. */
final class WallSlots {
    final ContactSlots slots;

    private final int tile;
    private final GrainSpheres spheres;
    private final SphereRing ring;
    private final List<WallContact> bySlot = new ArrayList<>();

    WallSlots(int tile, GrainSpheres spheres, ContactPipeline pipeline, SphereRing ring) {
        this.tile = tile;
        this.spheres = spheres;
        this.ring = ring;
        slots = new ContactSlots(pipeline);
    }

    int size() {
        return bySlot.size();
    }

    WallContact get(int slot) {
        return bySlot.get(slot);
    }

    /** Brings its contacts into the cache, as {@link CacheLines} does for arrays. */
    void prefetch() {
        slots.prefetch(false);
        for (int slot = 0; slot < bySlot.size(); slot++) {
            slots.fetched += bySlot.get(slot).sphere + Double.doubleToRawLongBits(bySlot.get(slot).distance);
        }
    }

    void clear() {
        bySlot.clear();
        slots.reset(0);
    }

    WallContact open(WallTracker tracker, int sphere) {
        int slot = slots.wake(
                slots.add(ring.placeOf(sphere, tile, ring.startOf(tile)), ring.idle),
                spheres.lawOf(sphere, tracker.material()),
                1 / (spheres.mobility[sphere] + tracker.wall().inverseMass()),
                spheres.radius[sphere],
                0);
        bySlot.add(new WallContact(tracker, this, sphere, slot));
        return bySlot.get(slot);
    }

    void close(WallContact contact) {
        slots.remove(contact.slot);
        WallContact last = bySlot.get(bySlot.size() - 1);
        last.slot = contact.slot;
        bySlot.set(last.slot, last);
        bySlot.remove(bySlot.size() - 1);
    }
}
