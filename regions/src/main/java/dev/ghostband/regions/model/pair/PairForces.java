package dev.ghostband.regions.model.pair;

import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.model.verlet.Forces;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.Candidates;
import dev.ghostband.regions.search.PrunedPairs;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The pair forces of one region. A pair that straddles a border is computed on both sides, so nothing is sent back. */
final class PairForces implements Forces {
    private final Region region;
    private final PairLaw law;
    private final Kernels kernels;
    private final Quantum quantum;
    private final PrunedPairs pairs;
    private final PairBatch batch;
    private final ForceSums[] sums;

    private @Nullable DenseForces dense;

    PairForces(Region region, PairLaw law, Upkeep upkeep) {
        this.region = region;
        this.law = law;
        kernels = upkeep.kernels();
        pairs = new PrunedPairs(region.columns(), law.cutoff(), upkeep.odometer());
        quantum = Quantum.of(law.typicalForce());
        batch = new PairBatch(region.particles(), region.columns().dimensions(), law.cutoff());
        sums = new ForceSums[region.columns().dimensions()];
        Arrays.setAll(sums, axis -> new ForceSums(region.particles(), axis, quantum));
    }

    @Override
    public void regrouped() {
        if (region.columns().isDense()) {
            if (dense == null) {
                dense = new DenseForces(
                        region.columns(), law.blockKernel().orElseThrow().get(), quantum, kernels.lanes());
            }
            dense.search();
        } else {
            dense = null;
            pairs.replace(region::findPairs);
        }
    }

    private Candidates candidates() {
        return dense != null ? dense.candidates() : pairs.current();
    }

    @Override
    public void add(long step) {
        if (dense != null && dense.tryCompute()) {
            return;
        }
        candidates().forEachRun((rows, from, to) -> {
            batch.load(rows, from, to);
            law.scale(batch, kernels);
            for (ForceSums axis : sums) {
                axis.add(batch);
            }
        });
        for (ForceSums axis : sums) {
            axis.finish();
        }
    }

    @Override
    public void tally(Tally tally) {
        ExactSum potential = tally.sum(Tally.POTENTIAL);
        ExactSum virial = tally.sum(Tally.VIRIAL);
        ExactSum jumps = tally.sum(Tally.JUMPS);
        candidates().forEachRun((rows, from, to) -> {
            batch.load(rows, from, to);
            law.scale(batch, Kernels.SCALAR);
            jumps.add(tallyBatch(potential, virial));
        });
    }

    /** Returns the jumps, which serve only a warning and so need not be exact. */
    private double tallyBatch(ExactSum potential, ExactSum virial) {
        double jumps = 0;
        Particles particles = region.particles();
        for (int k = 0; k < batch.size(); k++) {
            // Of the two regions that see a pair across a border, the owner of the lower id counts it.
            if (batch.second[k] < particles.size() || particles.id(batch.first[k]) < particles.id(batch.second[k])) {
                potential.add(law.energy(batch, k));
                virial.add(batch.scales()[k] * batch.squaredDistances()[k]);
                jumps += law.energyAtCutoff(batch, k);
            }
        }
        return jumps;
    }
}
