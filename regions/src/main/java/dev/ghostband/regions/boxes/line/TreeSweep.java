package dev.ghostband.regions.boxes.line;

import dev.ghostband.regions.boxes.BoxSearch;
import dev.ghostband.regions.boxes.Boxes;
import dev.ghostband.regions.boxes.PairSink;
import dev.ghostband.regions.boxes.Spread;
import dev.ghostband.regions.boxes.Workers;
import dev.ghostband.regions.math.KeyOrder;
import java.util.List;
import java.util.function.Function;

/** A sweep line along one axis, with the boxes that it crosses in a tree along a second. It uses one thread. */
public final class TreeSweep implements BoxSearch {
    private final Function<int[], OpenIntervals> newTree;
    private final Spread spread = new Spread();

    private TreeSweep(Function<int[], OpenIntervals> newTree) {
        this.newTree = newTree;
    }

    public static TreeSweep overIntervalTree() {
        return new TreeSweep(IntervalTree::new);
    }

    public static TreeSweep overSegmentTree() {
        return new TreeSweep(SegmentTree::new);
    }

    @Override
    public void find(Boxes boxes, Workers workers, List<? extends PairSink> sinks) {
        int count = boxes.count();
        spread.of(boxes);
        int[] intervalOf = new int[count];
        int[] boxOf = new int[count];
        int[] last = new int[count];
        KeyOrder across = boxes.endpoints(spread.axis(1));
        for (int k = 0, numbered = 0; k < 2 * count; k++) {
            int endpoint = across.row(k);
            if (endpoint < count) {
                boxOf[numbered] = endpoint;
                intervalOf[endpoint] = numbered++;
            } else {
                last[intervalOf[endpoint - count]] = numbered - 1;
            }
        }
        Boxes byInterval = boxes.select(boxOf);
        OpenIntervals open = newTree.apply(last);
        KeyOrder along = byInterval.endpoints(spread.axis(0));
        for (int k = 0; k < 2 * count; k++) {
            int endpoint = along.row(k);
            if (endpoint >= count) {
                open.close(endpoint - count);
                continue;
            }
            open.forEachOverlapping(endpoint, other -> {
                if (byInterval.overlap(endpoint, other)) {
                    sinks.get(0).accept(boxOf[endpoint], boxOf[other]);
                }
            });
            open.open(endpoint);
        }
    }
}
