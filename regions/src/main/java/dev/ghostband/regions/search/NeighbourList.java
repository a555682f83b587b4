package dev.ghostband.regions.search;

/** The pairs that a search found, each once. The first of a pair is an owned row; the second may be a ghost. */
public interface NeighbourList {
    /** No run is longer than this, so that work on one stays in the first-level cache. */
    int RUN_LENGTH = 512;

    /** A factor on a list's range that covers the rounding in distances, so that a pair on the very edge is listed. */
    double ROUNDING_MARGIN = 1 + 1e-9;

    void forEachRun(Run run);

    /** Receives pairs k in [from, to), whose rows are {@code rows[2 * k]} and {@code rows[2 * k + 1]}. */
    @FunctionalInterface
    interface Run {
        void accept(int[] rows, int from, int to);
    }
}
