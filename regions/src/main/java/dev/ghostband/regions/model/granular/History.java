package dev.ghostband.regions.model.granular;

import dev.ghostband.regions.particle.Particles;

/**
 * Moves contacts' springs between the lists of one search and the grains themselves, which carry them through sorting,
 * migration and checkpoints. Both grains of a pair keep a copy, so it does not matter how the two are parted.
 *
 * <p>A grain's words are the numbers per spring, the count of its contacts with grains, and then for each contact the
 * partner's id or the solid's key, and the spring as the lower id feels it. Grains come first, by id.
 */
record History(Particles particles, ContactList list) {
    private static final int HEAD = 2;

    void save(Touches touches) {
        particles.attachments().clear();
        for (int row = 0; row < particles.size(); row++) {
            int touching = 0;
            for (int place = list.starts()[row]; place < list.starts()[row + 1]; place++) {
                touching += Integer.signum(touches.slots[list.entries()[place] >> 1]);
            }
            if (touching > 0) {
                save(row, touching, touches);
            }
        }
    }

    private void save(int row, int touching, Touches touches) {
        int head = particles.attachments().allocate(row, HEAD + touching * (1 + touches.springs.length));
        long[] words = particles.attachments().words();
        words[head] = touches.springs.length;
        words[head + 1] = 0;
        int at = head + HEAD;
        for (int place = list.starts()[row]; place < list.starts()[row + 1]; place++) {
            int entry = list.entries()[place];
            int slot = touches.slots[entry >> 1];
            if (slot != 0) {
                words[head + 1] += list.isWithSolid(entry >> 1) ? 0 : 1;
                words[at++] = list.partnerKey(entry);
                for (double[] component : touches.springs) {
                    words[at++] = Double.doubleToRawLongBits(component[slot] + 0.0);
                }
            }
        }
    }

    void load(Touches touches) {
        touches.clear(list.size());
        for (int row = 0; row < particles.size(); row++) {
            if (particles.attachments().length(row) > 0) {
                load(row, touches);
            }
        }
    }

    /** The stored grains and the candidates are both by id, so one pass matches them. Solids are few, and looked for. */
    private void load(int row, Touches touches) {
        long[] words = particles.attachments().words();
        int head = particles.attachments().offset(row);
        int width = 1 + (int) words[head];
        int grain = head + HEAD;
        int firstSolid = grain + (int) words[head + 1] * width;
        int end = head + particles.attachments().length(row);
        for (int place = list.starts()[row]; place < list.starts()[row + 1]; place++) {
            int contact = list.entries()[place] >> 1;
            long key = list.partnerKey(list.entries()[place]);
            if (list.isWithSolid(contact)) {
                for (int solid = firstSolid; solid < end; solid += width) {
                    loadIfSame(words, solid, width, key, contact, touches);
                }
                continue;
            }
            while (grain < firstSolid && words[grain] < key) {
                grain += width;
            }
            if (grain < firstSolid) {
                loadIfSame(words, grain, width, key, contact, touches);
            }
        }
    }

    /** An earlier stage may have had rolling resistance where this has none, or the other way round. */
    private static void loadIfSame(long[] words, int at, int width, long key, int contact, Touches touches) {
        if (words[at] == key && touches.slots[contact] == 0) {
            int slot = touches.claim(1);
            touches.slots[contact] = slot;
            for (int component = 0; component < touches.springs.length; component++) {
                touches.springs[component][slot] =
                        component + 1 < width ? Double.longBitsToDouble(words[at + 1 + component]) : 0;
            }
        }
    }
}
