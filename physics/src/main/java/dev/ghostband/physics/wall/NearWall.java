package dev.ghostband.physics.wall;

import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.space.Shape;
import dev.ghostband.regions.space.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** The spheres of one region that are near one wall. They are listed again at a rebuild, and whenever the wall has moved too far. */
public final class NearWall<S extends NearSphere> {
    private static final int STEPS_TO_LAST = 100;

    /** In bands. A sphere that is found to be far from the wall spares its neighbours in the list the question. */
    private static final double FARTHEST_LOOK = 4;

    private final RigidWall wall;
    private final Spheres spheres;
    private final IntFunction<S> maker;
    private final WallFrame frame = new WallFrame();
    private final List<Touch> touches = new ArrayList<>();
    private List<S> near = new ArrayList<>();

    /** From a rebuild until they are listed again: what was known of the spheres that were at the wall, by their keys. */
    private final Long2ObjectHashMap<S> atWall = new Long2ObjectHashMap<>();

    private Pose listedAt = Pose.AS_GIVEN;
    private Pose last;

    /** In the wall's frame, a ball round all of it that can matter. */
    private Shape.Ball extent = new Shape.Ball(Vector3.ZERO, 0);

    private double allowance = -1;
    private long step;

    /** What may touch the wall. */
    public interface Spheres {
        int count();

        Vector3 center(int sphere);

        /** The distance from the wall within which it is in contact; negative for one that takes no part. */
        double range(int sphere);

        /** Tells it from the others, across rebuilds. */
        long key(int sphere);
    }

    /** {@code maker} gives what the caller keeps for a sphere that is near. */
    public NearWall(RigidWall wall, Spheres spheres, IntFunction<S> maker) {
        this.wall = wall;
        this.spheres = spheres;
        this.maker = maker;
        last = wall.pose();
    }

    public RigidWall wall() {
        return wall;
    }

    /** As of the last {@link #update}. */
    public WallFrame frame() {
        return frame;
    }

    /** In the order of their numbers. */
    public List<S> spheres() {
        return near;
    }

    /** The spheres have been numbered anew. */
    public void invalidate() {
        allowance = -1;
        for (S sphere : near) {
            if (sphere.isAtWall()) {
                atWall.put(sphere.key, sphere);
            }
        }
        near.clear();
    }

    /**
     * Takes up the wall's place at this step. Until the next rebuild, no sphere may move farther than {@code way} from where it is now.
     *
     * @return at least how far the wall has moved since the last call, or infinity if the spheres have been listed again
     */
    public double update(double way) {
        step++;
        frame.take(wall);
        boolean holds = travel(listedAt) <= allowance;
        if (!holds) {
            list(way);
        }
        double moved = holds ? travel(last) : Double.POSITIVE_INFINITY;
        last = wall.pose();
        return moved;
    }

    /** A sphere's contacts, deepest first. The list is valid until the next call. */
    public List<Touch> search(S sphere) {
        touches.clear();
        sphere.dropOutlook();
        Vector3 place = spheres.center(sphere.sphere);
        for (int k = 0; k < sphere.images.size(); k++) {
            FacetCache cache = sphere.images.get(k);
            Vector3 center = wall.imageOf(place, cache.lengths);
            cache.addTouches(wall.surface(), center, frame.toOwn(center), spheres.range(sphere.sphere), step, touches);
        }
        if (touches.size() > 1) {
            Touch.keepDistinct(touches, wall.surface());
        }
        return touches;
    }

    /** As {@link #search}, after which {@link #follow} may serve for some steps. */
    public List<Touch> searchAndLookAhead(S sphere) {
        if (search(sphere).size() <= 1 && !sphere.images.isEmpty()) {
            Vector3 center = wall.imageOf(spheres.center(sphere.sphere), sphere.images.get(0).lengths);
            sphere.renewOutlook(wall.surface(), frame.toOwn(center), spheres.range(sphere.sphere));
        }
        return touches;
    }

