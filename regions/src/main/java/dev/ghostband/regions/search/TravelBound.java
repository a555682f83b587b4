package dev.ghostband.regions.search;

/** Sums each step's longest move of any particle anywhere, since the last rebuild. No particle has travelled farther than that sum. */
public final class TravelBound {
    private double total;
    private double lastStep;

    void add(double longestMove) {
        lastStep = longestMove;
        total += longestMove;
    }

    void reset() {
        total = 0;
    }

    public double total() {
        return total;
    }

    /** 0 before the first step. */
    public double lastStep() {
        return lastStep;
    }
}
