package dev.ghostband.physics.granular;

import dev.ghostband.physics.step.Tile;
import dev.ghostband.physics.surface.Hit;
import dev.ghostband.physics.wall.Belt;
import dev.ghostband.physics.wall.NearSphere;
import dev.ghostband.physics.wall.NearWall;
import dev.ghostband.physics.wall.RigidWall;
import dev.ghostband.physics.wall.Sighting;
import dev.ghostband.physics.wall.Touch;
import dev.ghostband.physics.wall.WallFrame;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows the contacts of a region's spheres with one wall from step to step: it opens and closes them, and hands springs on from facet to facet. */
final class WallTracker implements NearWall.Spheres {
    /** A spring goes on to another facet if the normal turns by less than 45 degrees. */
    private static final double LEAST_ALIGNMENT = 0.707;

    /** For rounding, also that of places on the binary grid. */
    private static final double LEEWAY = 1.001;

    /** Null unless the wall's surface slides. */
    final @Nullable Belt belt;

    private final GrainSpheres spheres;
    private final ContactHistory history;
    private final List<WallSlots> tiles;
    private final NearWall<Near> near;
    private final int material;
    private final double gap;

    /** The first of the near spheres that this sweep has not reached. */
    private int cursor;

    /** No sphere has moved farther against the wall since they were listed. */
    private double odometer;

    // For each that is near: its number, and the odometer's reading until which it cannot touch.
    private int[] numbers = {};
    private double[] clearUntil = {};

    /** Of those, the ones in a tile that must be looked at. */
    private final int[] due = new int[Tile.LENGTH];

    /** Keeps the compiler from dropping the loads that fetch ahead. */
    long fetched;

    private final Sighting sighting = new Sighting();

    /** A sphere near the wall, with its deepest contact. */
    static final class Near extends NearSphere {
        private @Nullable WallContact first;

        Near(int sphere) {
            super(sphere);
        }

        /** Its contacts are then in the history. */
        @Override
        protected void renumber(int number) {
            super.renumber(number);
            first = null;
        }

        @Override
        protected boolean hasContacts() {
            return first != null;
        }
    }

    /** A contact can hold across {@code gap}. */
    WallTracker(
            RigidWall wall,
            int material,
            GrainSpheres spheres,
            ContactHistory history,
            List<WallSlots> tiles,
            double gap) {
        this.material = material;
        this.spheres = spheres;
        this.history = history;
        this.tiles = tiles;
        this.gap = gap;
        belt = wall.spec().motion().belt().velocity().length() > 0
                ? wall.spec().motion().belt()
                : null;
        near = new NearWall<>(wall, this, Near::new);
    }

    RigidWall wall() {
        return near.wall();
    }

    WallFrame frame() {
        return near.frame();
    }

    int material() {
        return material;
    }

    @Override
    public int count() {
        return spheres.owned();
    }

    @Override
    public Vector3 center(int sphere) {
        return spheres.center(sphere);
    }

    @Override
    public double range(int sphere) {
        return spheres.isFree(sphere) ? spheres.radius[sphere] + gap : -1;
    }

    @Override
    public long key(int sphere) {
        return StoredSprings.keyOf(spheres.id(sphere), 0, spheres.member(sphere));
    }

    void afterRebuild(double skin) {
        near.invalidate();
        near.update(skin / 2);
        startOdometer();
    }

    /** {@code travel} is the farthest that a sphere has moved in this step. */
    void beginSweep(double skin, double travel) {
        odometer += (travel + near.update(skin)) * LEEWAY;
        if (!(odometer < Double.POSITIVE_INFINITY)) {
            startOdometer();
        }
        cursor = 0;
    }

    private void startOdometer() {
        List<Near> all = near.spheres();
        odometer = 0;
        numbers = Capacity.atLeast(numbers, all.size() + 1L);
        clearUntil = Capacity.atLeast(clearUntil, all.size());
        for (int k = 0; k < all.size(); k++) {
            numbers[k] = all.get(k).sphere();
            clearUntil[k] = 0;
        }
        numbers[all.size()] = Integer.MAX_VALUE;
    }

