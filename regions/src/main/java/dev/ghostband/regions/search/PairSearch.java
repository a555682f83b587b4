package dev.ghostband.regions.search;

/** Finds the pairs of one region. Each region has its own, which may remember earlier searches. */
public interface PairSearch {
    /** Adds each pair closer than the columns' range once, with an owned particle first. It adds no two ghosts. */
    void find(Columns columns, PairList into);
}
