package dev.ghostband.physics.granular;

import dev.ghostband.regions.math.CacheLines;
import java.util.Arrays;
import dev.ghostband.physics.wall.WallFrame;
import dev.ghostband.physics.wall.Sighting;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.physics.wall.NearWall;

/** The contacts of one tile's spheres with all walls. Every one is awake, and its side i is the sphere. It keeps its slot until another is closed. */
final class WallSlots {
    static final int NONE = NearWall.NONE;

    // The whole numbers of a contact.
    private static final int SPHERE = 0;
    private static final int WALL = 1;
    private static final int FACET = 2;
    private static final int NEXT = 3;
    private static final int WHOLES = 4;

    // Its place at this step.
    private static final int CENTER = 0;
    private static final int NORMAL = 3;
    private static final int DISTANCE = 6;
    private static final int REALS = 7;

    final ContactSlots slots;
    private final int tile;
    private final GrainSpheres spheres;
    private final SphereRing ring;
    private int[] wholes = {};
    private double[] reals = {};

    WallSlots(int tile, GrainSpheres spheres, ContactPipeline pipeline, SphereRing ring) {
        this.tile = tile;
        this.spheres = spheres;
        this.ring = ring;
        slots = new ContactSlots(pipeline);
    }

    int size() {
        return slots.awake();
    }

    int sphere(int slot) {
        return wholes[WHOLES * slot + SPHERE];
    }

    /** The number of its {@link WallTracker}. */
    int wall(int slot) {
        return wholes[WHOLES * slot + WALL];
    }

    int facet(int slot) {
        return wholes[WHOLES * slot + FACET];
    }

    /** The sphere's next shallower contact with the same wall, or {@link #NONE}. */
    int next(int slot) {
        return wholes[WHOLES * slot + NEXT];
    }

    void setNext(int slot, int next) {
        wholes[WHOLES * slot + NEXT] = next;
    }

    /** Of the sphere's image that touches. */
    double center(int slot, int axis) {
        return reals[REALS * slot + CENTER + axis];
    }

    /** Towards the sphere. */
    double normal(int slot, int axis) {
        return reals[REALS * slot + NORMAL + axis];
    }

    double distance(int slot) {
        return reals[REALS * slot + DISTANCE];
    }

    void place(int slot, Sighting sighting, WallFrame frame) {
        int at = REALS * slot;
        wholes[WHOLES * slot + FACET] = sighting.facet;
        reals[at + CENTER] = sighting.x;
        reals[at + CENTER + 1] = sighting.y;
        reals[at + CENTER + 2] = sighting.z;
        reals[at + NORMAL] = frame.turn(0, sighting.normal);
        reals[at + NORMAL + 1] = frame.turn(1, sighting.normal);
        reals[at + NORMAL + 2] = frame.turn(2, sighting.normal);
        reals[at + DISTANCE] = sighting.distance;
    }

    /** Brings its contacts into the cache. */
    void prefetch() {
        slots.prefetch(false);
        slots.fetched += CacheLines.touch(wholes, 0, WHOLES * size()) + CacheLines.touch(reals, 0, REALS * size());
    }

    void clear() {
        slots.reset(0);
    }

    /** Returns the slot of a new contact, which has no next one. */
    int open(WallTracker tracker, int sphere, int facet) {
        int slot = slots.wake(
                slots.add(ring.placeOf(sphere, tile, ring.startOf(tile)), ring.idle),
                spheres.lawOf(sphere, tracker.material()),
                1 / (spheres.mobility[sphere] + tracker.wall().inverseMass()),
                spheres.radius[sphere],
                0);
        if (WHOLES * slot == wholes.length) {
            int room = Capacity.grown(slot + 1L);
            wholes = Arrays.copyOf(wholes, WHOLES * room);
            reals = Arrays.copyOf(reals, REALS * room);
        }
        wholes[WHOLES * slot + SPHERE] = sphere;
        wholes[WHOLES * slot + WALL] = tracker.number;
        wholes[WHOLES * slot + FACET] = facet;
        setNext(slot, NONE);
        return slot;
    }

    /** The last contact takes its slot. */
    void remove(int slot) {
        slots.remove(slot);
        System.arraycopy(wholes, WHOLES * size(), wholes, WHOLES * slot, WHOLES);
        System.arraycopy(reals, REALS * size(), reals, REALS * slot, REALS);
    }
}
