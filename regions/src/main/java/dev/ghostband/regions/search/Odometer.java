package dev.ghostband.regions.search;

/** Sums each step's longest stride of any particle anywhere, since the last search. No particle travels more than it advances. */
public final class Odometer {
    private double reading;
    private double stride;

    public void add(double longestStride) {
        stride = longestStride;
        reading += longestStride;
    }

    public void reset() {
        reading = 0;
    }

    double reading() {
        return reading;
    }

    /** The last step's, or 0 before the first. */
    double stride() {
        return stride;
    }
}
