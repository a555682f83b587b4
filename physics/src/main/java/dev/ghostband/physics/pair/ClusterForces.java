package dev.ghostband.physics.pair;

import dev.ghostband.physics.step.Context;
import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.ClusterList;
import dev.ghostband.regions.search.Clusters;
import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.search.PairList;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The fast path for dense matter. What is too large for its integers goes through the {@link FlatPairs}, which give the same bits. */
public final class ClusterForces {
    private final Context context;
    private final Region region;
    private final PairFormula law;
    private final FlatPairs flat;
    private final ClusterRecords records;
    private final ClusterLookups lookups;
    private final ClusterTally tally;
    private final PairList largePairs = new PairList();
    private final boolean readsTypes;
    private boolean weighed;

    /** Whether a pass ahead of the forces has left the present positions in the records. */
    private boolean isSpread;

    ClusterForces(
            Context context,
            Region region,
            PairFormula law,
            Resolution resolution,
            boolean readsTypes,
            FlatPairs flat) {
        this.readsTypes = readsTypes;
        this.context = context;
        this.region = region;
        this.law = law;
        this.flat = flat;
        boolean readsRows = readsTypes || law instanceof KernelLaw;
        if (resolution.isMixed()) {
            FloatRecords floats = new FloatRecords(resolution);
            records = floats;
            lookups = new FloatLookups(floats, readsRows);
            tally = new FloatTally(floats);
        } else {
            DoubleRecords doubles = new DoubleRecords(resolution);
            records = doubles;
            lookups = new DoubleLookups(doubles, readsRows);
            tally = new DoubleTally(doubles);
        }
        if (law instanceof KernelLaw kernel) {
            records.adopt(kernel);
        }
    }

    /** In mixed precision, a skin that is very thick for the cutoff or the box would make the integer positions ambiguous. */
    static boolean canServe(Context context, Region region, Resolution resolution) {
        double range = region.columns().range();
        return region.neighbours().isDense()
                && (!resolution.isMixed()
                        || (ClusterList.FARTHEST_PAIR * range < Resolution.UNAMBIGUOUS * resolution.cutoff()
                                && range + context.skin() < context.box().shortestPeriod()));
    }

    void afterRebuild() {
        ClusterList list = list();
        records.layOut(list, law instanceof KernelLaw kernel ? kernel.valuesOfEach() : 0);
        if (law instanceof KernelLaw kernel && kernel.values.length > 0) {
            records.setTypes(list.clusters(), region.particles(), kernel);
        }
        weighed = false;
    }

    /** As {@link PairForces#passAhead}. The public methods serve that pass. */
    void passAhead(Consumer<ClusterForces> pass) {
        records.spread(list().clusters(), region.particles(), context.box());
        isSpread = true;
        pass.accept(this);
    }

    public ClusterList list() {
        return region.neighbours().clusters();
    }

    public ClusterRecords records() {
        return records;
    }

    public ClusterLookups lookups() {
        return lookups;
    }

    /** Gives a visit's pairs that are within the cutoff, without their scales. */
    public void forEachBatchOf(int cluster, int group, int start, long mask, Consumer<PairBatch> action) {
        flat.forEachUnscaledBatch(pairsOf(cluster, group, start, mask), action);
    }

    private NeighbourList pairsOf(int cluster, int group, int start, long mask) {
        return run -> list().expand(cluster, group, start, mask, run);
    }

    /** Moves the first of the records' sums, which must be in floats, to the owned rows. Returns what one quantum has become. */
    public double collectFirstSums(double[] into) {
        records.collect(list().clusters(), region.particles().size(), region.ownImages(), into);
        return records.resolution.forces().size();
    }

    /** Computes all pairs, and adds their energies and virials to the totals if there are any. */
    void compute(@Nullable PairTotals totals) {
        ClusterList list = list();
        if (!isSpread) {
            records.spread(list.clusters(), region.particles(), context.box());
        }
        isSpread = false;
        largePairs.clear();
        if (totals != null && !weighed) {
            Particles particles = region.particles();
            tally.layOut(list.clusters(), particles.size() + particles.ghosts(), flat::halvesWith);
            weighed = true;
        }
        if (law instanceof KernelLaw kernel) {
            run(kernel, list, totals);
        } else {
            lookUp((PairFunction) law, list, totals);
        }
        if (totals != null) {
            tally.flush(totals);
        }
    }

    private void run(KernelLaw kernel, ClusterList list, @Nullable PairTotals totals) {
        kernel.begin(records, list);
        if (totals == null) {
            list.forEachVisit((cluster, group, start, mask) -> {
                if (!kernel.add(records, list, cluster, group, start, mask)) {
                    mend(pairsOf(cluster, group, start, mask), null);
                }
            });
        } else {
            list.forEachVisit((cluster, group, start, mask) -> {
                if (!kernel.addAndKeep(records, list, cluster, group, start, mask)
                        || !tally.tryToAdd(list, cluster, group, start, mask, 0, totals)) {
                    mend(pairsOf(cluster, group, start, mask), totals);
                }
            });
        }
    }

    private void lookUp(PairFunction function, ClusterList list, @Nullable PairTotals totals) {
        double[] types = readsTypes ? region.particles().array(Field.TYPE) : null;
        ClusterLookups.Visitor add = (cluster, group, start, mask, at) -> {
            if (!lookups.add(list, cluster, group, start, mask, at)
                    || (totals != null && !tally.tryToAdd(list, cluster, group, start, mask, at, totals))) {
                mend(pairsOf(cluster, group, start, mask), totals);
            }
        };
        lookups.forEachBatch(list, () -> {
            lookups.lookUpScales(function, types);
            if (totals != null) {
                lookups.lookUpEnergies(function, types);
            }
            lookups.forEachVisit(add);
        });
    }

    /** The slow path, for a visit whose forces have been added, but not its energies. It sets aside the pairs that the sums do not hold. */
    private void mend(NeighbourList pairs, @Nullable PairTotals totals) {
        double least = law instanceof KernelLaw kernel ? kernel.leastSquaredDistance() : 0;
        flat.forEachBatch(pairs, 1, batch -> {
            for (int k = 0; k < batch.size(); k++) {
                double squared = batch.squaredDistances()[k];
                if (squared < least) {
                    largePairs.add(batch.first(k), batch.second(k));
                } else if (!(Math.abs(batch.scales()[k]) * Math.sqrt(squared) < records.limit())) {
                    largePairs.add(batch.first(k), batch.second(k));
                    takeBack(batch, k);
                }
            }
            if (totals != null) {
                flat.tally(batch, 1, totals);
            }
        });
    }

    private void takeBack(PairBatch batch, int k) {
        Clusters clusters = list().clusters();
        for (int axis = 0; axis < context.dimensions(); axis++) {
            records.takeBack(
                    records.placeOf(clusters, batch.first(k), axis),
                    records.placeOf(clusters, batch.second(k), axis),
                    batch.separations[axis][k] / records.resolution.length(),
                    batch.scales()[k] / records.resolution.scaleUnit());
        }
    }

    /** Hands the forces that have been computed to sums that have just begun. If some total is too large, it leaves them so and returns false. */
    boolean tryToCollect(ForceSums sums) {
        double[][] into = new double[context.dimensions()][];
        Arrays.setAll(into, sums::along);
        boolean fits = records.collect(list().clusters(), region.particles().size(), region.ownImages(), into);
        if (fits) {
            flat.forEachBatch(largePairs, 1, sums::add);
        } else {
            sums.clear();
        }
        return fits;
    }

    /** Forgets the forces that have been computed. */
    void discard() {
        records.clearSums();
    }
}
