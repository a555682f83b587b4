package dev.ghostband.regions.model.granular;

import dev.ghostband.regions.particle.Attachments;
import dev.ghostband.regions.particle.Particles;
import org.agrona.collections.LongArrayList;

/**
 * Moves contacts' springs between the lists of one search and the grains themselves, which carry them through sorting,
 * migration and checkpoints. Each grain of a pair has its own, so it does not matter how the two are parted.
 *
 * <p>A grain's words are the numbers per spring, the count of its contacts with grains, and then for each contact the
 * partner's id or the wall's key, and the spring. Grains come first, by id. Slack springs are left out.
 */
record History(Particles particles, ContactList pairs, WallContacts walls, int width) {
    private static final int HEAD = 2;

    void save() {
        Attachments attached = particles.attachments();
        attached.clear();
        LongArrayList words = new LongArrayList();
        int wall = 0;
        for (int row = 0; row < particles.size(); row++) {
            words.clear();
            for (int n = 0; n < pairs.count(row); n++) {
                save(
                        particles.id(pairs.partner(row, n)),
                        pairs.springs(),
                        pairs.springAt(row, n),
                        pairs.lanes(),
                        words);
            }
            int withGrains = words.size() / (1 + width);
            for (; wall < walls.size() && walls.row(wall) == row; wall++) {
                save(walls.key(wall), walls.springs(), walls.springAt(wall), 1, words);
            }
            if (!words.isEmpty()) {
                int at = attached.allocate(row, HEAD + words.size());
                long[] into = attached.words();
                into[at] = width;
                into[at + 1] = withGrains;
                for (int k = 0; k < words.size(); k++) {
                    into[at + HEAD + k] = words.getLong(k);
                }
            }
        }
    }

    private void save(long key, double[] springs, int at, int step, LongArrayList words) {
        boolean slack = true;
        for (int k = 0; k < width && slack; k++) {
            slack = springs[at + k * step] == 0;
        }
        if (!slack) {
            words.addLong(key);
            for (int k = 0; k < width; k++) {
                words.addLong(Double.doubleToRawLongBits(springs[at + k * step] + 0.0));
            }
        }
    }

    void load() {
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

    /** The stored contacts and the candidates are both by id, so one pass matches them. */
    private void loadPairs(int row) {
        long[] words = particles.attachments().words();
        int head = particles.attachments().offset(row);
        int stored = (int) words[head];
        int at = head + HEAD;
        int end = at + (int) words[head + 1] * (1 + stored);
        for (int n = 0; n < pairs.count(row); n++) {
            long id = particles.id(pairs.partner(row, n));
            while (at < end && words[at] < id) {
                at += 1 + stored;
            }
            if (at < end && words[at] == id) {
                load(words, at + 1, stored, pairs.springs(), pairs.springAt(row, n), pairs.lanes());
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
                load(words, at + 1, stored, walls.springs(), walls.springAt(wall), 1);
            }
        }
    }

    /** An earlier stage may have had rolling resistance where this has none, or the other way round. */
    private void load(long[] words, int from, int stored, double[] springs, int at, int step) {
        for (int k = 0; k < Math.min(stored, width); k++) {
            springs[at + k * step] = Double.longBitsToDouble(words[from + k]);
        }
    }
}
