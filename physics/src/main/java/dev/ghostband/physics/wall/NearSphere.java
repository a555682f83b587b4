package dev.ghostband.physics.wall;

import dev.ghostband.physics.surface.Flat;
import dev.ghostband.physics.surface.Surface;
import dev.ghostband.regions.space.Vector3;
import java.util.List;

/**
 * A sphere that is near a wall. A search of its facets also tells how far it can move with at most one of them in contact. Until then,
 * {@link #follow} gives the same contact as a search, to the last bit, for a few multiplications.
 */
public class NearSphere {
    /** After a search that gave no outlook, so many more go by before the next try. */
    private static final int SEARCHES_BETWEEN_TRIES = 6;

    int sphere;

    long key;
    List<FacetCache> images = List.of();

    // The outlook is spread out here, so that following it reads no other object. Its anchor is in the wall's frame.
    private Vector3 lengths = Vector3.ZERO;
    private double anchorX;
    private double anchorY;
    private double anchorZ;
    private double room;
    private int facet;
    private boolean isFlat;
    private double normalX;
    private double normalY;
    private double normalZ;
    private double offset;
    private int searchesUntilTry;

    public NearSphere(int sphere) {
        this.sphere = sphere;
    }

    public final int sphere() {
        return sphere;
    }

    /** After a rebuild. */
    protected void renumber(int number) {
        sphere = number;
    }

    /** Whether it must stay listed until it has been looked at again, wherever the wall has gone. */
    protected boolean hasContacts() {
        return false;
    }

    final void setOutlook(Vector3 anchor, Outlook outlook) {
        lengths = images.isEmpty() || images.get(0).lengths.equals(Vector3.ZERO) ? Vector3.ZERO : images.get(0).lengths;
        anchorX = anchor.x();
        anchorY = anchor.y();
        anchorZ = anchor.z();
        room = images.size() == 1 && outlook.room() > 0 ? outlook.room() : 0;
        facet = outlook.facet();
        Flat flat = outlook.flat();
        isFlat = flat != null;
        if (flat != null) {
            normalX = flat.normal().x();
            normalY = flat.normal().y();
            normalZ = flat.normal().z();
            offset = flat.offset();
        }
    }

    /** Whether it was touching one image of the wall, or nearly so. */
    final boolean isAtWall() {
        return images.size() == 1 && (facet != Outlook.NO_FACET || hasContacts());
    }

    /** It holds only from one step to the next, as it also vouches for the last step's contacts. */
    final void dropOutlook() {
        room = 0;
    }

    /** Just after a search from this point. */
    final void renewOutlook(Surface surface, Vector3 own, double range) {
        if (images.size() == 1 && --searchesUntilTry < 0) {
            setOutlook(own, images.get(0).outlook(surface, own, range));
            searchesUntilTry = room > 0 ? 0 : SEARCHES_BETWEEN_TRIES;
        }
    }

    /** Finds what the sphere at this place touches, if its outlook still holds, and returns whether it does. */
    final boolean follow(
            RigidWall wall, WallFrame frame, double placeX, double placeY, double placeZ, double range, Sighting into) {
        into.x = wall.imageOf(placeX, lengths.x(), 0);
        into.y = wall.imageOf(placeY, lengths.y(), 1);
        into.z = wall.imageOf(placeZ, lengths.z(), 2);
        double x = frame.toOwn(0, into.x, into.y, into.z);
        double y = frame.toOwn(1, into.x, into.y, into.z);
        double z = frame.toOwn(2, into.x, into.y, into.z);
        double squaredWay =
                (x - anchorX) * (x - anchorX) + (y - anchorY) * (y - anchorY) + (z - anchorZ) * (z - anchorZ);
        if (!(squaredWay < room * room)) {
            return false;
        }
        into.facet = facet;
        if (isFlat) {
            into.normal[0] = normalX;
            into.normal[1] = normalY;
            into.normal[2] = normalZ;
            into.distance = Flat.height(normalX, normalY, normalZ, offset, x, y, z);
        } else {
            into.distance = facet == Outlook.NO_FACET
                    ? Double.POSITIVE_INFINITY
                    : wall.surface().nearest(facet, x, y, z, into.normal);
        }
        into.clearance = into.distance < range ? 0 : Math.min(room - Math.sqrt(squaredWay), into.distance - range);
        return true;
    }
}
