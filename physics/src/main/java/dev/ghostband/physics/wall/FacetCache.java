package dev.ghostband.physics.wall;

import dev.ghostband.physics.surface.Hit;
import dev.ghostband.physics.surface.Surface;
import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.space.Vector3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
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

    final int sphere;
    final Vector3 lengths;
    private final List<Hit> listed = new ArrayList<>();
    private Vector3 anchor = Vector3.ZERO;
    private double margin = -1;
    private int age;

    FacetCache(int sphere, Vector3 lengths) {
        this.sphere = sphere;
        this.lengths = lengths;
    }

    /** Gives each facet that is nearer than {@code range} to the point, which is in the wall's frame. */
    void forEachHit(Surface surface, Vector3 point, double range, Consumer<Hit> action) {
        if (surface.facets() <= FEW) {
            for (int facet = 0; facet < surface.facets(); facet++) {
                offer(surface.within(facet, point, range), action);
            }
            return;
        }
        double moved = point.distance(anchor) * NeighbourList.ROUNDING_MARGIN;
        age++;
        if (!(moved < margin)) {
            list(
                    surface,
                    point,
                    range,
                    margin < 0
                            ? FIRST_MARGIN * range
                            : Math.max(LEAST_MARGIN * range, Math.min(range, STEPS_TO_LAST * moved / age)));
            moved = 0;
        }
        for (int k = 0;
                k < listed.size() && listed.get(k).distance() < (range + moved) * NeighbourList.ROUNDING_MARGIN;
                k++) {
            offer(surface.within(listed.get(k).facet(), point, range), action);
        }
    }

    private static void offer(@Nullable Hit hit, Consumer<Hit> action) {
        if (hit != null) {
            action.accept(hit);
        }
    }

    private void list(Surface surface, Vector3 point, double range, double wanted) {
        anchor = point;
        age = 0;
        // A sphere that is well clear of the wall needs no list until it has crossed that gap.
        margin = listed.isEmpty()
                ? surface.distance(point, 2 * range + wanted) / NeighbourList.ROUNDING_MARGIN - range
                : 0;
        listed.clear();
        if (margin < wanted) {
            margin = wanted;
            double reach = (range + margin) * NeighbourList.ROUNDING_MARGIN;
            surface.forEachFacetNear(point, reach, facet -> offer(surface.within(facet, point, reach), listed::add));
            listed.sort(Comparator.comparingDouble(Hit::distance));
        }
    }
}
