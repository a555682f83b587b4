package dev.ghostband.physics.granular;

import dev.ghostband.physics.keys.Precision;
import dev.ghostband.physics.step.Tile;
import dev.ghostband.regions.math.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The contacts between a region's spheres, by tile. A pair belongs to the tile of its lower sphere, which is side i. So once a tile's pairs are
 * done, no later one reads its spheres or adds to them.
 */
final class PairContacts {
    private static final int[] NORMAL_FORCE = {ContactColumns.NORMAL_FORCE};
    private static final int[] WHOLE_FORCE = {
        ContactColumns.NORMAL_FORCE, ContactColumns.FORCE, ContactColumns.FORCE + 1, ContactColumns.FORCE + 2
    };

    private final GrainSpheres spheres;
    private final ContactPipeline pipeline;
    private final ContactBatch batch;
    private final SphereRing ring;
    private final LawConstants constants;
    private final ContactHistory history;
    private final NormalVirial virial;
    private final boolean keepsForces;
    private final List<ContactSlots> tiles = new ArrayList<>();

    /** The slots that a pruning has found on the wrong side. */
    private final IntList changing = new IntList();

    private boolean straddlesSpans;

    /** Receives a pair that is awake. */
    interface Visitor {
        void accept(int i, int j, ContactSlots slots, int slot);
    }

    /** If {@code keepsForces}, a step that is read gives each pair the whole force on side i as its results 1 to 3. Result 0 is the normal force.  */
    PairContacts(
            GrainSpheres spheres,
            ContactLaws laws,
            ContactPipeline pipeline,
            SphereRing ring,
            ContactHistory history,
            NormalVirial virial,
            boolean keepsForces) {
        this.virial = virial;
        this.keepsForces = keepsForces;
        this.spheres = spheres;
        this.pipeline = pipeline;
        this.ring = ring;
        this.history = history;
        batch = pipeline.batch;
        constants = new LawConstants(laws, laws.between(laws.ofGrains()), pipeline);
    }

    int tiles() {
        return tiles.size();
    }

    /** Takes up these pairs, each with its lower sphere first, all asleep. None moves farther than the skin before the next call. */
    void reset(IntList pairs, double skin) {
        int[] counts = ring.fit(pairs, spheres);
        tiles.subList(Math.min(counts.length, tiles.size()), tiles.size()).clear();
        while (tiles.size() < counts.length) {
            tiles.add(new ContactSlots(pipeline));
        }
        for (int tile = 0; tile < counts.length; tile++) {
            tiles.get(tile).reset(counts[tile]);
        }
        deal(pairs.array(), pairs.size());
        straddlesSpans = pipeline.precision == Precision.MIXED && ring.places.mayStraddleSpans(spheres, skin);
    }

    private void deal(int[] pairs, int length) {
        int[][] into = tiles.stream().map(slots -> slots.pairs).toArray(int[][]::new);
        int[] starts = IntStream.range(0, into.length).map(ring::startOf).toArray();
        int[] next = new int[into.length];
        for (int k = 0; k < length; k += 2) {
            int tile = pairs[k] / Tile.LENGTH;
            int at = next[tile];
            into[tile][at] = ring.placeOf(pairs[k], tile, starts[tile]);
            into[tile][at + 1] = ring.placeOf(pairs[k + 1], tile, starts[tile]);
            next[tile] = at + 2;
        }
    }

    /** Adds a tile's pairs to the ring's sums. The tiles must come in their order. */
    void addForces(int tile, boolean pruning, boolean isRead, boolean sumsVirial) {
        ring.packFor(tile, spheres, pipeline.gathered);
        ContactSlots slots = tiles.get(tile);

        slots.prefetch(pruning);
        if (pruning) {
            wakeNear(tile, slots);
        }
        changing.clear();

        for (int from = 0; from < slots.awake(); from += batch.length) {

            gather(slots, from, slots.awake(), pipeline.gathered);
            // Results go by slot, so a step that is read leaves the slots as they are.
            if (pruning && !isRead) {
                noteChanging(0);
            }
            constants.fill(slots);
            pipeline.applyToPairs();
            ring.scatter(slots.pairs, pipeline.turnsBothSides);
            if (isRead) {
                slots.keepResults(batch, keepsForces ? WHOLE_FORCE : NORMAL_FORCE);
            }
            if (sumsVirial) {
                virial.add(slots.pairs, tile);
            }
        }
        for (int k = changing.size() - 1; k >= 0; k--) {
            slots.putToSleep(changing.get(k));
        }
    }

    private void gather(ContactSlots slots, int from, int end, int columns) {
        batch.select(slots, from, end);
        ring.gather(slots.pairs, columns);
        if (straddlesSpans) {
            pipeline.run(ContactStage.FOLD);
        }
    }

    /** Notes the batch's slots that are near if {@code near} is 1, and the others if it is 0. */
    private void noteChanging(int near) {
        pipeline.run(ContactStage.NEARNESS);
        for (int k = 0; k < batch.size; k += ContactColumns.BLOCK) {
            batch.columns.selectBySign(
                    ContactBatch.at(k) + ContactColumns.BLOCK * ContactColumns.OVERLAP,
                    Math.min(ContactColumns.BLOCK, batch.size - k),
                    near,
                    batch.from + k,
                    changing);
        }
    }

    private void wakeNear(int tile, ContactSlots slots) {
        changing.clear();
        for (int from = slots.awake(); from < slots.listed(); from += batch.length) {
            gather(slots, from, slots.listed(), pipeline.gatheredToPrune);
            noteChanging(1);
        }
        int start = ring.startOf(tile);
        for (int k = 0; k < changing.size(); k++) {
            int sleeper = changing.get(k);
            wake(
                    slots,
                    sleeper,
                    ring.sphereAt(slots.pairs[2 * sleeper], tile, start),
                    ring.sphereAt(slots.pairs[2 * sleeper + 1], tile, start));
        }
    }

    private void wake(ContactSlots slots, int sleeper, int i, int j) {

        int slot = slots.wake(
                sleeper,
                constants.differ() ? spheres.lawOf(i, spheres.material(j)) : 0,
                1 / (spheres.mobility[i] + spheres.mobility[j]),
                spheres.radius[i],
                spheres.radius[j]);
        if (history.isInParticles()) {
            history.loadPair(i, j, slots, slot);
        }
    }

    void forEachAwake(Visitor action) {
        for (int tile = 0; tile < tiles.size(); tile++) {
            forEachAwake(tile, action);
        }
    }

    private void forEachAwake(int tile, Visitor action) {
        ContactSlots slots = tiles.get(tile);
        slots.prefetch(false);
        int start = ring.startOf(tile);
        for (int slot = 0; slot < slots.awake(); slot++) {
            action.accept(
                    ring.sphereAt(slots.pairs[2 * slot], tile, start),
                    ring.sphereAt(slots.pairs[2 * slot + 1], tile, start),
                    slots,
                    slot);
        }
    }
}
