package dev.ghostband.regions.search;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;

/** The sweep of a {@link BlockList}: as it climbs a column, a window slides up each stack of blocks nearby. */
final class BlockWindows {
    /** Few windows are longer, and a loop that always runs this often is never mispredicted. */
    private static final int USUAL_LENGTH = 6;

    private final Columns columns;
    private final Blocks blocks;
    private final IntList nearColumns = new IntList();
    private final IntList offsets = new IntList();
    private int count;
    private int[] lows = {};
    private int[] highs = {};
    private int[] ends = {};

    /** How far up or down a partner in the window's stack can be. */
    private double[] reaches = {};

    BlockWindows(Columns columns, Blocks blocks) {
        this.columns = columns;
        this.blocks = blocks;
    }

    void open(int column) {
        columns.near(column, nearColumns);
        long most = 2L * nearColumns.size();
        lows = Capacity.atLeast(lows, most);
        highs = Capacity.atLeast(highs, most);
        ends = Capacity.atLeast(ends, most);
        reaches = Capacity.atLeast(reaches, most);
        count = 0;
        for (int k = 0; k < nearColumns.size(); k++) {
            if (nearColumns.get(k) >= column) {
                open(column, nearColumns.get(k));
            }
            open(column, blocks.ghostsOf(nearColumns.get(k)));
        }
    }

    private void open(int column, int stack) {
        double squaredReach = columns.range() * columns.range() - blocks.squaredGap(column, stack);
        if (squaredReach > 0) {
            lows[count] = blocks.firstBlock(stack);
            highs[count] = lows[count];
            ends[count] = blocks.firstBlock(stack + 1);
            reaches[count++] = Math.sqrt(squaredReach);
        }
    }

    /** The offsets of the blocks [from, to), and then of the later ones that may be in range of them. They are above the last ones given. */
    IntList slideTo(int from, int to) {
        raise(lows, blocks.tops(), blocks.bottoms()[from], -1);
        raise(highs, blocks.bottoms(), blocks.tops()[to - 1], 1);
        offsets.clear();
        for (int block = from; block < to; block++) {
            offsets.add(blocks.offset(block));
        }
        int stride = blocks.offset(1) - blocks.offset(0);
        for (int k = 0; k < count; k++) {
            int first = Math.max(to, lows[k]);
            int length = Math.max(0, highs[k] - first);
            int at = offsets.size();
            countUp(offsets.reserve(length + USUAL_LENGTH), at, length, blocks.offset(first), stride);
            offsets.resize(at + length);
        }
        return offsets;
    }

    /** Moves each edge past the blocks whose height is under {@code level + side × reach}. */
    private void raise(int[] edges, double[] heights, double level, double side) {
        boolean moved;
        do {
            moved = raiseByOne(edges, heights, level, side);
        } while (moved);
    }

    /** All windows take turns and step by sign bits, as a loop for each would be mispredicted. */
    private boolean raiseByOne(int[] edges, double[] heights, double level, double side) {
        int moved = 0;
        for (int k = 0; k < count; k++) {
            int edge = edges[k];
            int under = (int) (Double.doubleToRawLongBits(heights[edge] - level - side * reaches[k]) >>> 63);
            int step = under & ((edge - ends[k]) >>> 31);
            edges[k] = edge + step;
            moved |= step;
        }
        return moved != 0;
    }

    private static void countUp(int[] into, int at, int length, int first, int stride) {
        for (int k = 0; k < USUAL_LENGTH; k++) {
            into[at + k] = first + k * stride;
        }
        for (int k = USUAL_LENGTH; k < length; k++) {
            into[at + k] = first + k * stride;
        }
    }
}
