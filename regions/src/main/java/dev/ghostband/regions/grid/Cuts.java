package dev.ghostband.regions.grid;

import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Boundary;
import java.util.Arrays;

/** The borders between the slabs of one axis. Slab k owns [cut k, cut k + 1); the outer two also own all beyond. */
public final class Cuts {
    private final Axis axis;
    private final double[] cuts;

    private Cuts(Axis axis, double[] cuts) {
        this.axis = axis;
        this.cuts = cuts;
    }

    public static Cuts even(Axis axis, int slabs) {
        double[] cuts = new double[slabs + 1];
        Arrays.setAll(cuts, k -> k == slabs ? axis.max() : axis.min() + axis.length() * k / slabs);
        return new Cuts(axis, cuts);
    }

    /** As near to the {@code wanted} inner cuts as slabs of {@code leastWidth} allow, which even cuts must. */
    public Cuts movedTo(double[] wanted, double leastWidth) {
        int slabs = slabs();
        boolean open = axis.boundary() == Boundary.OPEN;
        double[] moved = cuts.clone();
        moved[0] = open ? Math.min(axis.min(), wanted[0] - leastWidth) : axis.min();
        moved[slabs] = open ? Math.max(axis.max(), wanted[slabs - 2] + leastWidth) : axis.max();
        for (int k = 1; k < slabs; k++) {
            moved[k] = Math.max(wanted[k - 1], moved[k - 1] + leastWidth);
        }
        for (int k = slabs - 1; k > 0; k--) {
            moved[k] = Math.min(moved[k], moved[k + 1] - leastWidth);
        }
        Cuts result = new Cuts(axis, moved);
        // Far from the origin, rounding can swallow a width.
        return result.narrowest() >= leastWidth * (1 - 1e-9) ? result : this;
    }

    /** The same shares of another axis. */
    Cuts stretchedTo(Axis other) {
        double stretch = other.length() / axis.length();
        double[] moved = new double[cuts.length];
        Arrays.setAll(moved, k -> k == slabs() ? other.max() : other.min() + (cuts[k] - axis.min()) * stretch);
        return other.equals(axis) ? this : new Cuts(other, moved);
    }

    public Axis axis() {
        return axis;
    }

    public int slabs() {
        return cuts.length - 1;
    }

    public double cut(int k) {
        return cuts[k];
    }

    public int slabOf(double x) {
        int low = 0;
        int high = slabs() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (x >= cuts[middle]) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The slab's low border with a neighbour, or minus infinity if it has none there. */
    public double low(int slab) {
        return neighbour(slab, -1) < 0 ? Double.NEGATIVE_INFINITY : cuts[slab];
    }

    public double high(int slab) {
        return neighbour(slab, 1) < 0 ? Double.POSITIVE_INFINITY : cuts[slab + 1];
    }

    /** The slab one {@code side} (-1, 0 or 1) away, or -1 beyond a face that is not periodic. */
    public int neighbour(int slab, int side) {
        int next = slab + side;
        return axis.isPeriodic() ? Math.floorMod(next, slabs()) : next < slabs() ? next : -1;
    }

    /** What to add to a coordinate that is sent to that side. */
    public double shift(int slab, int side) {
        int next = slab + side;
        return next < 0 ? axis.length() : next == slabs() ? -axis.length() : 0;
    }

    /** The signed number of hops on the shortest way between two slabs. */
    public int hops(int from, int to) {
        int straight = to - from;
        boolean roundTheBack = axis.isPeriodic() && 2 * Math.abs(straight) > slabs();
        return roundTheBack ? straight - Integer.signum(straight) * slabs() : straight;
    }

    /** The widest ghost band that reaches no further than a neighbour. */
    public double narrowest() {
        double narrowest = Double.POSITIVE_INFINITY;
        for (int slab = 0; slab < slabs() && (slabs() > 1 || axis.isPeriodic()); slab++) {
            narrowest = Math.min(narrowest, cuts[slab + 1] - cuts[slab]);
        }
        return narrowest;
    }
}
