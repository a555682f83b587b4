package dev.ghostband.physics.pair;

import dev.ghostband.physics.step.ForceTerm;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.physics.step.Virials;
import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.ghost.OwnImages;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.space.Vector3;
import org.jspecify.annotations.Nullable;

/** The pair forces of one region. A pair that straddles a border is computed on both sides, so nothing is sent back. */
public final class PairForces implements ForceTerm {
    private final Region region;
    private final PairLaw law;
    private final Kernels kernels;
    private final FixedPoint fixedPoint;

    private final PairBatch batch;
    private final ForceSums sums;

    private @Nullable BlockForces dense;

    /** Of this step, once they have been asked for. */
    private @Nullable PairVirials virials;

    public PairForces(Region region, PairLaw law, Kernels kernels) {
        this.region = region;
        this.law = law;
        this.kernels = kernels;
        fixedPoint = FixedPoint.of(law.typicalForce());
        batch = new PairBatch(region.particles(), region.columns().dimensions(), law.cutoff());
        sums = new ForceSums(region, fixedPoint);
    }

    @Override
    public void afterRebuild() {
        if (region.neighbours().isDense() && law.blockKernel().isPresent()) {
            if (dense == null) {
                dense = new BlockForces(region, law.blockKernel().orElseThrow().get(), fixedPoint);
            }
            dense.afterRebuild();
        } else {
            dense = null;
            region.neighbours().shortest();
        }
    }

    @Override
    public void addForces(long step) {
        add(step, false);
    }

    @Override
    public void addFirstForces(long step) {
        add(step, true);
    }

    private void add(long step, boolean forcesAreZero) {
        virials = null;
        batch.step = step;
        if (dense == null || !dense.tryToAdd()) {
            sums.begin(forcesAreZero);
            forEachBatch(region.neighbours().shortest(), 1, kernels, () -> sums.add(batch));
            sums.finish();
        }
        if (!region.neighbours().weightedPairs().isEmpty()) {
            sums.begin(false);
            region.neighbours()
                    .weightedPairs()
                    .forEach((weight, list) -> forEachBatch(list, weight, kernels, () -> sums.add(batch)));
            sums.finish();
        }
    }

    private void forEachBatch(NeighbourList list, double weight, Kernels by, Runnable action) {
        list.forEachRun((rows, from, to) -> {
            batch.load(rows, from, to);
            law.scale(batch, by);
            for (int k = 0; weight != 1 && k < batch.size(); k++) {
                batch.scales()[k] *= weight;
            }
            action.run();
        });
    }

    @Override
    public void tally(Tally tally) {
        PairTotals fast = new PairTotals(law.typicalEnergy(), law.isShifted());
        boolean done = dense != null && dense.tryToTally(this::weightOf, fast);
        PairTotals totals = done ? fast : new PairTotals(law.typicalEnergy(), law.isShifted());
        if (!done) {
            tally(region.neighbours().shortest(), 1, totals);
        }
        region.neighbours().weightedPairs().forEach((weight, list) -> tally(list, weight, totals));
        totals.addTo(tally);
    }

    private void tally(NeighbourList list, double weight, PairTotals totals) {
        forEachBatch(list, weight, Kernels.SCALAR, () -> {
            for (int k = 0; k < batch.size(); k++) {
                int halves = (int) (2 * weightOf(batch.second[k]));
                Vector3 separation = batch.separation(k);
                totals.addVirial(separation.x(), separation.y(), separation.z(), batch.scales()[k], halves);
                totals.add(PairTotals.ENERGY, law.energy(batch, k), weight, halves);
                totals.add(PairTotals.SHIFT, law.energyAtCutoff(batch, k), weight, halves);
            }
        });
    }

    /** A pair with another region's particle is seen there too. */
    private double weightOf(int partner) {
        return ownerOf(partner) == OwnImages.NONE ? 0.5 : 1;
    }

    private int ownerOf(int row) {
        return row < region.particles().size() ? row : region.ownImages().ownerOf(row);
    }

    @Override
    public void forEachVirial(Virials receiver) {
        if (virials == null) {
            PairVirials sums = new PairVirials(region.particles(), law.typicalEnergy());
            Runnable addBatch = () -> {
                for (int k = 0; k < batch.size(); k++) {
                    sums.add(batch.first[k], ownerOf(batch.second[k]), batch.separation(k), batch.scales()[k]);
                }
            };
            forEachBatch(region.neighbours().shortest(), 1, Kernels.SCALAR, addBatch);
            region.neighbours()
                    .weightedPairs()
                    .forEach((weight, list) -> forEachBatch(list, weight, Kernels.SCALAR, addBatch));
            virials = sums;
        }
        virials.forEach(receiver);
    }
}
