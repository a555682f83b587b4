package dev.ghostband.physics.wall;

import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.space.Shape;
import dev.ghostband.regions.space.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The spheres of one region that are near one wall. They are listed again at a rebuild, and whenever the wall has moved too far. */
public final class NearWall {
    private static final int STEPS_TO_LAST = 50;

    private final RigidWall wall;
    private final Spheres spheres;
    private final List<FacetCache> near = new ArrayList<>();
    private final List<Touch> touches = new ArrayList<>();
    private Pose listedAt = Pose.AS_GIVEN;
    private Pose last;

    /** In the wall's frame, a ball round all of it that can matter. */
    private Shape.Ball extent = new Shape.Ball(Vector3.ZERO, 0);

    private double allowance = -1;

    /** What may touch the wall. */
    public interface Spheres {
        int count();

        Vector3 center(int sphere);

        /** The distance from the wall within which it is in contact; negative for one that takes no part. */
        double range(int sphere);
    }

    /** Receives the contacts of one sphere. The list is valid during the call. */
    public interface Contacts {
        void accept(int sphere, List<Touch> touches);
    }

    public NearWall(RigidWall wall, Spheres spheres) {
        this.wall = wall;
        this.spheres = spheres;
        last = wall.pose();
    }

    public RigidWall wall() {
        return wall;
    }

    /** The spheres have been numbered anew. */
    public void invalidate() {
        allowance = -1;
    }

    /** Gives the spheres that touch, in their order. None may move farther than half the {@code skin} from where it was at the last rebuild. */
    public void forEachContact(double skin, Contacts action) {
        if (!(travel(listedAt) <= allowance)) {
            list(skin);
        }
        last = wall.pose();
        for (int k = 0; k < near.size(); ) {
            int sphere = near.get(k).sphere;
            touches.clear();
            for (; k < near.size() && near.get(k).sphere == sphere; k++) {
                addTouches(near.get(k));
            }
            if (touches.size() > 1) {
                Touch.keepDistinct(touches, wall.surface());
            }
            if (!touches.isEmpty()) {
                action.accept(sphere, touches);
            }
        }
    }

    private void addTouches(FacetCache cache) {
        Vector3 center = wall.imageOf(spheres.center(cache.sphere), cache.lengths);
        Vector3 own = wall.pose().toOwn(center);
        cache.forEachHit(
                wall.surface(), own, spheres.range(cache.sphere), hit -> touches.add(new Touch(center, own, hit)));
    }

    /** At least as far as any point that matters has moved since the wall had that pose. */
    private double travel(Pose since) {
        Pose now = wall.pose();
        return now.equals(since)
                ? 0
                : now.toWorld(extent.center())
                                .minus(since.toWorld(extent.center()))
                                .length()
                        + now.rotation().chordTo(since.rotation()) * extent.radius();
    }

    private void list(double skin) {
        listedAt = wall.pose();
        extent = wall.surface()
                .bounds()
                .map(bounds -> new Shape.Ball(
                        bounds.center(), bounds.max().minus(bounds.center()).length()))
                .orElseGet(() -> aroundSpheres(skin));
        allowance = Math.min(
                STEPS_TO_LAST * travel(last), spheres.count() > 0 ? Math.max(skin, Math.abs(spheres.range(0))) : 0);
        near.clear();
        for (int sphere = 0; sphere < spheres.count(); sphere++) {
            if (spheres.range(sphere) >= 0) {
                addIfNear(sphere, (spheres.range(sphere) + skin + allowance) * NeighbourList.ROUNDING_MARGIN);
            }
        }
    }

    private void addIfNear(int sphere, double band) {
        Vector3 center = spheres.center(sphere);
        for (Vector3 lengths : wall.imagesNear(center, band)) {
            if (wall.surface().distance(listedAt.toOwn(wall.imageOf(center, lengths)), band) < band) {
                near.add(new FacetCache(sphere, lengths));
            }
        }
    }

    /** A plane has no end, so only the part of it beside the spheres counts, and only if it turns. */
    private Shape.Ball aroundSpheres(double skin) {
        if (wall.spin().length() == 0 || spheres.count() == 0) {
            return new Shape.Ball(Vector3.ZERO, 0);
        }
        Vector3 first = spheres.center(0);
        double radius = IntStream.range(0, spheres.count())
                .mapToDouble(sphere -> spheres.center(sphere).minus(first).length() + Math.abs(spheres.range(sphere)))
                .max()
                .orElse(0);
        return new Shape.Ball(listedAt.toOwn(first), 2 * radius + skin);
    }
}
