package dev.ghostband.regions.search;

import static dev.ghostband.regions.search.Clusters.SIZE;

import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.math.Lanes;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The half neighbour list for dense matter: for each cluster of owned particles, an <em>entry</em> for each of the {@link Clusters} that
 * holds a neighbour. A vector holds the pairs of a <em>group</em> of a cluster's members with all members of an entry's cluster.
 */
public final class ClusterList implements NeighbourList {
    /** The most entries of one visit. */
    public static final int TILE = Long.SIZE;

    /** In ranges, no two particles of an entry are ever farther apart than this along an axis, whether or not they count. */
    public static final double FARTHEST_PAIR = 2 + 4 * Clusters.SPAN;

    /** A sweep takes whole columns at a time, until they have this many tiles. */
    private static final int STRETCH = 256;

    private final Columns columns;
    private final int lanes;
    private final Clusters clusters;
    private final ClusterWindows windows;
    private final SinglePositions singles;
    private final ClusterEntries entries;
    private final ClusterMasks masks;
    private final PairList run = new PairList();

    /** Where each stretch of a sweep ends, among the columns and among the tiles. */
    private final IntList stretches = new IntList();

    /** Receives one group of a cluster, with some of its entries. */
    @FunctionalInterface
    public interface Visitor {
        /** Bit k of the mask stands for the entry {@code start + k}. At least one is set. */
        void visit(int cluster, int group, int start, long mask);
    }

    /** All of a list's visits, or some. */
    @FunctionalInterface
    public interface Visits {
        void forEachVisit(Visitor visitor);
    }

    /** Receives the clusters [from, to). */
    @FunctionalInterface
    public interface Span {
        void accept(int from, int to);
    }

    ClusterList(Columns columns, ClusterCosts costs, TravelBound travel, @Nullable Exclusions exclusions) {
        lanes = costs.inFloats() ? 2 * Lanes.COUNT : Lanes.COUNT;
        this.columns = columns;
        clusters = new Clusters(columns);
        windows = new ClusterWindows(columns, clusters);
        singles = new SinglePositions(columns, clusters);
        entries = new ClusterEntries(clusters, exclusions);
        masks = new ClusterMasks(columns, singles, costs, travel, lanes);
    }

    public Clusters clusters() {
        return clusters;
    }

    /**
     * An entry has its cluster in its high word. The low word tells which pairs count: bit {@code SIZE × i + j} stands for member i of the
     * listing cluster and member j of the entry's.
     */
    public long[] entries() {
        return entries.array();
    }

    /** No row is in more pairs than this. */
    public long mostPairsOfARow() {
        return entries.mostPairsOfARow();
    }

    void search() {
        clusters.layOut();
        singles.refresh();
        windows.measureHeights();
        entries.clear();
        masks.clear();
        stretches.clear();
        for (int column = 0, tiles = 0; column < columns.count(); column++) {
            listColumn(column);
            if (masks.tileCount() - tiles >= STRETCH || column == columns.count() - 1) {
                tiles = masks.tileCount();
                stretches.add(column + 1);
                stretches.add(tiles);
            }
        }
        masks.prune(entries.array());
    }

    private void listColumn(int column) {
        int end = clusters.firstCluster(column + 1);
        if (clusters.firstCluster(column) < end) {
            windows.open(column);
        }
        for (int cluster = clusters.firstCluster(column); cluster < end; cluster++) {
            list(cluster);
        }
    }

    private void list(int cluster) {
        int found = windows.slideTo(cluster);
        double range = 1 + singles.errorNear(cluster);
        if (range > 1.5) {
            // Floats can tell little about strays that are so far out.
            found = windows.dropFar(found);
        }
        int kept = ClusterFilter.keepNearByVectors(
                singles.positions(), windows.candidates(), found, (float) (range * range));
        int start = entries.add(windows.candidates(), kept);
        masks.addTiles(cluster, start, start + kept);
    }

    /** Sees that the visits hold every pair that is now within the reach. */
    void update() {
        if (!masks.choose()) {
            singles.refresh();
            masks.prune(entries.array());
        }
    }

    public void forEachVisit(Visitor visitor) {
        masks.forEachVisit(0, masks.tileCount(), visitor);
    }

    /**
     * Hands out all visits, a stretch of columns at a time. Each cluster goes to {@code ahead} shortly before the first visit that has it, and
     * to {@code behind} soon after the last, so its numbers stay in the cache. Owned clusters come in their order, and so do those of ghosts.
     */
    public void sweep(Span ahead, Consumer<Visits> work, Span behind) {
        int reach = columns.farthestNear();
        int begun = 0;
        int ended = 0;
        for (int at = 0; at < stretches.size(); at += 2) {
            int fromColumn = at == 0 ? 0 : stretches.get(at - 2);
            int fromTile = at == 0 ? 0 : stretches.get(at - 1);
            int toColumn = stretches.get(at);
            int toTile = stretches.get(at + 1);
            int front = toColumn + Math.min(reach, columns.count() - toColumn);
            int rear = toColumn == columns.count() ? toColumn : Math.max(0, toColumn - reach);
            give(begun, front, ahead);
            give(clusters.ghostsOf(begun), clusters.ghostsOf(front), ahead);
            work.accept(visitor -> masks.forEachVisit(fromTile, toTile, visitor));
            // An owned cluster is an entry only of earlier ones, but one of ghosts may be that of later ones too.
            give(fromColumn, toColumn, behind);
            give(clusters.ghostsOf(ended), clusters.ghostsOf(rear), behind);
            begun = front;
            ended = rear;
        }
    }

    private void give(int fromStack, int toStack, Span receiver) {
        receiver.accept(clusters.firstCluster(fromStack), clusters.firstCluster(toStack));
    }

    /** Gives the pairs that count in one visit. */
    public void expand(int cluster, int group, int start, long mask, Run consumer) {
        int[] firstRows = clusters.firstRows();
        int ofGroup = ((1 << lanes) - 1) << (group * lanes);
        run.clear();
        for (long left = mask; left != 0; left &= left - 1) {
            long entry = entries.array()[start + Long.numberOfTrailingZeros(left)];
            for (int bits = (int) entry & ofGroup; bits != 0; bits &= bits - 1) {
                int pair = Integer.numberOfTrailingZeros(bits);
                run.add(firstRows[cluster] + pair / SIZE, firstRows[(int) (entry >>> Integer.SIZE)] + pair % SIZE);
            }
        }
        run.forEachRun(consumer);
    }

    @Override
    public void forEachRun(Run consumer) {
        forEachVisit((cluster, group, start, mask) -> expand(cluster, group, start, mask, consumer));
    }
}
