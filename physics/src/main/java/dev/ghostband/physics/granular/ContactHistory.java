package dev.ghostband.physics.granular;

import dev.ghostband.regions.particle.Attachments;
import dev.ghostband.regions.particle.Particles;

/**
 * Moves contacts' springs between the lists of one rebuild and the grains themselves, which carry them through sorting,
 * migration and checkpoints. Both grains of a pair keep a copy, so it does not matter how the two are parted.
 *
 * <p>A grain's words are the numbers per spring, the count of its contacts with grains, and then for each contact the
 * partner's id or the wall's key, and the spring as the lower id feels it. Grains come first, by id.
 */
record ContactHistory(Particles particles, ContactList list) {
    private static final int HEAD = 2;

    void save(ActiveContacts active) {
        attachments().clear();
        for (int row = 0; row < particles.size(); row++) {
            int touching = 0;
            for (int place = list.starts()[row]; place < list.starts()[row + 1]; place++) {
                touching += Integer.signum(active.slots[list.entries()[place] >> 1]);
            }
            if (touching > 0) {
                save(row, touching, active);
            }
        }
    }

    private void save(int row, int touching, ActiveContacts active) {
        int head = attachments().allocate(row, HEAD + touching * (1 + active.springs.length));
        long[] words = attachments().words();
        words[head] = active.springs.length;
        words[head + 1] = 0;
        int at = head + HEAD;
        for (int place = list.starts()[row]; place < list.starts()[row + 1]; place++) {
            int entry = list.entries()[place];
            int slot = active.slots[entry >> 1];
            if (slot != 0) {
                words[head + 1] += list.isWithWall(entry >> 1) ? 0 : 1;
                words[at++] = list.partnerKey(entry);
                for (double[] component : active.springs) {
                    words[at++] = Double.doubleToRawLongBits(component[slot] + 0.0);
                }
            }
        }
    }

    void load(ActiveContacts active) {
        active.clear(list.size());
        for (int row = 0; row < particles.size(); row++) {
            if (attachments().length(row) > 0) {
                load(row, active);
            }
        }
    }

    /** The stored grains and the candidates are both by id, so one pass matches them. Walls are few, and looked for. */
    private void load(int row, ActiveContacts active) {
        long[] words = attachments().words();
        int head = attachments().offset(row);
        int width = 1 + (int) words[head];
        int grain = head + HEAD;
        int firstWall = grain + (int) words[head + 1] * width;
        int end = head + attachments().length(row);
        for (int place = list.starts()[row]; place < list.starts()[row + 1]; place++) {
            int contact = list.entries()[place] >> 1;
            long key = list.partnerKey(list.entries()[place]);
            if (list.isWithWall(contact)) {
                for (int wall = firstWall; wall < end; wall += width) {
                    loadIfSame(words, wall, width, key, contact, active);
                }
                continue;
            }
            while (grain < firstWall && words[grain] < key) {
                grain += width;
            }
            if (grain < firstWall) {
                loadIfSame(words, grain, width, key, contact, active);
            }
        }
    }

    /** An earlier stage may have had rolling resistance where this has none, or the other way round. */
    private static void loadIfSame(long[] words, int at, int width, long key, int contact, ActiveContacts active) {
        if (words[at] == key && active.slots[contact] == 0) {
            int slot = active.claim(1);
            active.slots[contact] = slot;
            for (int component = 0; component < active.springs.length; component++) {
                active.springs[component][slot] =
                        component + 1 < width ? Double.longBitsToDouble(words[at + 1 + component]) : 0;
            }
        }
    }

    private Attachments attachments() {
        return particles.attachments(Granular.CONTACT_HISTORY);
    }
}
