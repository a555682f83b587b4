package dev.ghostband.physics.spline;

import dev.ghostband.config.log.Log;
import dev.ghostband.physics.pair.BlockKernel;
import dev.ghostband.physics.pair.PairBatch;
import dev.ghostband.physics.pair.PairLaw;
import dev.ghostband.regions.math.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The law, with a symmetric table of splines by type. A table of one entry serves all types. */
final class SplineLaw implements PairLaw {
    private final Spline[][] table;
    private final double cutoff;
    private final double typicalForce;
    private final boolean shifted;

    SplineLaw(Spline[][] table, boolean shifted) {
        this.table = table;
        this.shifted = shifted;
        List<Spline> all =
                Arrays.stream(table).flatMap(Arrays::stream).distinct().toList();
        cutoff = all.stream().mapToDouble(Spline::cutoff).max().orElseThrow();
        typicalForce = all.stream()
                .mapToDouble(Spline::typicalForce)
                .filter(force -> force > 0)
                .max()
                .orElse(1);
    }

    @Override
    public double cutoff() {
        return cutoff;
    }

    @Override
    public double typicalForce() {
        return typicalForce;
    }

    @Override
    public boolean readsTypes() {
        return table.length > 1;
    }

    @Override
    public boolean isShifted() {
        return shifted;
    }

    @Override
    public void scale(PairBatch batch, Kernels kernels) {
        for (int k = 0; k < batch.size(); k++) {
            batch.scales()[k] = splineOf(batch, k).scale(batch.squaredDistances()[k]);
            if (Double.isNaN(batch.scales()[k]) && batch.squaredDistances()[k] >= 0) {
                throw batch.tooClose(
                        k,
                        "their potential begins, at "
                                + Log.significant(splineOf(batch, k).nearest(), 4));
            }
        }
    }

    @Override
    public double energy(PairBatch batch, int k) {
        return splineOf(batch, k).energy(batch.squaredDistances()[k]);
    }

    @Override
    public double energyAtCutoff(PairBatch batch, int k) {
        return splineOf(batch, k).energyAtCutoff(batch.squaredDistances()[k]);
    }

    private Spline splineOf(PairBatch batch, int k) {
        return readsTypes() ? table[batch.firstType(k)][batch.secondType(k)] : table[0][0];
    }

    @Override
    public Optional<Supplier<BlockKernel>> blockKernel() {
        return Optional.of(() -> new SplineKernel(table, cutoff));
    }
}
