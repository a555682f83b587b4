package dev.ghostband.physics.wall;

import dev.ghostband.physics.surface.Flat;
import dev.ghostband.physics.surface.Hit;
import dev.ghostband.physics.surface.Surface;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sphere that is near a wall. A search of its facets also tells how far it can move with at most one of them in contact. Until then,
 * {@link #follow} gives the same contact as a search, to the last bit, for a few multiplications.
 */
public class NearSphere {
    /** After a search that gave no outlook, so many more go by before the next try. */
    private static final int SEARCHES_BETWEEN_TRIES = 6;

    public final int sphere;

    List<FacetCache> images = List.of();

    // The outlook, with its anchor in the wall's frame.
    private Vector3 lengths = Vector3.ZERO;
    private double anchorX;
    private double anchorY;
    private double anchorZ;
    private double squaredRoom;
    private int facet;
    private @Nullable Flat flat;
    private int searchesUntilTry;

    /** Receives the contact that {@link #follow} has found. */
    public interface Follower<S> {
        /** The point is the centre of the sphere's image, and the normal is in the wall's frame. */
        void touches(S near, int facet, double x, double y, double z, Vector3 normal, double distance);

        void isClear(S near);
    }

    public NearSphere(int sphere) {
        this.sphere = sphere;
    }

    /** Whether it must stay listed until it has been looked at again, wherever the wall has gone. */
    protected boolean hasContacts() {
        return false;
    }

    void setOutlook(Vector3 anchor, Outlook outlook) {
        lengths = images.isEmpty() ? Vector3.ZERO : images.get(0).lengths;
        anchorX = anchor.x();
        anchorY = anchor.y();
        anchorZ = anchor.z();
        squaredRoom = images.size() == 1 && outlook.room() > 0 ? outlook.room() * outlook.room() : 0;
        facet = outlook.facet();
        flat = outlook.flat();
    }

    /** Just after a search from this point. */
    void renewOutlook(Surface surface, Vector3 own, double range) {
        if (images.size() == 1 && --searchesUntilTry < 0) {
            setOutlook(own, images.get(0).outlook(surface, own, range));
            searchesUntilTry = squaredRoom > 0 ? 0 : SEARCHES_BETWEEN_TRIES;
        }
    }

    /** Tells the follower what the sphere at this place touches. Returns false, and tells nothing, if that takes a search. */
    static <S extends NearSphere> boolean follow(
            S which,
            RigidWall wall,
            WallFrame frame,
            double placeX,
            double placeY,
            double placeZ,
            double range,
            Follower<S> follower) {
        NearSphere near = which;
        double x = wall.imageOf(placeX, near.lengths.x(), 0);
        double y = wall.imageOf(placeY, near.lengths.y(), 1);
        double z = wall.imageOf(placeZ, near.lengths.z(), 2);
        double ownX = frame.toOwn(0, x, y, z);
        double ownY = frame.toOwn(1, x, y, z);
        double ownZ = frame.toOwn(2, x, y, z);
        double dx = ownX - near.anchorX;
        double dy = ownY - near.anchorY;
        double dz = ownZ - near.anchorZ;
        if (!(dx * dx + dy * dy + dz * dz < near.squaredRoom)) {
            return false;
        }
        Vector3 normal = Vector3.ZERO;
        double distance = Double.POSITIVE_INFINITY;
        if (near.flat != null) {
            normal = near.flat.normal();
            distance = near.flat.height(ownX, ownY, ownZ);
        } else if (near.facet != Outlook.NO_FACET) {
            Hit hit = wall.surface().nearest(near.facet, new Vector3(ownX, ownY, ownZ));
            normal = hit.normal();
            distance = hit.distance();
        }
        if (distance < range) {
            follower.touches(which, near.facet, x, y, z, normal, distance);
        } else {
            follower.isClear(which);
        }
        return true;
    }
}
