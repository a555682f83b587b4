package dev.ghostband.regions.search;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;

/**
 * Candidates for dense matter: for each owned particle, the {@link Blocks} that hold a partner in range. Its own block
 * comes first, where only the later lanes count. Found by sweeping neighbouring columns a block at a time.
 */
public final class BlockList implements NeighbourList {
    private final Columns columns;
    private final Blocks blocks;

    private final BlockWindows windows;
    private final int[] run = new int[2 * RUN_LENGTH];
    private int[] entries = {};
    private int[] starts = {};

    /** How many entries the sweep has written over, for lack of room. */
    private long lost;

    BlockList(Columns columns, int lanes) {
        this.columns = columns;
        blocks = new Blocks(columns, lanes);
        windows = new BlockWindows(columns, blocks);
    }

    public Blocks blocks() {
        return blocks;
    }

    /** Offsets of blocks in {@link Blocks#positions}. */
    public int[] entries() {
        return entries;
    }

    /** Where each owned row's entries start; the next row's is the end. */
    public int[] starts() {
        return starts;
    }

    void search() {
        blocks.layOut();
        blocks.refresh();
        int rows = columns.particles().size();
        starts = Capacity.atLeast(starts, rows + 1L);
        for (sweep(); lost > 0; sweep()) {
            // The list is a region's largest array, so the old one goes before the new one comes.
            int length = Capacity.grown(Math.max(entries.length, lost + starts[rows]));
            entries = new int[0];
            entries = new int[length];
        }
    }

    private void sweep() {
        lost = 0;
        for (int column = 0; column < columns.count(); column++) {
            int from = blocks.firstBlock(column);
            int to = blocks.firstBlock(column + 1);
            if (from < to) {
                windows.open(column);
            }
            for (int block = from; block < to; block++) {
                IntList near = windows.slideTo(block);
                for (int row = blocks.firstRow(block); row < blocks.firstRow(block + 1); row++) {
                    list(row, block, near);
                }
            }
        }
    }

    private void list(int row, int block, IntList near) {
        double squaredRange = columns.range() * columns.range();
        int[] offsets = near.array();
        int end = starts[row];
        if (near.size() >= entries.length - end) {
            lost += end;
            end = 0;
            entries = Capacity.atLeast(entries, near.size() + 1L);
        }
        int[] into = entries;
        into[end++] = blocks.offset(block);
        for (int from = 0; from < near.size(); from += Long.SIZE) {
            int to = Math.min(near.size(), from + Long.SIZE);
            long inRange = BlockFilter.testByVectors(
                    blocks.positions(), blocks.offsets()[row], offsets, from, to, squaredRange);
            for (; inRange != 0; inRange &= inRange - 1) {
                into[end++] = offsets[from + Long.numberOfTrailingZeros(inRange)];
            }
        }

        starts[row + 1] = end;
    }

    @Override
    public void forEachRun(Run consumer) {
        int count = 0;
        for (int row = 0; row < columns.particles().size(); row++) {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                if (count + blocks.lanes() > RUN_LENGTH) {
                    consumer.accept(run, 0, count);
                    count = 0;
                }
                count = expand(row, blocks.blockAt(entries[entry]), count);
            }
        }
        consumer.accept(run, 0, count);
    }

    private int expand(int row, int block, int pairs) {
        int count = pairs;
        for (int other = Math.max(row + 1, blocks.firstRow(block)); other < blocks.firstRow(block + 1); other++) {
            run[2 * count] = row;
            run[2 * count++ + 1] = other;
        }
        return count;
    }
}
