package dev.ghostband.regions.crew;
import dev.ghostband.regions.particle.Particles;

import dev.ghostband.regions.grid.Cuts;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.transport.team.Reduction;

/** Moves the cuts of each axis to where they split the load evenly. */
final class Balancer {
    private static final double TOLERATED_IMBALANCE = 1.03;
    private static final int BINS_PER_SLAB = 128;

/** A cut is sharp once its bin holds under this share of a slab's load. */
private static final double FINE_SHARE = 0.1;

    /** Each round bins between the cuts that the last one found, so it sees much finer detail there. */
    private static final int MAX_ROUNDS = 12;

    private final Crew crew;
private final Needs needs;

    Balancer(Crew crew, Needs needs) { this.needs = needs;
        this.crew = crew;
    }

    /** The particles must be wrapped. No slab gets narrower than {@code leastWidth}, or than an even share if less. */
    Grid balance(Grid grid, double leastWidth) {
        long total = crew.reduce(Reduction.SUM, region -> needs.load(region.particles()));
        long fullest = crew.reduce(Reduction.MAX, region -> needs.load(region.particles()));
        if ((double) fullest * grid.regions() <= TOLERATED_IMBALANCE * (double) total) {
            return grid;
        }
        Grid balanced = grid;
        for (int axis = 0; axis < 2; axis++) {
            Cuts cuts = grid.along(axis);
            if (cuts.slabs() > 1) {
                double share = cuts.axis().length() / cuts.slabs();
                balanced = balanced.with(
                        axis, balance(cuts, axis, total, Math.min(share, Math.max(leastWidth, share / 1024))));
            }
        }
        return balanced;
    }

    private Cuts balance(Cuts start, int axis, long total, double leastWidth) {
        double[] extremes = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (Region region : crew.regions()) {
            widen(
                    extremes,
                    region.particles().column(Field.POSITION.get(axis)),
                    region.particles().size());
        }
        crew.max(extremes);
        Cuts cuts = start;
        boolean blurred = true;
for (int round = 0; round < MAX_ROUNDS && blurred; round++) {
            double[] edges = new double[cuts.slabs() + 1];
            for (int k = 0; k < edges.length; k++) {
                double cut = k == 0 ? -extremes[0] : k == cuts.slabs() ? extremes[1] : cuts.cut(k);
                edges[k] = Math.max(-extremes[0], Math.min(extremes[1], cut));
            }
            long[] histogram = new long[cuts.slabs() * BINS_PER_SLAB];
            for (Region region : crew.regions()) {
                count(region.particles(), axis, cuts, edges, histogram); }
crew.reduce(Reduction.SUM, histogram);
double[] wanted = new double[cuts.slabs() - 1];
long vaguest = findQuantiles(histogram, edges, total, wanted);

blurred = round == 0 || (double) vaguest * cuts.slabs() > FINE_SHARE * (double) total ;
cuts = cuts.movedTo(wanted, leastWidth); }
return cuts;
    }

    /** The extremes are minus the least and the greatest coordinate, so that one reduction finds both. */
    private static void widen(double[] extremes, double[] x, int count) {
        for (int row = 0; row < count; row++) {
            extremes[0] = Math.max(extremes[0], -x[row]);
            extremes[1] = Math.max(extremes[1], x[row]);
        }
    }

    private void count(Particles particles, int axis, Cuts cuts, double[] edges, long[] histogram) { double[] x = particles.column(Field.POSITION.get(axis));
for (int row = 0, size = particles.size(); row < size; row++) {
            int slab = cuts.slabOf(x[row]);
            int bin = (int) ((x[row] - edges[slab]) / (edges[slab + 1] - edges[slab]) * BINS_PER_SLAB);
            histogram[slab * BINS_PER_SLAB + Math.max(0, Math.min(BINS_PER_SLAB - 1, bin))] += needs.load(particles, row);
        }
    }

    /** Fills {@code cuts}, and returns the greatest load of a bin that one falls in. */
private static long findQuantiles(long[] histogram, double[] edges, long total, double[] cuts) {
        int slabs = edges.length - 1;
        long vaguest = 0;
        int bin = 0;
        double below = 0;
        for (int k = 1; k < slabs; k++) {
            double wanted = (double) total * k / slabs;
            while (below + (double) histogram[bin] < wanted) {
                below += (double) histogram[bin++];
            }
            int slab = bin / BINS_PER_SLAB;
            double bins = bin % BINS_PER_SLAB + (wanted - below) / (double) histogram[bin];
            cuts[k - 1] = edges[slab] + (edges[slab + 1] - edges[slab]) * (bins / BINS_PER_SLAB);
vaguest = Math.max(vaguest, histogram[bin]); }
return vaguest;
    }
}
