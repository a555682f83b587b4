package dev.ghostband.physics.pair;

import dev.ghostband.physics.step.ForceTerm;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.ghost.OwnImages;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.particle.Particles;
import org.jspecify.annotations.Nullable;

/** The pair forces of one region. A pair that straddles a border is computed on both sides, so nothing is sent back. */
final class PairForces implements ForceTerm {
    private final Region region;
    private final PairLaw law;
    private final Kernels kernels;
    private final FixedPoint fixedPoint;

    private final PairBatch batch;
    private final ForceSums sums;

    private @Nullable BlockForces dense;

    PairForces(Region region, PairLaw law, Kernels kernels) {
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
        add(false);
    }

    @Override
    public void addFirstForces(long step) {
        add(true);
    }

    private void add(boolean forcesAreZero) {
        if (dense != null && dense.tryToAdd()) {
            return;
        }
        sums.begin(forcesAreZero);
        region.neighbours().shortest().forEachRun((rows, from, to) -> {
            batch.load(rows, from, to);
            law.scale(batch, kernels);
            sums.add(batch);
        });
        sums.finish();
    }

    @Override
    public void tally(Tally tally) {
        ExactSum potential = tally.sum(Tally.POTENTIAL);
        ExactSum virial = tally.sum(Tally.VIRIAL);
        ExactSum shifts = tally.sum(Tally.CUTOFF_SHIFT);
        region.neighbours().shortest().forEachRun((rows, from, to) -> {
            batch.load(rows, from, to);
            law.scale(batch, Kernels.SCALAR);
            shifts.add(tallyBatch(potential, virial));
        });
    }

    /** Returns the energies at the cutoff, which serve only a warning and so need not be exact. */
    private double tallyBatch(ExactSum potential, ExactSum virial) {
        double shifts = 0;
        Particles particles = region.particles();
        for (int k = 0; k < batch.size(); k++) {
            // Of the two regions that see a pair across a border, the owner of the lower id counts it.
            if (batch.second[k] < particles.size()
                    || region.ownImages().ownerOf(batch.second[k]) != OwnImages.NONE
                    || particles.id(batch.first[k]) < particles.id(batch.second[k])) {
                potential.add(law.energy(batch, k));
                virial.add(batch.scales()[k] * batch.squaredDistances()[k]);
                shifts += law.energyAtCutoff(batch, k);
            }
        }
        return shifts;
    }
}
