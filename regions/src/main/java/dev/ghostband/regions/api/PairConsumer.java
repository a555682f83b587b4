package dev.ghostband.regions.api;

/** Receives a pair of boxes that overlap, as their indexes. */
@FunctionalInterface
public interface PairConsumer {
    void accept(int a, int b);
}
