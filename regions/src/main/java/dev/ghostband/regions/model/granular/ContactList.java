package dev.ghostband.regions.model.granular;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.PairList;
import java.util.Arrays;

/**
 * Each owned grain's candidate partners by id, with a spring for each.
 *
 * <p>Contact forces differ too much in size to be summed in one quantum, so each grain sums its own, in this order.
 * Every contact is thus computed from both sides, with mirrored results. In return nothing is scattered: a block of
 * consecutive grains fills the lanes of a vector, and its n-th slot holds the n-th partner of each.
 */
final class ContactList {
    /** Puts vectors on cache lines. */
    private static final int FIRST_SPRING = 6;

    private final Particles particles;
    private final int lanes;
    private final int springWidth;
    private int[] counts = {};
    private int[] firstSlots = {};
    private int[] partners = {};
    private double[] springs = {};

    ContactList(Particles particles, int lanes, int springWidth) {
        this.particles = particles;
        this.lanes = lanes;
        this.springWidth = springWidth;
    }

    int lanes() {
        return lanes;
    }

    int blocks() {
        return (particles.size() + lanes - 1) / lanes;
    }

    /** The next block's is the end. */
    int firstSlot(int block) {
        return firstSlots[block];
    }

    /** Rows, by slot and then by lane. */
    int[] partners() {
        return partners;
    }

    /** By slot, then by component, then by lane. */
    double[] springs() {
        return springs;
    }

    int springsAt(int slot) {
        return FIRST_SPRING + slot * springWidth * lanes;
    }

    int count(int row) {
        return counts[row];
    }

    int partner(int row, int n) {
        return partners[place(row, n)];
    }

    /** Where the first component of that partner's spring is; the others follow at steps of {@link #lanes}. */
    int springAt(int row, int n) {
        return springsAt(firstSlots[row / lanes] + n) + row % lanes;
    }

    private int place(int row, int n) {
        return (firstSlots[row / lanes] + n) * lanes + row % lanes;
    }

    /** Lays out the pairs with slack springs; idle lanes get the partner {@code nobody}. */
    void arrange(PairList found, int nobody) {
        int owned = particles.size();
        int[] rows = found.rows().array();
        counts = Capacity.atLeast(counts, (long) owned + lanes);
        Arrays.fill(counts, 0, owned + lanes, 0);
        for (int k = 0; k < 2 * found.size(); k++) {
            counts[Math.min(rows[k], owned)] += rows[k] < owned ? 1 : 0;
        }
        int slots = layOutSlots();
        partners = Capacity.atLeast(partners, (long) slots * lanes);
        springs = Capacity.atLeast(springs, FIRST_SPRING + (long) slots * lanes * springWidth);
        Arrays.fill(partners, 0, slots * lanes, nobody);
        Arrays.fill(springs, 0, springsAt(slots), 0);
        Arrays.fill(counts, 0, owned, 0);
        for (int k = 0; k < 2 * found.size(); k++) {
            if (rows[k] < owned) {
                partners[place(rows[k], counts[rows[k]]++)] = rows[k ^ 1];
            }
        }
        for (int row = 0; row < owned; row++) {
            sortById(place(row, 0), counts[row]);
        }
    }

    private int layOutSlots() {
        firstSlots = Capacity.atLeast(firstSlots, blocks() + 1L);
        for (int block = 0; block < blocks(); block++) {
            int depth = 0;
            for (int lane = 0; lane < lanes; lane++) {
                depth = Math.max(depth, counts[block * lanes + lane]);
            }
            firstSlots[block + 1] = firstSlots[block] + depth;
        }
        return firstSlots[blocks()];
    }

    /** Shell sort: plain insertion for a grain's dozen, and still quick for a boulder's thousands. */
    private void sortById(int first, int count) {
        long[] ids = particles.ids();
        for (int gap = Math.max(1, count / 16); gap > 0; gap = gap == 2 ? 1 : gap * 5 / 11) {
            int step = gap * lanes;
            for (int next = first + step; next < first + count * lanes; next += lanes) {
                int partner = partners[next];
                int at = next;
                for (; at - step >= first && ids[partners[at - step]] > ids[partner]; at -= step) {
                    partners[at] = partners[at - step];
                }
                partners[at] = partner;
            }
        }
    }
}
