package dev.ghostband.regions.search;

import static dev.ghostband.regions.search.ClusterList.CLUSTER_SHIFT;
import static dev.ghostband.regions.search.ClusterList.SLOT_SHIFT;
import static dev.ghostband.regions.search.Clusters.SIZE;

import dev.ghostband.regions.math.Capacity;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The {@link ClusterList#entries}. Their bits leave out the spare places of clusters, each pair's second order, and the {@link Exclusions}. */
final class ClusterEntries {
    /** The number of a slot leaves the sign of an entry clear. */
    static final int MOST_SLOTS = 1 << (Long.SIZE - 1 - SLOT_SHIFT);

    /** The bits of an entry that are not its pairs. */
    private static final long NUMBERS = -1L << CLUSTER_SHIFT;

    /** The pairs with the first member of an entry's cluster. */
    private static final int WITH_FIRST = ((1 << (SIZE * SIZE)) - 1) / ((1 << SIZE) - 1);

    private static final int WITHIN_CLUSTER = withinCluster();

    private final Clusters clusters;
    private final @Nullable Exclusions exclusions;
    private long[] entries = {};
    private int size;

    /** By cluster: its entry in the list of a full cluster. */
    private long[] heads = {};

    /** By cluster: how many entries it is in, on either side. */
    private int[] uses = {};

    /** By cluster: the last entry that it was. */
    private int[] lastEntries = {};

    ClusterEntries(Clusters clusters, @Nullable Exclusions exclusions) {
        this.clusters = clusters;
        this.exclusions = exclusions;
    }

    private static int withinCluster() {
        int pairs = 0;
        for (int pair = 0; pair < SIZE * SIZE; pair++) {
            pairs |= pair / SIZE < pair % SIZE ? 1 << pair : 0;
        }
        return pairs;
    }

    void clear(ClusterSweep sweep) {
        size = 0;
        uses = Capacity.atLeast(uses, clusters.count());
        lastEntries = Capacity.atLeast(lastEntries, clusters.count());
        Arrays.fill(uses, 0);
        Arrays.fill(lastEntries, -1);
        heads = Capacity.atLeast(heads, clusters.count());
        for (int stretch = 0; stretch < sweep.stretches(); stretch++) {
            sweep.open(stretch, this::makeHeads);
        }
    }

    private void makeHeads(int from, int to, int firstSlot) {
        for (int cluster = from; cluster < to; cluster++) {
            heads[cluster] = (long) (firstSlot + cluster - from) << SLOT_SHIFT
                    | (long) cluster << CLUSTER_SHIFT
                    | ((WITH_FIRST << clusters.size(cluster)) - WITH_FIRST);
        }
    }

    long[] heads() {
        return heads;
    }

    /** Makes room for so many more in the {@link #array}, and returns where that begins. */
    int reserve(int count) {
        if (entries.length - size < count) {
            entries = Arrays.copyOf(entries, Capacity.grown((long) size + size / 8 + count));
        }
        return size;
    }

    /** The room holds the numbers of a cluster's neighbours up to {@code end}, with its own first. This turns them into its entries. */
    void complete(int own, int end) {
        int start = size;
        long ofMembers = NUMBERS | ((1 << (SIZE * clusters.size(own))) - 1);
        for (int at = start; at < end; at++) {
            int other = (int) entries[at];
            entries[at] = heads[other] & ofMembers;
            lastEntries[other] = at;
            uses[other]++;
        }
        entries[start] &= NUMBERS | WITHIN_CLUSTER;
        uses[own] += end - start;
        size = end;
        if (exclusions != null) {
            exclude(exclusions.starts(), exclusions.pairs(), own, start);
        }
    }

    private void exclude(int[] starts, int[] pairs, int own, int start) {
        int[] firstRows = clusters.firstRows();
        for (int at = starts[firstRows[own]], end = starts[firstRows[own + 1]]; at < end; at += 2) {
            int other = clusters.clusterOf(pairs[at + 1]);
            // If the partner's cluster is not listed, the first entry loses no bit. A branch would be mispredicted.
            long isListed = (start - 1L - lastEntries[other]) >>> 63;
            int pair = SIZE * (pairs[at] - firstRows[own]) + pairs[at + 1] - firstRows[other];
            entries[Math.max(start, lastEntries[other])] &= ~(isListed << pair);
        }
    }

    long[] array() {
        return entries;
    }

    long mostPairsOfARow() {
        int most = 0;
        for (int cluster = 0; cluster < clusters.count(); cluster++) {
            most = Math.max(most, uses[cluster]);
        }
        return (long) SIZE * most;
    }
}
