package dev.ghostband.physics.granular;

import dev.ghostband.physics.clump.ClumpShape;
import dev.ghostband.physics.wall.RigidWall;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Attachments;
import dev.ghostband.regions.particle.Particles;
import java.util.Arrays;
import java.util.stream.Stream;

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

    /** So few contacts are quicker to look through than to sort, so they are sorted only at a step that is read. */
    private static final int FEW = 16;

    private final Particles particles;
    private final Attachments stored;
    private final GrainSpheres spheres;
    private final ContactStage.Memory[] memories;

    /** Of a stored contact, with its key. */
    private final int width;

    /** By row: first how many contacts it has, and then where the next one goes. */
    private int[] next = {};

    private boolean isInParticles;
    private boolean isSaved;
    private boolean wasRead;

    /** Receives a stored contact with a wall, and returns the one that is to have its history. */
    interface WallContactMaker {
        WallContact make(int facet);
    }

    ContactHistory(GrainSpheres spheres, ContactPipeline pipeline) {
        this.spheres = spheres;
        particles = spheres.particles;
        stored = particles.attachments(Granular.CONTACT_HISTORY);
        memories = pipeline.history;
        width = 2
                + Stream.of(memories)
                        .mapToInt(ContactStage.Memory::stored)
                        .max()
                        .orElseThrow();
    }

    /** From a rebuild until the end of the next sweep, the contacts take their history from the grains as they wake. */
    boolean isInParticles() {
        return isInParticles;
    }

    void afterRebuild() {
        isInParticles = true;
    }

    void afterSweep(boolean isRead) {
        wasRead = isRead;
        isInParticles = false;
        isSaved = false;
    }

    void save(PairContacts pairs, WallContacts walls) {
        if (isInParticles || isSaved) {
            return;
        }
        int rows = particles.size();
        int owned = spheres.owned();
        next = Capacity.atLeast(next, rows);
        Arrays.fill(next, 0);
        pairs.forEachAwake((i, j, slots, slot) -> {
            if (slots.hasHistory(slot)) {
                next[spheres.row(i)]++;
                if (j < owned) {
                    next[spheres.row(j)]++;
                }
            }
        });
        walls.forEach(contact -> next[spheres.row(contact.sphere)] += contact.hasHistory() ? 1 : 0);
        allocate(rows);
        pairs.forEachAwake(this::writePair);
        finishPairs(rows);
        walls.forEach(this::writeWall);
        isSaved = true;
    }

    private void allocate(int rows) {
        stored.clear();
        for (int row = 0; row < rows; row++) {
            next[row] = stored.allocate(row, next[row] == 0 ? 0 : HEAD + next[row] * width) + HEAD;
        }
    }

    private void finishPairs(int rows) {
        for (int row = 0; row < rows; row++) {
            if (stored.length(row) > 0) {
                int head = stored.offset(row);
                stored.words()[head] = width - 1L;
                stored.words()[head + 1] = ((long) next[row] - head - HEAD) / width;
                if (stored.words()[head + 1] > (wasRead ? 1 : FEW)) {
                    sortByKey(stored.words(), head);
                }
            }
        }
    }

    private void writePair(int i, int j, ContactSlots slots, int slot) {
        if (slots.hasHistory(slot)) {
            int at = write(i, keyOf(i, j), slots, slot, signOf(i, j));
            if (j < spheres.owned()) {
                long[] words = stored.words();
                int copy = next[spheres.row(j)];
                next[spheres.row(j)] = copy + width;
                words[copy] = keyOf(j, i);
                for (int word = 1; word < width; word++) {
                    words[copy + word] = words[at + word];
                }
            }
        }
    }

    private void writeWall(WallContact contact) {
        if (contact.hasHistory()) {
            write(
                    contact.sphere,
                    keyOf(contact.wall(), contact.sphere) + contact.facet,
                    contact.slots(),
                    contact.slot,
                    1);
        }
    }

    /** Returns where its words begin. */
    private int write(int sphere, long key, ContactSlots slots, int slot, double sign) {
        long[] words = stored.words();
        int at = next[spheres.row(sphere)];
        next[spheres.row(sphere)] = at + width;
        words[at] = key;
        if (memories.length < width - 1) {
            Arrays.fill(words, at + 1, at + width, 0);
        }
        for (int number = 0; number < memories.length; number++) {
            words[at + 1 + memories[number].stored()] =
                    Double.doubleToRawLongBits(slots.memory(slot, number) * (memories[number].odd() ? sign : 1) + 0.0);
        }
        return at;
    }

    /** Between plain spheres, this is the partner's id. */
    private long keyOf(int own, int other) {
        return keyOf(spheres.id(other), spheres.member(own), spheres.member(other));
    }

    static long keyOf(long id, int ownMember, int member) {
        return id + SPREAD * ((long) ClumpShape.MAX_SPHERES * ownMember + member);
    }

    private long keyOf(RigidWall wall, int sphere) {
        return wall.key() + ((long) spheres.member(sphere) << Integer.SIZE);
    }

    /** 1 if side i has the lower id, else -1. */
    private double signOf(int i, int j) {
        return Long.signum(spheres.id(j) - spheres.id(i)) | 1;
    }

    /** Shell sort: plain insertion for a grain's few contacts, and still quick for a boulder's thousands. */
    private static void sortByKey(long[] words, int head) {
        int width = 1 + (int) words[head];
        int count = (int) words[head + 1];
        int from = head + HEAD;
        for (int gap = Math.max(1, count / FEW); gap > 0; gap = gap == 2 ? 1 : gap * 5 / 11) {
            int step = gap * width;
            for (int place = from + step; place < from + count * width; place += width) {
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

    /** Gives a pair that has just woken its stored history, if it has any. Side i is owned. */
    void loadPair(int i, int j, ContactSlots slots, int slot) {
        int row = spheres.row(i);
        if (stored.length(row) == 0) {
            return;
        }
        long[] words = stored.words();
        long key = keyOf(i, j);
        int head = stored.offset(row);
        int stride = 1 + (int) words[head];
        int low = 0;
        int high = (int) words[head + 1];
        while (high - low > FEW) {
            int middle = (low + high) >>> 1;
            if (words[head + HEAD + middle * stride] <= key) {
                low = middle;
            } else {
                high = middle;
            }
        }
        for (int at = head + HEAD + low * stride; low < high; low++, at += stride) {
            if (words[at] == key) {
                read(at, stride, slots, slot, signOf(i, j));
                return;
            }
        }
    }

    /** Has a contact made for each that the sphere has stored with this wall, in their order. */
    void loadWall(RigidWall wall, int sphere, WallContactMaker maker) {
        int row = spheres.row(sphere);
        if (stored.length(row) == 0) {
            return;
        }
        long[] words = stored.words();
        int head = stored.offset(row);
        int stride = 1 + (int) words[head];
        for (int at = head + HEAD + (int) words[head + 1] * stride; at < head + stored.length(row); at += stride) {
            long facet = words[at] - keyOf(wall, sphere);
            if (facet >= 0 && facet < wall.surface().facets()) {
                WallContact contact = maker.make((int) facet);
                read(at, stride, contact.slots(), contact.slot, 1);
            }
        }
    }

    /** An earlier run may have had rolling resistance where this one has none, or the other way round. */
    private void read(int at, int stride, ContactSlots slots, int slot, double sign) {
        for (int number = 0; number < memories.length; number++) {
            if (1 + memories[number].stored() < stride) {
                slots.setMemory(
                        slot,
                        number,
                        Double.longBitsToDouble(stored.words()[at + 1 + memories[number].stored()])
                                * (memories[number].odd() ? sign : 1));
            }
        }
    }
}
