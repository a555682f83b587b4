package dev.ghostband.regions.boxes.line;

import dev.ghostband.regions.math.IntList;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Keeps each open interval in the few nodes that make up its range, so that those over a point lie on one path to the
 * root. An interval overlaps those over its low end, and those that start within it.
 */
final class SegmentTree implements OpenIntervals {
    private static final int END = -1;

    private final int[] last;
    private final boolean[] closed;
    private final SuccTree starts;

    /** The first link of each node's list. Leaf k is node {@code last.length + k}, and n's parent is n / 2. */
    private final int[] heads;

    /** Two numbers a link: an interval, and the next link. Closed intervals are unlinked when they are next met. */
    private final IntList links = new IntList();

    private int freeLink = END;

    SegmentTree(int[] last) {
        this.last = last;
        closed = new boolean[last.length];
        starts = new SuccTree(last.length);
        heads = new int[2 * last.length];
        Arrays.fill(heads, END);
    }

    @Override
    public void open(int interval) {
        starts.toggle(interval);
        for (int low = last.length + interval, high = last.length + last[interval] + 1;
                low < high;
                low /= 2, high /= 2) {
            if (low % 2 == 1) {
                link(low++, interval);
            }
            if (high % 2 == 1) {
                link(--high, interval);
            }
        }
    }

    private void link(int node, int interval) {
        int link = freeLink;
        if (link == END) {
            link = links.size();
            links.add(0);
            links.add(END);
        }
        freeLink = links.get(link + 1);
        links.array()[link] = interval;
        links.array()[link + 1] = heads[node];
        heads[node] = link;
    }

    @Override
    public void close(int interval) {
        starts.toggle(interval);
        closed[interval] = true;
    }

    @Override
    public void forEachOverlapping(int interval, IntConsumer action) {
        for (int node = last.length + interval; node > 0; node /= 2) {
            visit(node, action);
        }
        for (int other = starts.atLeast(interval); other <= last[interval]; other = starts.atLeast(other + 1)) {
            action.accept(other);
        }
    }

    private void visit(int node, IntConsumer action) {
        int[] all = links.array();
        int link = heads[node];
        heads[node] = END;
        while (link != END) {
            int next = all[link + 1];
            if (closed[all[link]]) {
                all[link + 1] = freeLink;
                freeLink = link;
            } else {
                all[link + 1] = heads[node];
                heads[node] = link;
                action.accept(all[link]);
            }
            link = next;
        }
    }
}
