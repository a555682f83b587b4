package dev.ghostband.regions.search;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The half neighbour list for dense matter: for each owned particle, the {@link Blocks} that hold a neighbour.
 *
 * <p>Two consecutive blocks of a column form a group, which shares a <em>tile</em> of up to 64 nearby blocks; a group with more has several.
 * Each particle has a bit mask that picks its blocks from the tile. There are masks for several ranges between the reach and the reach plus
 * the skin, so the list is pruned for free: a step uses the shortest range that covers how far the particles have moved.
 */
public final class BlockList implements NeighbourList {
    /** The ranges of the masks, as shares of the skin. */
    private static final double[] SKIN_SHARES = {0.2, 0.45, 0.72, 1};

    /** About how much of the skin a step's range has, on average between two rebuilds. */
    public static final double MEAN_SKIN_SHARE = 0.6;

    private static final int TILE = Long.SIZE;

    /** A tile is its first row, its end row, and 1 if it is the first of its group, which begins with the group's own blocks. */
    private static final int TILE_WORDS = 3;

    private final Columns columns;
    private final double reach;
    private final Blocks blocks;
    private final BlockWindows windows;
    private final SinglePositions singles;
    private final int group;
    private final @Nullable Exclusions exclusions;
    private final IntList tiles = new IntList();
    private final IntList nearBlocks = new IntList();

    /** By range and then by tile: the low halves of the group's masks, and then the high halves. */
    private final IntList[] masks = new IntList[SKIN_SHARES.length];

    private final int[] run = new int[2 * RUN_LENGTH];
    private int[] distances = {};
    private int level;
    private int pairsInRun;

    /** Receives one particle with blocks from one tile. */
    @FunctionalInterface
    public interface Visitor {
        /**
         * Takes one visit.
         *
         * @param self the particle's offset in {@link Blocks#positions}
         * @param mask bit k stands for the block whose offset is {@code nearBlocks()[tile + k]}; at least one is set
         * @param skippedLane the lanes up to this one do not count in the first block, as that is the particle's own; else -1
         */
        void visit(int row, int self, int tile, long mask, int skippedLane);
    }

    BlockList(Columns columns, double reach, int lanes, @Nullable Exclusions exclusions) {
        this.exclusions = exclusions;
        this.columns = columns;
        this.reach = reach;
        blocks = new Blocks(columns, lanes);
        windows = new BlockWindows(columns, blocks);
        singles = new SinglePositions(columns, blocks);
        group = 2 * lanes;
        Arrays.setAll(masks, unused -> new IntList());
    }

    public Blocks blocks() {
        return blocks;
    }

    /** Offsets of blocks in {@link Blocks#positions}, tile after tile. */
    public int[] nearBlocks() {
        return nearBlocks.array();
    }

    void search() {
        blocks.layOut();
        singles.refresh();
        tiles.clear();
        nearBlocks.clear();
        Arrays.stream(masks).forEach(IntList::clear);
        level = 0;
        for (int column = 0; column < columns.count(); column++) {
            int end = blocks.firstBlock(column + 1);
            if (blocks.firstBlock(column) < end) {
                windows.open(column);
            }
            for (int block = blocks.firstBlock(column); block < end; block += 2) {
                listGroup(block, Math.min(block + 2, end));
            }
        }
    }

    private void listGroup(int firstBlock, int endBlock) {
        IntList near = windows.slideTo(firstBlock, endBlock);
        int firstRow = blocks.firstRow(firstBlock);
        int endRow = blocks.firstRow(endBlock);
        singles.loadGroup(firstRow, endRow);
        distances = Capacity.atLeast(distances, BlockFilter.FIRST + (near.size() + 1L) * group);
        int kept = BlockFilter.keepNearByVectors(
                singles.positions(),
                singles.group(),
                near.array(),
                near.size(),
                singles.squared(columns.range()),
                distances);
        for (int from = 0; from < kept; from += TILE) {
            int to = Math.min(kept, from + TILE);
            tiles.add(firstRow);
            tiles.add(endRow);
            tiles.add(from == 0 ? 1 : 0);
            System.arraycopy(near.array(), from, nearBlocks.reserve(TILE), nearBlocks.size(), to - from);
            nearBlocks.resize(nearBlocks.size() + TILE);
            for (int range = 0; range < masks.length; range++) {
                addMasks(masks[range], from, to, singles.squared(rangeOf(range)));
            }
        }
    }

