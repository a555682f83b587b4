package dev.ghostband.regions.boxes;

import java.util.List;

/** One method of search. An instance keeps its memory, and perhaps its order, from one frame to the next. */
public interface BoxSearch {
    /** The most boxes in one search; an array then holds seven numbers for each copy of each. */
    int MAX_BOXES = 100_000_000;

    /** Gives each overlapping pair once, in any order and either way round, to the sink of the worker that finds it. */
    void find(Boxes boxes, Workers workers, List<? extends PairSink> sinks);
}
