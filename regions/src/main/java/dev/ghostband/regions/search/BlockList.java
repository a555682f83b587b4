package dev.ghostband.regions.search;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;

/**
 * Candidates for dense matter: for each owned particle, the {@link Blocks} that hold a partner in range. Its own block
 * comes first, where only the later lanes count. Found by sweeping neighbouring columns a block at a time.
 */
public final class BlockList implements Candidates {
    private final Columns columns;
    private final Blocks blocks;
    private final IntList entries = new IntList();
    private final IntList near = new IntList();
    private final IntList windows = new IntList();
    private final IntList nearBlocks = new IntList();
    private final int[] run = new int[2 * RUN_LENGTH];
    private int[] starts = {};

    public BlockList(Columns columns, int lanes) {
        this.columns = columns;
        blocks = new Blocks(columns, lanes);
    }

    public Blocks blocks() {
        return blocks;
    }

    /** Offsets of blocks in {@link Blocks#positions}. */
    public int[] entries() {
        return entries.array();
    }

    /** Where each owned row's entries start; the next row's is the end. */
    public int[] starts() {
        return starts;
    }

    public void search() {
        blocks.layOut();
        blocks.refresh();
        entries.clear();
        starts = Capacity.atLeast(starts, columns.particles().size() + 1L);
        for (int column = 0; column < columns.count(); column++) {
            int from = blocks.firstBlock(column, false);
            int to = blocks.firstBlock(column + 1, false);
            if (from < to) {
                openWindows(column);
            }
            for (int block = from; block < to; block++) {
                collectNearBlocks(block);
                listPerParticle(block);
            }
        }
    }

    /** A window is the first and the end block of what is left of a neighbouring column. */
    private void openWindows(int column) {
        columns.near(column, near);
        windows.clear();
        for (int k = 0; k < near.size(); k++) {
            if (near.get(k) >= column) {
                openWindow(near.get(k), false);
            }
            openWindow(near.get(k), true);
        }
    }

    private void openWindow(int column, boolean ghosts) {
        if (blocks.firstBlock(column, ghosts) < blocks.firstBlock(column + 1, ghosts)) {
            windows.add(blocks.firstBlock(column, ghosts));
            windows.add(blocks.firstBlock(column + 1, ghosts));
        }
    }

    private void collectNearBlocks(int block) {
        int up = columns.dimensions() - 1;
        double range = columns.range();
        double bottom = blocks.min(block, up);
        double top = blocks.max(block, up);
        int[] window = windows.array();
        nearBlocks.clear();
        for (int k = 0; k < windows.size(); k += 2) {
            int other = Math.max(window[k], block + 1);
            int end = window[k + 1];
            while (other < end && bottom - blocks.max(other, up) >= range) {
                other++;
            }
            window[k] = other;
            for (; other < end && blocks.min(other, up) - top < range; other++) {
                // Kept by a sign bit, as a branch would be mispredicted.
                nearBlocks.reserve(1)[nearBlocks.size()] = blocks.offset(other);
                nearBlocks.resize(nearBlocks.size()
                        + (int) (Double.doubleToRawLongBits(squaredGap(block, other) - range * range) >>> 63));
            }
        }
    }

    private double squaredGap(int block, int other) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            sum += squaredGap(block, other, axis);
        }
        return sum;
    }

    private double squaredGap(int block, int other, int axis) {
        double below = blocks.min(block, axis) - blocks.max(other, axis);
        double above = blocks.min(other, axis) - blocks.max(block, axis);
        // At most one is positive, and v + |v| keeps twice that one without a branch.
        double gap = 0.5 * ((below + Math.abs(below)) + (above + Math.abs(above)));
        return gap * gap;
    }

    private void listPerParticle(int block) {
        double squaredRange = columns.range() * columns.range();
        for (int row = blocks.firstRow(block); row < blocks.firstRow(block + 1); row++) {
            int at = entries.size();
            int[] into = entries.reserve(nearBlocks.size() + 1);
            into[at] = blocks.offset(block);
            entries.resize(BlockFilter.keepByVectors(
                    blocks.positions(),
                    blocks.offsets()[row],
                    nearBlocks.array(),
                    nearBlocks.size(),
                    squaredRange,
                    into,
                    at + 1));
            starts[row + 1] = entries.size();
        }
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
                count = expand(row, blocks.blockAt(entries.get(entry)), count);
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
