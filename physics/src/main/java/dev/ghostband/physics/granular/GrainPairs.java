package dev.ghostband.physics.granular;

import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.search.PairList;
import dev.ghostband.regions.search.TravelBound;
import java.util.Arrays;

/**
 * A region's pairs of grains. The neighbour list holds those within the skin, most of which do not touch. Every few steps it is pruned to
 * a short list of those that may touch before the next pruning, and only these are computed.
 */
final class GrainPairs {
    /** For how many steps the short list should serve. */
    private static final double STEPS = 7;

    private final Region region;
    private final PackedGrains grains;
    private final PairList listed = new PairList();

    /** Across which a contact can hold. */
    private final double gap;

    private ContactSlots near;
    private ContactSlots spare;

    /** By listed pair. */
    private int[] slotOf = {};

    private int[] kept = {};
    private int[] sources = {};
    private double skin;
    private double servesUntil;

    GrainPairs(Region region, PackedGrains grains, int springs, int results, double gap) {
        this.gap = gap;
        this.region = region;
        this.grains = grains;
        near = new ContactSlots(springs, results);
        spare = new ContactSlots(springs, results);
    }

    /** Their results are the normal force, and then if it is kept the whole force on side i. */
    ContactSlots slots() {
        return near;
    }

    /** Lists the pairs anew, with no springs. */
    void rebuild(double ordinaryRadius, double newSkin) {
        skin = newSkin;
        region.neighbours().searchContacts(ordinaryRadius, skin + gap, listed);
        IntList oversized = region.neighbours().oversizedPairs().rows();
        for (int k = 0; k < oversized.size(); k += 2) {
            listed.add(oversized.get(k), oversized.get(k + 1));
        }
        orderByIdAndDropFixed(listed.rows(), region.particles().ids());
        if (grains.wall() > region.particles().size() + region.particles().ghosts()) {
            splitIntoSpheres(listed.rows());
        }
        slotOf = Capacity.atLeast(slotOf, listed.size());
        kept = Capacity.atLeast(kept, listed.size());
        Arrays.fill(slotOf, 0, listed.size(), ContactSlots.NONE);
        near.reset(0);
        prune();
    }

    /** The lower id is side i, so that both regions at a border compute the same numbers. */
    private void orderByIdAndDropFixed(IntList pairs, long[] ids) {
        int[] rows = pairs.array();
        int end = 0;
        for (int k = 0; k < pairs.size(); k += 2) {
            int a = rows[k];
            int b = rows[k + 1];
            int lower = ids[a] < ids[b] ? a : b;
            rows[end] = lower;
            rows[end + 1] = a + b - lower;
            end += grains.isFree(grains.spheres().first(a))
                            || grains.isFree(grains.spheres().first(b))
                    ? 2
                    : 0;
        }
        pairs.resize(end);
    }

    /** Replaces each pair of clumps by the pairs of their spheres that are within the skin. */
    private void splitIntoSpheres(IntList pairs) {
        int[] rows = Arrays.copyOf(pairs.array(), pairs.size());
        GrainSpheres spheres = grains.spheres();
        double margin = skin + gap;
        pairs.clear();
        for (int k = 0; k < rows.length; k += 2) {
            for (int i = spheres.first(rows[k]), end = spheres.first(rows[k] + 1); i < end; i++) {
                grains.addWithin(margin, i, spheres.first(rows[k + 1]), spheres.first(rows[k + 1] + 1), pairs);
            }
        }
    }

    /** After this the short list holds every pair that touches now. */
    void pruneIfDue() {
        if (!(region.neighbours().travel().total() <= servesUntil)) {
            prune();
        }
    }

    private void prune() {
        TravelBound travel = region.neighbours().travel();
        double margin = 2 * STEPS * travel.lastStep();
        servesUntil = margin >= skin ? Double.POSITIVE_INFINITY : travel.total() + margin / 2;
        int count = grains.keepWithin(
                margin >= skin ? Double.POSITIVE_INFINITY : margin + gap,
                listed.rows().array(),
                listed.size(),
                kept);
        spare.resize(count);
        sources = Capacity.atLeast(sources, count);
        moveToSpare(count);
        spare.copySprings(near, sources);
        Arrays.fill(slotOf, 0, listed.size(), ContactSlots.NONE);
        for (int slot = 0; slot < count; slot++) {
            slotOf[kept[slot]] = slot;
        }
        ContactSlots old = near;
        near = spare;
        spare = old;
    }

    private void moveToSpare(int count) {
        int[] rows = listed.rows().array();

        for (int slot = 0; slot < count; slot++) {
            int pair = kept[slot];
            spare.first()[slot] = rows[2 * pair];
            spare.second()[slot] = rows[2 * pair + 1];
            sources[slot] = slotOf[pair];
        }
    }
}
