package dev.ghostband.regions.search;

import java.util.function.Consumer;

/**
 * A search's flat list, and a shorter one with a thinner skin that is drawn from it every few steps. So searches can be seldom,
 * and yet a step tests few pairs.
 */
public final class PrunedPairs {
    /** For how many steps the shorter list should serve. */
    private static final double STEPS = 7.5;

    private static final double WORTHWHILE_SHARE = 0.85;

    /** Covers the rounding in distances. */
    private static final double MARGIN = 1 + 1e-9;

    private final Columns columns;
    private final double reach;
    private final Odometer odometer;
    private final PairList found = new PairList();
    private final PairList near = new PairList();
    private double nearServesUntil;

    public PrunedPairs(Columns columns, double reach, Odometer odometer) {
        this.columns = columns;
        this.reach = reach;
        this.odometer = odometer;
    }

    /** The share of the pairs that a search found within {@code range} that an average step tests; 1 if pruning does not pay. */
    public static double shareTested(int dimensions, double reach, double range, double stride) {
        double share = Math.pow((reach + skinFor(stride)) / range, dimensions) + 1 / STEPS;
        return share < WORTHWHILE_SHARE ? share : 1;
    }

    private static double skinFor(double stride) {
        return 2 * STEPS * stride;
    }

    public void replace(Consumer<PairList> search) {
        search.accept(found);
        nearServesUntil = 0;
    }

    /** Holds every pair that is now within the reach. */
    public Candidates current() {
        if (odometer.reading() < nearServesUntil) {
            return near;
        }
        double skin = skinFor(odometer.stride());
        if (skin == 0 || shareTested(columns.dimensions(), reach, columns.range(), odometer.stride()) == 1) {
            return found;
        }
        near.clear();
        double range = (reach + skin) * MARGIN;
        found.forEachRun((rows, from, to) -> keepWithin(range * range, rows, from, to));
        nearServesUntil = odometer.reading() + skin / 2;
        return near;
    }

    private void keepWithin(double squaredRange, int[] rows, int from, int to) {
        boolean flat = columns.dimensions() == 2;
        double[] x = columns.coordinates(0);
        double[] y = columns.coordinates(1);
        double[] z = columns.coordinates(columns.dimensions() - 1);
        int[] into = near.rows().reserve(2 * (to - from));
        int end = near.rows().size();
        for (int k = from; k < to; k++) {
            int i = rows[2 * k];
            int j = rows[2 * k + 1];
            double dx = x[i] - x[j];
            double dy = y[i] - y[j];
            double excess = Math.fma(dy, dy, Math.fma(dx, dx, -squaredRange));
            if (!flat) {
                double dz = z[i] - z[j];
                excess = Math.fma(dz, dz, excess);
            }
            // Kept by a sign bit, as a branch would be mispredicted.
            into[end] = i;
            into[end + 1] = j;
            end += 2 * (int) (Double.doubleToRawLongBits(excess) >>> 63);
        }
        near.rows().resize(end);
    }
}