    /** Finds what the sphere, whose centre and range these are, touches. Returns false if that takes a search. */
    public boolean follow(S sphere, double x, double y, double z, double range, Sighting into) {
        return sphere.follow(wall, frame, x, y, z, range, into);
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

    private void list(double way) {
        listedAt = wall.pose();
        extent = wall.surface()
                .bounds()
                .map(bounds -> new Shape.Ball(
                        bounds.center(), bounds.max().minus(bounds.center()).length()))
                .orElseGet(() -> aroundSpheres(way));
        allowance = Math.min(
                STEPS_TO_LAST * travel(last), spheres.count() > 0 ? Math.max(way, Math.abs(spheres.range(0))) : 0);
        List<S> before = near;
        near = new ArrayList<>();
        Vector3 probe = Vector3.ZERO;
        double clear = 0;
        for (int sphere = 0, next = 0, count = spheres.count(); sphere < count; sphere++) {
            S known = next < before.size() && before.get(next).sphere == sphere ? before.get(next++) : null;
            double range = spheres.range(sphere);
            double band = (range + way + allowance) * NeighbourList.ROUNDING_MARGIN;
            Vector3 center = spheres.center(sphere);
            boolean mayBeNear = range >= 0 && (known != null || !(center.distance(probe) < clear - band));
            if (mayBeNear && !addIfStillAtWall(sphere, center, band)) {
                probe = center;
                clear = addIfNear(sphere, known, center, band);
            }
        }
        atWall.clear();
    }

    /** What is known of a place in the wall's frame holds whatever the sphere's number, so that need not be found again. */
    private boolean addIfStillAtWall(int sphere, Vector3 center, double band) {
        S before = atWall.isEmpty() ? null : atWall.remove(spheres.key(sphere));
        if (before == null || !wall.imagesNear(center, band).equals(List.of(before.images.get(0).lengths))) {
            return false;
        }
        before.renumber(sphere);
        near.add(before);
        return true;
    }

    /** Returns a distance that the wall is no nearer than. */
    private double addIfNear(int sphere, @Nullable S known, Vector3 center, double band) {
        double least = FARTHEST_LOOK * band;
        List<FacetCache> images = List.of();
        Vector3 anchor = Vector3.ZERO;
        double clearance = 0;
        for (Vector3 lengths : wall.imagesNear(center, least)) {
            Vector3 own = frame.toOwn(wall.imageOf(center, lengths));
            double distance =
                    wall.surface().clearance(own, band * NeighbourList.ROUNDING_MARGIN * NeighbourList.ROUNDING_MARGIN)
                            / NeighbourList.ROUNDING_MARGIN;
            least = Math.min(least, distance);
            if (distance < band) {
                anchor = own;
                clearance = distance - spheres.range(sphere) * NeighbourList.ROUNDING_MARGIN;
                FacetCache cache = new FacetCache(lengths, own, clearance, step);
                images = images.isEmpty()
                        ? List.of(cache)
                        : Stream.concat(images.stream(), Stream.of(cache)).toList();
            }
        }
        if (!images.isEmpty() || (known != null && known.hasContacts())) {
            S added = known != null ? known : maker.apply(sphere);
            added.images = images;
            added.key = spheres.key(sphere);

            added.setOutlook(anchor, Outlook.clear(clearance));
            near.add(added);
        }
        return least;
    }

    /** A plane has no end, so only the part of it beside the spheres counts, and only if it turns. */
    private Shape.Ball aroundSpheres(double way) {
        if (wall.spin().length() == 0 || spheres.count() == 0) {
            return new Shape.Ball(Vector3.ZERO, 0);
        }
        Vector3 first = spheres.center(0);
        double radius = IntStream.range(0, spheres.count())
                .mapToDouble(sphere -> spheres.center(sphere).minus(first).length() + Math.abs(spheres.range(sphere)))
                .max()
                .orElse(0);
        return new Shape.Ball(listedAt.toOwn(first), 2 * radius + way);
    }
}
