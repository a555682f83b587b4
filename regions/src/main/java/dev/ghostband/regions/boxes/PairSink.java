package dev.ghostband.regions.boxes;

/** Receives pairs of boxes, by index. */
@FunctionalInterface
public interface PairSink {
    void accept(int a, int b);
}