    /** Brings the contacts of the spheres below {@code end} up to date. */
    void followUpTo(int end) {
        int count = 0;
        for (; numbers[cursor] < end; cursor++) {
            due[count] = cursor;
            count += (int) (Double.doubleToRawLongBits(odometer - clearUntil[cursor]) >>> 63) ^ 1;
        }
        List<Near> all = near.spheres();
        // As in CacheLines, a loop with no branch fetches many at once.
        for (int k = 0; k < count; k++) {
            fetched += all.get(due[k]).sphere() + (all.get(due[k]).hasContacts() ? 1 : 0);
        }
        for (int k = 0; k < count; k++) {
            clearUntil[due[k]] = odometer + follow(all.get(due[k])) / LEEWAY;
        }
    }

    /** Returns how far it is clear of the wall. */
    private double follow(Near grain) {
        if (history.isInParticles()) {
            load(grain);
        }
        int sphere = grain.sphere();
        double range = spheres.radius[sphere] + gap;
        if (!near.follow(
                grain,
                spheres.position[0][sphere],
                spheres.position[1][sphere],
                spheres.position[2][sphere],
                range,
                sighting)) {
            inherit(grain, near.searchAndLookAhead(grain));
            return 0;
        }
        if (sighting.distance < range) {
            // A sphere that can be followed had at most this contact at the last step.
            WallContact contact = grain.first;
            if (contact == null) {
                contact = open(grain);
                grain.first = contact;
            }
            contact.place(sighting, frame());
        } else {
            for (; grain.first != null; grain.first = grain.first.next) {
                grain.first.tile.close(grain.first);
            }
        }
        return sighting.clearance;
    }

    private void load(Near grain) {
        history.stored.loadWall(wall(), grain.sphere(), facet -> {
            WallContact contact = open(grain);
            contact.facet = facet;
            WallContact last = grain.first;
            while (last != null && last.next != null) {
                last = last.next;
            }
            if (last == null) {
                grain.first = contact;
            } else {
                last.next = contact;
            }
            return contact;
        });
    }

    private WallContact open(Near grain) {
        return tiles.get(grain.sphere() / Tile.LENGTH).open(this, grain.sphere());
    }

    /** Hands a sphere's springs to its new contacts: each to the same facet's, or else to the most alike. */
    private void inherit(Near grain, List<Touch> touches) {
        @Nullable WallContact[] heirs = new WallContact[touches.size()];
        for (WallContact old = grain.first; old != null; old = old.next) {
            int heir = old.hasHistory() ? onSameFacet(old, touches, heirs) : -1;
            if (heir >= 0) {
                heirs[heir] = old;
            }
        }
        for (WallContact old = grain.first; old != null; old = old.next) {
            if (!Arrays.asList(heirs).contains(old)) {
                int heir = old.hasHistory() ? mostAlike(old, touches, heirs) : -1;
                if (heir >= 0) {
                    heirs[heir] = old;
                } else {
                    old.tile.close(old);
                }
            }
        }
        grain.first = null;
        for (int k = touches.size() - 1; k >= 0; k--) {
            WallContact contact = heirs[k];
            contact = contact != null ? contact : open(grain);
            sighting.take(touches.get(k));
            contact.place(sighting, frame());
            contact.next = grain.first;
            grain.first = contact;
        }
    }

    private static int onSameFacet(WallContact old, List<Touch> touches, @Nullable WallContact[] heirs) {
        for (int k = 0; k < heirs.length; k++) {
            if (heirs[k] == null && touches.get(k).hit().facet() == old.facet) {
                return k;
            }
        }
        return -1;
    }

    private int mostAlike(WallContact old, List<Touch> touches, @Nullable WallContact[] heirs) {
        if (!Arrays.asList(heirs).contains(null)) {
            return -1;
        }
        Vector3 normal = wall().nearest(old.facet, center(old.sphere), 2 * range(old.sphere))
                .map(Hit::normal)
                .orElse(Vector3.ZERO);
        int heir = -1;
        double best = LEAST_ALIGNMENT;
        for (int k = 0; k < heirs.length; k++) {
            double alignment = normal.dot(touches.get(k).hit().normal());
            if (heirs[k] == null && alignment > best) {
                heir = k;
                best = alignment;
            }
        }
        return heir;
    }

    /** Sphere after sphere, and deepest first. */
    void forEach(Consumer<WallContact> action) {
        for (Near grain : near.spheres()) {
            for (WallContact contact = grain.first; contact != null; contact = contact.next) {
                action.accept(contact);
            }
        }
    }
}
