package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.LENGTH;

import dev.ghostband.physics.clump.ClumpShape;
import dev.ghostband.physics.wall.RigidWall;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Attachments;
import dev.ghostband.regions.particle.Particles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Moves the contacts' springs between their slots and the grains themselves, which carry them through sorting, migration and checkpoints.
 * Both grains of a pair keep a copy, so it does not matter how the two are parted.
 *
 * <p>A grain's words are the numbers per spring, the count of its contacts with grains, and then for each contact the partner's id or the wall's key plus the facet's number, and the spring as the lower id feels it. Grains come first, by that key, which also tells a clump's spheres apart. A spring that is not stretched is left out.
 */
final class ContactHistory {
    private static final int HEAD = 2;

    /** Odd, and with no pattern in its bits, so that its small multiples are far from any difference of two ids. */
    private static final long SPREAD = 0x9e3779b97f4a7c15L;

    private final Particles particles;
    private final Attachments stored;
    private final PackedGrains grains;
    private final GrainSpheres spheres;
    private final GrainPairs pairs;
    private final WallContacts walls;

    /** By row: first how many contacts it has, and then where the next one goes. */
    private int[] next = {};

    ContactHistory(Particles particles, PackedGrains grains, GrainPairs pairs, WallContacts walls) {
        this.particles = particles;
        this.grains = grains;
        spheres = grains.spheres();
        this.pairs = pairs;
        this.walls = walls;
        stored = particles.attachments(Granular.CONTACT_HISTORY);
    }

    void save() {
        int owned = particles.size();
        int width = 1 + pairs.slots().springs();
        next = Capacity.atLeast(next, owned);
        Arrays.fill(next, 0);
        forEachSide(pairs.slots(), (own, slot, other) -> next[spheres.row(own)]++);
        forEachSide(walls.slots(), (own, slot, other) -> next[spheres.row(own)]++);
        stored.clear();
        for (int row = 0; row < owned; row++) {
            next[row] = stored.allocate(row, next[row] == 0 ? 0 : HEAD + next[row] * width) + HEAD;
        }
        forEachSide(pairs.slots(), (own, slot, other) -> write(own, keyOf(own, other), pairs.slots(), slot));
        for (int row = 0; row < owned; row++) {
            if (stored.length(row) > 0) {
                int head = stored.offset(row);
                stored.words()[head] = width - 1L;
                stored.words()[head + 1] = ((long) next[row] - head - HEAD) / width;
                sortByKey(stored.words(), head + HEAD, next[row], width);
            }
        }
        forEachSide(
                walls.slots(),
                (own, slot, other) -> write(
                        own,
                        walls.wall(slot).key()
                                + ((long) spheres.member(own) << Integer.SIZE)
                                + walls.key(slot).facet(),
                        walls.slots(),
                        slot));
    }

    /** Between plain spheres, this is the partner's id. */
    private long keyOf(int own, int other) {
        return particles.id(spheres.row(other))
                + SPREAD * ((long) ClumpShape.MAX_SPHERES * spheres.member(own) + spheres.member(other));
    }

    private interface Side {
        void accept(int own, int slot, int other);
    }

    /** Gives each owned side of each contact that has a history. */
    private void forEachSide(ContactSlots slots, Side action) {
        for (int slot = 0; slot < slots.size(); slot++) {
            if (slots.hasHistory(slot)) {
                int i = slots.first()[slot];
                int j = slots.second()[slot];
                if (i < grains.owned()) {
                    action.accept(i, slot, j);
                }
                if (j < grains.owned()) {
                    action.accept(j, slot, i);
                }
            }
        }
    }

    private void write(int sphere, long key, ContactSlots slots, int slot) {
        int row = spheres.row(sphere);
        long[] words = stored.words();
        words[next[row]++] = key;
        for (int component = 0; component < slots.springs(); component++) {
            words[next[row]++] = Double.doubleToRawLongBits(slots.values()[slots.at(slot) + component * LENGTH] + 0.0);
        }
    }

    /** Shell sort: plain insertion for a grain's few contacts, and still quick for a boulder's thousands. */
    private static void sortByKey(long[] words, int from, int to, int width) {
        for (int gap = Math.max(1, (to - from) / width / 16); gap > 0; gap = gap == 2 ? 1 : gap * 5 / 11) {
            int step = gap * width;
            for (int place = from + step; place < to; place += width) {
                for (int at = place; at - step >= from && words[at - step] > words[at]; at -= step) {
                    swap(words, at - step, at, width);
                }
            }
        }
    }

    private static void swap(long[] words, int a, int b, int width) {
        for (int k = 0; k < width; k++) {
            long word = words[a + k];
            words[a + k] = words[b + k];
            words[b + k] = word;
        }
    }

    /** Gives their springs to the contacts that touch. In a narrow periodic box a partner may be listed twice, but only one image touches. */
    void load(double gap) {
        ContactSlots slots = pairs.slots();
        for (int slot = 0; slot < slots.size(); slot++) {
            int owner = Math.min(slots.first()[slot], slots.second()[slot]);
            int other = Math.max(slots.first()[slot], slots.second()[slot]);
            if (stored.length(spheres.row(owner)) > 0
                    && grains.overlap(slots.first()[slot], slots.second()[slot]) > -gap) {
                loadPair(spheres.row(owner), keyOf(owner, other), slot);
            }
        }
        loadWalls();
    }

    private void loadPair(int row, long key, int slot) {
        long[] words = stored.words();
        int head = stored.offset(row);
        int width = 1 + (int) words[head];
        for (int low = 0, high = (int) words[head + 1]; low < high; ) {
            int middle = (low + high) >>> 1;
            int at = head + HEAD + middle * width;
            if (words[at] == key) {
                read(at, width, pairs.slots(), slot);
                return;
            }
            low = words[at] < key ? middle + 1 : low;
            high = words[at] < key ? high : middle;
        }
    }

    /** A stored contact with a wall, and where its words are. */
    private record Stored(WallContacts.Key key, int at, int width) {}

    /** A contact with a wall that is no longer there is dropped. */
    private void loadWalls() {
        List<RigidWall> present = walls.walls();
        List<Stored> found = new ArrayList<>();
        long[] words = stored.words();
        for (int row = 0; row < particles.size(); row++) {
            int head = stored.offset(row);
            int end = head + stored.length(row);
            int width = end > head ? 1 + (int) words[head] : 0;
            for (int at = end > head ? head + HEAD + (int) words[head + 1] * width : end; at < end; at += width) {
                for (int wall = 0; wall < present.size(); wall++) {
                    long place = words[at] - present.get(wall).key();
                    long sphere = spheres.first(row) + (place >>> Integer.SIZE);
                    int facet = (int) place;
                    if (sphere < spheres.first(row + 1)
                            && facet >= 0
                            && facet < present.get(wall).surface().facets()) {
                        found.add(new Stored(new WallContacts.Key(wall, (int) sphere, facet), at, width));
                    }
                }
            }
        }
        found.sort(Comparator.comparingInt(contact -> contact.key().wall()));
        walls.reset(found.stream().map(Stored::key).toList());
        for (int slot = 0; slot < found.size(); slot++) {
            read(found.get(slot).at(), found.get(slot).width(), walls.slots(), slot);
        }
    }

    /** An earlier run may have had rolling resistance where this one has none, or the other way round. */
    private void read(int at, int width, ContactSlots slots, int slot) {
        for (int component = 0; component < Math.min(width - 1, slots.springs()); component++) {
            slots.values()[slots.at(slot) + component * LENGTH] =
                    Double.longBitsToDouble(stored.words()[at + 1 + component]);
        }
    }
}
