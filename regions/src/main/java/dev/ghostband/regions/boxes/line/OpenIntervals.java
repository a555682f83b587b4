package dev.ghostband.regions.boxes.line;

import java.util.function.IntConsumer;

/**
 * The intervals that a sweep line crosses. They are numbered in the order of their low ends, and interval k covers the
 * low ends of the intervals k to {@code last[k]}. So j and a later k overlap if {@code last[j] >= k}.
 */
interface OpenIntervals {
    void open(int interval);

    void close(int interval);

    /** Gives each open interval that overlaps this one, which is not open. */
    void forEachOverlapping(int interval, IntConsumer action);
}
