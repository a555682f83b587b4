package dev.ghostband.regions.search;

/** Sums each step's longest move of any particle anywhere, since the last rebuild. No particle has travelled farther than that sum. */
public final class TravelBound {
    private double total;
    private double lastStep;
    private double lastVelocityChange;

    void add(double longestMove, double velocityChange) {
        lastVelocityChange = velocityChange;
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

    /** The greatest change of a particle's velocity in the last step. It is known only in a run that searches for contacts. */
    public double lastVelocityChange() {
        return lastVelocityChange;
    }
}
