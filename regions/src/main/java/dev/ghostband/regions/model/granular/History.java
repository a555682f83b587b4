package dev.ghostband.regions.model.granular;

import dev.ghostband.regions.particle.Attachments;
import dev.ghostband.regions.particle.Particles;
import org.agrona.collections.LongArrayList;

/**
 * Moves contacts' springs between the lists of one search and the grains themselves, which carry them through sorting,
 * migration and checkpoints. Both grains of a pair keep a copy, so it survives however the two are parted.
 *
 * <p>A grain's words are the numbers per spring, the count of its contacts with grains, and then for each contact the
 * partner's id or the wall's key, and the spring. Grains come first, by rank.
 */
record History(Particles particles, ContactList pairs, WallContacts walls, Springs springs) {
    private static final int HEAD = 2;

    private int width() {
        return springs.stride - Springs.SLIDING;
    }

    void save() {
        Attachments attached = particles.attachments();
        attached.clear();
        LongArrayList words = new LongArrayList();
        int wall = 0;
        for (int row = 0; row < particles.size(); row++) {
            words.clear();
            for (int entry = pairs.start(row); entry < pairs.start(row + 1); entry++) {
                saveContact(particles.id(pairs.partner(entry)), pairs.contact(entry), words);
            }
            int withGrains = words.size() / (1 + width());
            for (; wall < walls.size() && walls.row(wall) == row; wall++) {
                saveContact(walls.key(wall), walls.contact(wall), words);
            }
            if (!words.isEmpty()) {
                int at = attached.allocate(row, HEAD + words.size());
                long[] into = attached.words();
                into[at] = width();
                into[at + 1] = withGrains;
                for (int k = 0; k < words.size(); k++) {
                    into[at + HEAD + k] = words.getLong(k);
                }
            }
        }
    }

    private void saveContact(long key, int contact, LongArrayList words) {
        if (springs.touches(contact)) {
            words.addLong(key);
            for (int k = 0; k < width(); k++) {
                words.addLong(Double.doubleToRawLongBits(
                        springs.values[contact * springs.stride + Springs.SLIDING + k] + 0.0));
            }
        }
    }

    void load() {
        springs.reset(pairs.size() + walls.size());
        for (int row = 0; row < particles.size(); row++) {
            if (particles.attachments().length(row) > 0) {
                loadPairs(row);
            }
        }
        for (int wall = 0; wall < walls.size(); wall++) {
            if (particles.attachments().length(walls.row(wall)) > 0) {
                loadWall(wall);
            }
        }
    }

    /** The stored contacts and the candidates are both by rank, so one pass matches them. */
    private void loadPairs(int row) {
        long[] words = particles.attachments().words();
        int head = particles.attachments().offset(row);
        int stored = (int) words[head];
        int at = head + HEAD;
        int end = at + (int) words[head + 1] * (1 + stored);
        for (int entry = pairs.start(row); entry < pairs.start(row + 1); entry++) {
            long id = particles.id(pairs.partner(entry));
            while (at < end && words[at] != id && ContactList.rank(words[at]) < ContactList.rank(id)) {
                at += 1 + stored;
            }
            if (at < end && words[at] == id) {
                loadContact(words, at + 1, stored, pairs.contact(entry));
            }
        }
    }

    private void loadWall(int wall) {
        long[] words = particles.attachments().words();
        int head = particles.attachments().offset(walls.row(wall));
        int stored = (int) words[head];
        int end = head + particles.attachments().length(walls.row(wall));
        for (int at = head + HEAD + (int) words[head + 1] * (1 + stored); at < end; at += 1 + stored) {
            if (words[at] == walls.key(wall)) {
                loadContact(words, at + 1, stored, walls.contact(wall));
            }
        }
    }

    /** An earlier stage may have had rolling resistance where this has none, or the other way round. */
    private void loadContact(long[] words, int from, int stored, int contact) {
        int at = contact * springs.stride;
        springs.values[at + Springs.TOUCHED] = springs.evaluation;
        for (int k = 0; k < Math.min(stored, width()); k++) {
            springs.values[at + Springs.SLIDING + k] = Double.longBitsToDouble(words[from + k]);
        }
    }
}
