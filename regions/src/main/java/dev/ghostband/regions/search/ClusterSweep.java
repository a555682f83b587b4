package dev.ghostband.regions.search;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;

/**
 * The plan of a {@link ClusterList#sweep}, which takes a <em>stretch</em> of whole columns at a time. A cluster is <em>open</em> from the first
 * stretch that can have it until the last, and meanwhile has a <em>slot</em> to itself. The slots are two rings, for owned particles and for
 * ghosts, that are just large enough. So what a kernel keeps in them stays in the cache.
 */
final class ClusterSweep {
    /** A stretch takes columns until it has this many clusters. */
    private static final int STRETCH = 256;

    private final Columns columns;
    private final Clusters clusters;

    /** By stretch: the column after it. */
    private final IntList ends = new IntList();

    private final Ring owned = new Ring();
    private final Ring ghosts = new Ring();

    ClusterSweep(Columns columns, Clusters clusters) {
        this.columns = columns;
        this.clusters = clusters;
    }

    /** The clusters have been laid out anew. */
    void plan() {
        int count = columns.count();

        ends.clear();
        owned.clear(0, 0);
        for (int end = 1, first = 0; end <= count; end++) {
            if (clusters.firstCluster(end) - first >= STRETCH || end == count) {
                first = clusters.firstCluster(end);
                ends.add(end);
                // An owned cluster is an entry only of earlier ones.
                owned.add(clusters.firstCluster(frontOf(end)), first);
            }
        }
        ghosts.clear(clusters.owned(), owned.size);
        for (int stretch = 0; stretch < ends.size(); stretch++) {
            int end = ends.get(stretch);
            ghosts.add(
                    clusters.firstCluster(clusters.ghostsOf(frontOf(end))),
                    clusters.firstCluster(
                            clusters.ghostsOf(end == count ? count : Math.max(0, end - columns.farthestNear()))));
        }
        Capacity.require(slots(), ClusterEntries.MOST_SLOTS);
    }

    /** The end of the columns that are near one before {@code end}. */
    private int frontOf(int end) {
        return end + Math.min(columns.farthestNear(), columns.count() - end);
    }

    int stretches() {
        return ends.size();
    }

    /** The column after a stretch. */
    int endOf(int stretch) {
        return ends.get(stretch);
    }

    int slots() {
        return owned.size + ghosts.size;
    }

    /** Gives the clusters that open before a stretch. */
    void open(int stretch, ClusterList.Span receiver) {
        owned.give(owned.fronts, stretch, receiver);
        ghosts.give(ghosts.fronts, stretch, receiver);
    }

    /** Gives those that close after it. */
    void close(int stretch, ClusterList.Span receiver) {
        owned.give(owned.rears, stretch, receiver);
        ghosts.give(ghosts.rears, stretch, receiver);
    }

    private static final class Ring {
        /** The first cluster; and then, by stretch, the end of those that have been opened before it, or closed after it. */
        final IntList fronts = new IntList();

        final IntList rears = new IntList();
        int size;
        private int firstSlot;

        void clear(int firstCluster, int newFirstSlot) {
            fronts.clear();
            rears.clear();
            fronts.add(firstCluster);
            rears.add(firstCluster);
            firstSlot = newFirstSlot;
            size = 0;
        }

        void add(int front, int rear) {
            size = Math.max(size, front - rears.get(rears.size() - 1));
            fronts.add(front);
            rears.add(rear);
        }

        void give(IntList bounds, int stretch, ClusterList.Span receiver) {
            for (int from = bounds.get(stretch), end = bounds.get(stretch + 1); from < end; ) {
                int place = (from - bounds.get(0)) % size;
                int to = Math.min(end, from + size - place);
                receiver.accept(from, to, firstSlot + place);
                from = to;
            }
        }
    }
}
