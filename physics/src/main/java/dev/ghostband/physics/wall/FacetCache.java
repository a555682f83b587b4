package dev.ghostband.physics.wall;

import dev.ghostband.physics.surface.Flat;
import dev.ghostband.physics.surface.Hit;
import dev.ghostband.physics.surface.Surface;
import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.space.Vector3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The facets that one periodic image of one sphere may touch. They are listed in the wall's own frame with a margin, and listed again when
 * the sphere has moved that far against the wall. The margin follows the sphere's speed, so a fine mesh costs little more than a coarse one.
 */
final class FacetCache {
    /** A surface with no more facets than this is quicker to test whole. */
    private static final int FEW = 8;

    private static final int STEPS_TO_LAST = 50;

    // In ranges.
    private static final double FIRST_MARGIN = 0.02;
    private static final double LEAST_MARGIN = 1e-3;
    private static final double ROUND_OFF = 1e-6;

    /** As shares of a sphere's distance from a plane: a facet that is no higher over that, and this far to the side, is farther away and covered. */
    private static final double HIDDEN_HEIGHT = Touch.ON_PLANE / 5;

    private static final double HIDDEN_ASIDE = 0.01;

    private static final Comparator<Hit> NEAREST_FIRST = (a, b) -> Double.compare(a.distance(), b.distance());

    final Vector3 lengths;

    /** As seen from the anchor, nearest first. */
    private List<Hit> listed = List.of();

    private Vector3 anchor;
    private double margin;
    private long listedAt;

    /** At this step, the centre is at the anchor and can move by {@code clearance} without a touch. That may be negative. */
    FacetCache(Vector3 lengths, Vector3 anchor, double clearance, long step) {
        this.lengths = lengths;
        this.anchor = anchor;
        margin = clearance;
        listedAt = step;
    }

    /** Appends each facet that is nearer than {@code range} to the point {@code own}, which is the {@code center} in the wall's frame. */
    void addTouches(Surface surface, Vector3 center, Vector3 own, double range, long step, List<Touch> touches) {
        if (surface.facets() <= FEW) {
            for (int facet = 0; facet < surface.facets(); facet++) {
                offer(surface.within(facet, own, range), center, own, touches);
            }
            return;
        }
        double moved = movedTo(own);
        if (!(moved < margin)) {
            list(surface, own, range, moved, step);
            moved = 0;
        }
        for (int k = 0;
                k < listed.size() && listed.get(k).distance() < (range + moved) * NeighbourList.ROUNDING_MARGIN;
                k++) {
            offer(surface.within(listed.get(k).facet(), own, range), center, own, touches);
        }
    }

    private double movedTo(Vector3 point) {
        return point.distance(anchor) * NeighbourList.ROUNDING_MARGIN;
    }

    private static void offer(@Nullable Hit hit, Vector3 center, Vector3 own, List<Touch> touches) {
        if (hit != null) {
            touches.add(new Touch(center, own, hit));
        }
    }

    private void list(Surface surface, Vector3 point, double range, double moved, long step) {
        // A margin adds about six facets for each of their areas in its product with the range.
        double cheap = Math.min(range / 2, surface.facetArea() / range);
        boolean isNew = step <= listedAt + 1 && listed.isEmpty();
        double wanted = Math.max(
                cheap,
                isNew
                        ? FIRST_MARGIN * range
                        : Math.max(
                                LEAST_MARGIN * range,
                                Math.min(range, STEPS_TO_LAST * moved / (double) (step - listedAt))));
        anchor = point;
        listedAt = step;
        // A sphere that is well clear of the wall needs no list until it has crossed that gap.
        margin = listed.isEmpty() && !isNew
                ? surface.distance(point, 2 * range + wanted) / NeighbourList.ROUNDING_MARGIN - range
                : 0;
        if (margin < wanted) {
            margin = wanted;
            double reach = (range + margin) * NeighbourList.ROUNDING_MARGIN;
            List<Hit> found = new ArrayList<>();
            surface.forEachFacetNear(point, reach, facet -> {
                Hit hit = surface.within(facet, point, reach);
                if (hit != null) {
                    found.add(hit);
                }
            });
            found.sort(NEAREST_FIRST);
            listed = found;
        }
    }

    /** From the point that {@link #addTouches} was last given. */
    Outlook outlook(Surface surface, Vector3 point, double range) {
        if (surface.facets() <= FEW) {
            List<Hit> all = new ArrayList<>(surface.facets());
            for (int facet = 0; facet < surface.facets(); facet++) {
                all.add(surface.nearest(facet, point));
            }
            all.sort(NEAREST_FIRST);
            return outlook(surface, point, range, all, 0, Double.POSITIVE_INFINITY);
        }
        double moved = movedTo(point);
        return outlook(surface, point, range, listed, moved, margin - moved);
    }

    /** The {@code hits} are from a point that is {@code moved} away, and no other facet comes in range within {@code limit}. */
    private static Outlook outlook(
            Surface surface, Vector3 point, double range, List<Hit> hits, double moved, double limit) {
        if (hits.isEmpty()) {
            return Outlook.clear(limit - ROUND_OFF * range);
        }
        Hit nearest = seenAnew(surface, hits.get(0), point, moved);
        for (int k = 1; k < hits.size() && hits.get(k).distance() - moved < nearest.distance(); k++) {
            Hit other = seenAnew(surface, hits.get(k), point, moved);
            nearest = other.distance() < nearest.distance() ? other : nearest;
        }
        Flat flat = surface.flatUnder(nearest.facet(), point);
        double room = flat == null ? limit : Math.min(limit, flat.room());
        for (int k = 0; k < hits.size() && room > 0 && hits.get(k).distance() - moved - range < room; k++) {
            int facet = hits.get(k).facet();
            if (facet != nearest.facet()) {
                boolean behind = flat != null && surface.heightOver(facet, flat) < HIDDEN_HEIGHT * nearest.distance();
                room = Math.min(
                        room,
                        behind
                                ? surface.nearest(facet, point.plus(-nearest.distance(), nearest.normal()))
                                                .distance()
                                        - HIDDEN_ASIDE * nearest.distance()
                                : seenAnew(surface, hits.get(k), point, moved).distance() - range);
            }
        }
        double clear = Math.min(limit, nearest.distance() - range);
        return clear > room / 4
                ? Outlook.clear(clear - ROUND_OFF * range)
                : new Outlook(room - ROUND_OFF * range, nearest.facet(), flat);
    }

    private static Hit seenAnew(Surface surface, Hit hit, Vector3 point, double moved) {
        return moved == 0 ? hit : surface.nearest(hit.facet(), point);
    }
}