    private void addMasks(IntList into, int from, int to, float squaredRange) {
        int at = into.size();
        int[] words = into.reserve(2 * group);
        BlockFilter.maskByVectors(distances, from, Math.min(to, from + Integer.SIZE), squaredRange, words, at);
        BlockFilter.maskByVectors(distances, from + Integer.SIZE, to, squaredRange, words, at + group);
        into.resize(at + 2 * group);
    }

    private double rangeOf(int range) {
        return reach + SKIN_SHARES[range] * (columns.range() - reach);
    }

    /** Chooses the masks for a step at which no particle is farther than {@code displacement} from where it was listed. */
    void prune(double displacement) {
        level = 0;
        while (level < masks.length - 1 && rangeOf(level) < (reach + 2 * displacement) * ROUNDING_MARGIN) {
            level++;
        }
    }

    public void forEachParticle(Visitor visitor) {
        visitAll(exclusions == null ? visitor : hiding(exclusions, visitor));
    }

    /** As the other. {@code before} gets each visit's mask while all positions are in place. */
    public void forEachParticle(LongConsumer before, Visitor visitor) {
        Visitor guarded = exclusions == null ? visitor : hiding(exclusions, visitor);
        visitAll((row, self, tile, mask, skippedLane) -> {
            before.accept(mask);
            guarded.visit(row, self, tile, mask, skippedLane);
        });
    }

    /** Moves a particle's excluded partners out of range for the time of its visit, so that no kernel has to know of them. */
    private Visitor hiding(Exclusions excluded, Visitor visitor) {
        double[] positions = blocks.positions();
        int[] offsets = blocks.offsets();
        double[] x = columns.coordinates(0);
        double nowhere = blocks.nowhere();
        int[] starts = excluded.starts();
        int[] partners = excluded.partners();
        return (row, self, tile, mask, skippedLane) -> {
            for (int place = starts[row]; place < starts[row + 1]; place++) {
                positions[offsets[partners[place]]] = nowhere;
            }
            visitor.visit(row, self, tile, mask, skippedLane);
            for (int place = starts[row]; place < starts[row + 1]; place++) {
                positions[offsets[partners[place]]] = x[partners[place]];
            }
        };
    }

    private void visitAll(Visitor visitor) {
        for (int tile = 0; tile < tiles.size() / TILE_WORDS; tile++) {
            visitTile(tile, visitor);
        }
    }

    private void visitTile(int tile, Visitor visitor) {
        int[] words = masks[level].array();
        int[] offsets = blocks.offsets();
        int lanes = blocks.lanes();
        int firstRow = tiles.get(TILE_WORDS * tile);
        boolean hasOwnBlocks = tiles.get(TILE_WORDS * tile + 2) != 0;
        for (int k = 0, size = tiles.get(TILE_WORDS * tile + 1) - firstRow; k < size; k++) {
            int at = 2 * group * tile + k;
            long mask = Integer.toUnsignedLong(words[at]) | (long) words[at + group] << Integer.SIZE;
            int skippedLane = -1;
            if (hasOwnBlocks) {
                // A pair within the group belongs to its earlier particle. The last of a block has no later one there.
                int earlierBlocks = (k + 1) >> Integer.numberOfTrailingZeros(lanes);
                mask &= -1L << earlierBlocks;
                skippedLane = k - earlierBlocks * lanes;
            }
            if (mask != 0) {
                visitor.visit(firstRow + k, offsets[firstRow + k], TILE * tile, mask, skippedLane);
            }
        }
    }

    @Override
    public void forEachRun(Run consumer) {
        pairsInRun = 0;
        visitAll((row, self, tile, mask, skippedLane) -> {
            for (long left = mask; left != 0; left &= left - 1) {
                if (pairsInRun + blocks.lanes() > RUN_LENGTH) {
                    consumer.accept(run, 0, pairsInRun);
                    pairsInRun = 0;
                }
                expand(row, blocks.blockAt(nearBlocks.get(tile + Long.numberOfTrailingZeros(left))));
            }
        });
        consumer.accept(run, 0, pairsInRun);
    }

    private void expand(int row, int block) {
        int count = pairsInRun;
        for (int other = Math.max(row + 1, blocks.firstRow(block)); other < blocks.firstRow(block + 1); other++) {
            run[2 * count] = row;
            run[2 * count + 1] = other;
            count += exclusions != null && exclusions.has(row, other) ? 0 : 1;
        }
        pairsInRun = count;
    }
}
