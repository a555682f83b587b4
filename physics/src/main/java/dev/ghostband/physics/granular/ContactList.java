package dev.ghostband.physics.granular;

import dev.ghostband.physics.wall.Wall;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.PairList;
import java.util.Arrays;
import java.util.List;

/**
 * A region's candidate contacts: its pairs of grains, then its grains near a wall or plane.
 *
 * <p>Contact forces differ too much in size to be summed in one quantum, so each grain sums its own in one fixed order:
 * its partners by id, then the walls. An entry of that order is twice the contact, plus 1 for the contact's second grain.
 */
final class ContactList {
    private final Particles particles;
    private List<Wall> walls = List.of();
    private long[] wallKeys = {};

    private final PairList contacts = new PairList();
    private final IntList wallOf = new IntList();
    private int pairs;
    private int[] starts = {};
    private int[] next = {};
    private int[] entries = {};

    ContactList(Particles particles) {
        this.particles = particles;
    }

    void clear() {
        contacts.clear();
        wallOf.clear();
    }

    /** The lower id goes first, so that both sides of a border compute the same numbers. */
    void addPair(int i, int j) {
        boolean leads = particles.id(i) < particles.id(j);
        contacts.add(leads ? i : j, leads ? j : i);
    }

    /** Adds the contacts with walls after the pairs, and puts each grain's in order. */
    void complete(PackedGrains grains, List<? extends Wall> present, double skin) {
        walls = List.copyOf(present);
        wallKeys = walls.stream().mapToLong(Wall::key).toArray();
        pairs = contacts.size();
        int owned = particles.size();
        for (int wall = 0; wall < walls.size(); wall++) {
            for (int row = 0; row < owned; row++) {
                if (grains.overlap(row, walls.get(wall)) + skin >= 0 && grains.isFree(row)) {
                    contacts.add(row, grains.wall());
                    wallOf.add(wall);
                }
            }
        }
        listEntries(owned);
        for (int row = 0; row < owned; row++) {
            int end = starts[row + 1];
            while (end > starts[row] && isWithWall(entries[end - 1] >> 1)) {
                end--;
            }
            sortByPartner(starts[row], end);
        }
    }

    private void listEntries(int owned) {
        int[] rows = rows();
        starts = Capacity.atLeast(starts, owned + 1L);
        next = Capacity.atLeast(next, owned);
        entries = Capacity.atLeast(entries, 2L * size());
        Arrays.fill(starts, 0, owned + 1, 0);
        for (int entry = 0; entry < 2 * size(); entry++) {
            if (rows[entry] < owned) {
                starts[rows[entry] + 1]++;
            }
        }
        for (int row = 0; row < owned; row++) {
            next[row] = starts[row];
            starts[row + 1] += starts[row];
        }
        for (int entry = 0; entry < 2 * size(); entry++) {
            if (rows[entry] < owned) {
                entries[next[rows[entry]]++] = entry;
            }
        }
    }

    /** Shell sort: plain insertion for a grain's dozen, and still quick for a boulder's thousands. */
    private void sortByPartner(int from, int to) {
        for (int gap = Math.max(1, (to - from) / 16); gap > 0; gap = gap == 2 ? 1 : gap * 5 / 11) {
            for (int place = from + gap; place < to; place++) {
                int entry = entries[place];
                long id = partnerId(entry);
                int at = place;
                for (; at - gap >= from && partnerId(entries[at - gap]) > id; at -= gap) {
                    entries[at] = entries[at - gap];
                }
                entries[at] = entry;
            }
        }
    }

    private long partnerId(int entry) {
        return particles.id(rows()[entry ^ 1]);
    }

    /** The partner's id, or the wall's key. */
    long partnerKey(int entry) {
        return isWithWall(entry >> 1) ? wallKeys[wallOf.get((entry >> 1) - pairs)] : partnerId(entry);
    }

    /** Two rows a contact. */
    int[] rows() {
        return contacts.rows().array();
    }

    int size() {
        return contacts.size();
    }

    /** How many contacts come before those with walls. */
    int pairs() {
        return pairs;
    }

    boolean isWithWall(int contact) {
        return contact >= pairs;
    }

    List<Wall> walls() {
        return walls;
    }

    Wall wall(int contact) {
        return walls.get(wallOf.get(contact - pairs));
    }

    /** Where each owned row's entries start; the next row's is the end. */
    int[] starts() {
        return starts;
    }

    int[] entries() {
        return entries;
    }
}
