package dev.ghostband.physics.wall;

import dev.ghostband.regions.space.Vector3;
import dev.ghostband.physics.surface.Flat;
import java.util.Arrays;
import java.util.ArrayList;
import dev.ghostband.regions.math.CacheLines;
import dev.ghostband.regions.math.Capacity;
import java.util.List;
import dev.ghostband.physics.surface.Surface;

/**
 * A table of the spheres that are near a wall, in the order of their numbers, each with its {@link Outlook}. It is spread over flat arrays,
 * so that following a sphere reads memory in order.
 */
final class NearSpheres {
    /** After a search that gave no outlook, so many more go by before the next try. */
    private static final int SEARCHES_BETWEEN_TRIES = 6;

    // The whole numbers of an entry.
    private static final int SPHERE = 0;
    private static final int TAG = 1;
    private static final int FACET = 2;
    private static final int SEARCHES_UNTIL_TRY = 3;
private static final int IMAGES = 4;
private static final int WHOLES = 5;

    // Its outlook, in the wall's frame. The offset is not a number unless the facet is flat.
    private static final int ANCHOR = 0;
    private static final int ROOM = 3;
    private static final int NORMAL = 4;
    private static final int OFFSET = 7;
    private static final int REALS = 8;

    private int[] wholes = {};
    private double[] reals = {};

    /** One for each periodic image of the sphere that is near. */
    private final List<List<FacetCache>> images = new ArrayList<>();

    int size() {
        return images.size();
    }

    void clear() {
        images.clear();
    }

    int sphere(int entry) {
        return wholes[WHOLES * entry + SPHERE];
    }

    int tag(int entry) {
        return wholes[WHOLES * entry + TAG];
    }

    void setTag(int entry, int tag) {
        wholes[WHOLES * entry + TAG] = tag;
    }

    List<FacetCache> images(int entry) {
        return images.get(entry);
    }

    boolean hasOneImage(int entry) {
        return wholes[WHOLES * entry + IMAGES] == 1;
    }

    /** Appends a sphere that can move by {@code clearance} from the anchor without a touch. */
    void add(int sphere, int tag, List<FacetCache> ofImages, Vector3 anchor, double clearance) {
        int entry = append(sphere, tag, ofImages);
        wholes[WHOLES * entry + SEARCHES_UNTIL_TRY] = 0;
wholes[WHOLES * entry + IMAGES] = ofImages.size();
        setOutlook(entry, anchor, Outlook.clear(clearance));
    }

    /** Appends a sphere with all that another table knows of it. */
    void addFrom(NearSpheres other, int known, int sphere, int tag) {
        int entry = append(sphere, tag, other.images(known));
        System.arraycopy(other.wholes, WHOLES * known + FACET, wholes, WHOLES * entry + FACET, WHOLES - FACET);
        System.arraycopy(other.reals, REALS * known, reals, REALS * entry, REALS);
    }

    private int append(int sphere, int tag, List<FacetCache> ofImages) {
        int entry = size();
        if (WHOLES * entry == wholes.length) {
            int room = Capacity.grown(entry + 1L);
            wholes = Arrays.copyOf(wholes, WHOLES * room);
            reals = Arrays.copyOf(reals, REALS * room);
        }
        images.add(ofImages);
        wholes[WHOLES * entry + SPHERE] = sphere;
        setTag(entry, tag);
        return entry;
    }

    private void setOutlook(int entry, Vector3 anchor, Outlook outlook) {
        int at = REALS * entry;
        Flat flat = outlook.flat();
        for (int axis = 0; axis < 3; axis++) {
            reals[at + ANCHOR + axis] = anchor.get(axis);
            reals[at + NORMAL + axis] = flat == null ? 0 : flat.normal().get(axis);
        }
        reals[at + OFFSET] = flat == null ? Double.NaN : flat.offset();
        reals[at + ROOM] = hasOneImage(entry) && outlook.room() > 0 ? outlook.room() : 0;
        wholes[WHOLES * entry + FACET] = outlook.facet();
    }

    /** It holds only from one step to the next, as it also vouches for the last step's contacts. */
    void dropOutlook(int entry) {
        reals[REALS * entry + ROOM] = 0;
    }

    /** Just after a search from this point, of a sphere with one image. */
    void renewOutlook(int entry, Surface surface, Vector3 own, double range) {
        if (--wholes[WHOLES * entry + SEARCHES_UNTIL_TRY] < 0) {
            setOutlook(entry, own, images(entry).get(0).outlook(surface, own, range));
            wholes[WHOLES * entry + SEARCHES_UNTIL_TRY] = reals[REALS * entry + ROOM] > 0 ? 0 : SEARCHES_BETWEEN_TRIES;
        }
    }

    /** Finds what the sphere at this place of the wall's frame touches, if its outlook still holds, and returns whether it does. */
    boolean follow(int entry, Surface surface, double x, double y, double z, double range, Sighting into) {
        int at = REALS * entry;
        double dx = x - reals[at + ANCHOR];
        double dy = y - reals[at + ANCHOR + 1];
        double dz = z - reals[at + ANCHOR + 2];
        double squaredWay = dx * dx + dy * dy + dz * dz;
        double room = reals[at + ROOM];
        if (!(squaredWay < room * room)) {
            return false;
        }
        int facet = wholes[WHOLES * entry + FACET];
        double[] normal = into.normal;
        double distance;
        if (Double.isNaN(reals[at + OFFSET])) {
            distance = facet == Outlook.NO_FACET ? Double.POSITIVE_INFINITY : surface.nearest(facet, x, y, z, normal);
        } else {
            normal[0] = reals[at + NORMAL];
            normal[1] = reals[at + NORMAL + 1];
            normal[2] = reals[at + NORMAL + 2];
            distance = Flat.height(normal[0], normal[1], normal[2], reals[at + OFFSET], x, y, z);
        }
        into.facet = facet;
        into.distance = distance;
        into.clearance = distance < range ? 0 : Math.min(room - Math.sqrt(squaredWay), distance - range);
        return true;
    }

    /** Fetches these entries, as {@link CacheLines} does. */
    long touch(int from, int to) {
        return CacheLines.touch(reals, REALS * from, REALS * to) + CacheLines.touch(wholes, WHOLES * from, WHOLES * to);
    }
}
