package dev.ghostband.physics.granular;

import dev.ghostband.physics.step.Tile;
import dev.ghostband.physics.surface.Hit;
import dev.ghostband.physics.wall.NearSphere;
import dev.ghostband.physics.wall.NearWall;
import dev.ghostband.physics.wall.RigidWall;
import dev.ghostband.physics.wall.Touch;
import dev.ghostband.physics.wall.WallFrame;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows the contacts of a region's spheres with one wall from step to step: it opens and closes them, and hands springs on from facet to facet. */
final class WallTracker implements NearWall.Spheres, NearSphere.Follower<WallTracker.Near> {
    /** A spring goes on to another facet if the normal turns by less than 45 degrees. */
    private static final double LEAST_ALIGNMENT = 0.707;

    private final GrainSpheres spheres;
    private final ContactHistory history;
    private final List<WallSlots> tiles;
    private final NearWall<Near> near;
    private final int material;
    private final double gap;

    /** The first of the near spheres that this sweep has not reached. */
    private int cursor;

    /** A sphere near the wall, with its deepest contact. */
    static final class Near extends NearSphere {
        private @Nullable WallContact first;

        Near(int sphere) {
            super(sphere);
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

    void afterRebuild(double skin) {
        near.invalidate();
        near.update(skin / 2);
    }

    void beginSweep(double skin) {
        near.update(skin);
        cursor = 0;
    }

    /** Brings the contacts of the spheres below {@code end} up to date. */
    void followUpTo(int end) {
        List<Near> all = near.spheres();
        for (; cursor < all.size() && all.get(cursor).sphere < end; cursor++) {
            Near grain = all.get(cursor);
            int sphere = grain.sphere;
            if (history.isInParticles()) {
                load(grain);
            }
            if (!near.follow(
                    grain,
                    spheres.position[0][sphere],
                    spheres.position[1][sphere],
                    spheres.position[2][sphere],
                    spheres.radius[sphere] + gap,
                    this)) {
                inherit(grain, near.searchAndLookAhead(grain));
            }
        }
    }

    private void load(Near grain) {
        history.loadWall(wall(), grain.sphere, facet -> {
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
        return tiles.get(grain.sphere / Tile.LENGTH).open(this, grain.sphere);
    }

    /** A sphere that can be followed had at most this contact at the last step. */
    @Override
    public void touches(Near grain, int facet, double x, double y, double z, Vector3 normal, double distance) {
        WallContact contact = grain.first;
        if (contact == null) {
            contact = open(grain);
            grain.first = contact;
        }
        place(contact, facet, x, y, z, normal, distance);
    }

    @Override
    public void isClear(Near grain) {
        for (; grain.first != null; grain.first = grain.first.next) {
            grain.first.tile.close(grain.first);
        }
    }

    private void place(WallContact contact, int facet, double x, double y, double z, Vector3 normal, double distance) {
        WallFrame frame = frame();
        contact.facet = facet;
        contact.x = x;
        contact.y = y;
        contact.z = z;
        contact.normalX = frame.turn(0, normal);
        contact.normalY = frame.turn(1, normal);
        contact.normalZ = frame.turn(2, normal);
        contact.distance = distance;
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
            Vector3 center = touches.get(k).center();
            Hit hit = touches.get(k).hit();
            place(contact, hit.facet(), center.x(), center.y(), center.z(), hit.normal(), hit.distance());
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
