package dev.ghostband.regions.boxes.tree;

import dev.ghostband.regions.boxes.BoxSearch;
import dev.ghostband.regions.boxes.Boxes;
import dev.ghostband.regions.boxes.PairSink;
import dev.ghostband.regions.boxes.Workers;
import java.util.List;
import java.util.stream.IntStream;

/** Builds a {@link Hierarchy} anew, and asks it about each box. */
public final class HierarchySearch implements BoxSearch {
    @Override
    public void find(Boxes boxes, Workers workers, List<? extends PairSink> sinks) {
        Hierarchy tree = new Hierarchy(boxes, IntStream.range(0, boxes.count()).toArray());
        workers.run(worker -> {
            for (int k = workers.shareStart(worker, boxes.count());
                    k < workers.shareStart(worker + 1, boxes.count());
                    k++) {
                tree.query(boxes, tree.member(k), k + 1, sinks.get(worker));
            }
        });
    }
}
