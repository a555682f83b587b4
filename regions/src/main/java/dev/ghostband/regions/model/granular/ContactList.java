package dev.ghostband.regions.model.granular;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.Dice;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.PairList;
import java.util.Arrays;

/**
 * A region's candidate contacts, in an order in which every grain meets its partners by rank.
 *
 * <p>Contact forces differ too much in size to be summed in one quantum, so each grain's sum is made in one fixed order
 * instead. A rank is a scrambled id. Sorting all pairs by rank would give that order but jump about in memory; this
 * goes through the grains as they lie, and steps aside only to settle a pair that a partner must meet first.
 */
final class ContactList {
    private final Particles particles;
    private final IntList pairs = new IntList();
    private final IntList waiting = new IntList();
    private long[] ranks = {};
    private int[] starts = {};
    private int[] next = {};
    private int[] partners = {};
    private int[] contacts = {};

    ContactList(Particles particles) {
        this.particles = particles;
    }

    /** Scrambled so that chains of pairs that wait for each other are short, however the ids were given out. */
    static long rank(long id) {
        return Dice.mix(id);
    }

    /** Two rows a contact; the first has the lower rank, so both sides of a border compute the same numbers. */
    int[] pairs() {
        return pairs.array();
    }

    int size() {
        return pairs.size() / 2;
    }

    /** An owned row's entries, by rank, run from here to the next row's start. */
    int start(int row) {
        return starts[row];
    }

    int partner(int entry) {
        return partners[entry];
    }

    int contact(int entry) {
        return contacts[entry];
    }

    void arrange(PairList found) {
        int owned = particles.size();
        ranks = Capacity.atLeast(ranks, (long) owned + particles.ghosts());
        for (int row = 0; row < owned + particles.ghosts(); row++) {
            ranks[row] = rank(particles.id(row));
        }
        listPartners(found.rows().array(), 2 * found.size(), owned);
        for (int row = 0; row < owned; row++) {
            sortByRank(starts[row], starts[row + 1]);
        }
        System.arraycopy(starts, 0, next, 0, owned);
        pairs.clear();
        for (int row = 0; row < owned; row++) {
            while (next[row] < starts[row + 1]) {
                takeNext(row, owned);
            }
        }
    }

    private void listPartners(int[] rows, int length, int owned) {
        starts = Capacity.atLeast(starts, owned + 1L);
        next = Capacity.atLeast(next, owned);
        partners = Capacity.atLeast(partners, length);
        contacts = Capacity.atLeast(contacts, length);
        Arrays.fill(starts, 0, owned + 1, 0);
        for (int k = 0; k < length; k++) {
            if (rows[k] < owned) {
                starts[rows[k] + 1]++;
            }
        }
        for (int row = 0; row < owned; row++) {
            next[row] = starts[row];
            starts[row + 1] += starts[row];
        }
        for (int k = 0; k < length; k++) {
            if (rows[k] < owned) {
                partners[next[rows[k]]++] = rows[k ^ 1];
            }
        }
    }

    /** Shell sort: plain insertion for a grain's dozen, and still quick for a boulder's thousands. */
    private void sortByRank(int from, int to) {
        for (int gap = Math.max(1, (to - from) / 16); gap > 0; gap = gap == 2 ? 1 : gap * 5 / 11) {
            for (int entry = from + gap; entry < to; entry++) {
                int partner = partners[entry];
                int at = entry;
                for (; at - gap >= from && ranks[partners[at - gap]] > ranks[partner]; at -= gap) {
                    partners[at] = partners[at - gap];
                }
                partners[at] = partner;
            }
        }
    }

    /** Lists the row's next pair, after those that must come before it. Each of those ranks lower, so this ends. */
    private void takeNext(int first, int owned) {
        waiting.clear();
        waiting.add(first);
        while (waiting.size() > 0) {
            int row = waiting.get(waiting.size() - 1);
            int partner = partners[next[row]];
            if (partner < owned && partners[next[partner]] != row) {
                waiting.add(partner);
                continue;
            }
            contacts[next[row]++] = size();
            if (partner < owned) {
                contacts[next[partner]++] = size();
            }
            boolean leads = ranks[row] < ranks[partner];
            pairs.add(leads ? row : partner);
            pairs.add(leads ? partner : row);
            waiting.resize(waiting.size() - 1);
        }
    }
}
