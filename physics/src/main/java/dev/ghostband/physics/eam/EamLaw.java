package dev.ghostband.physics.eam;

import dev.ghostband.physics.pair.BlockKernel;
import dev.ghostband.physics.pair.PairBatch;
import dev.ghostband.physics.pair.PairLaw;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import java.util.Optional;
import java.util.function.Supplier;

/** The embedded-atom force as a pair law, for one region whose atoms and ghosts have the slopes of their embedding energies. */
final class EamLaw implements PairLaw {
    private final Particles particles;
    private final EamTables tables;
    private final Supplier<BlockKernel> kernel;

    EamLaw(Particles particles, EamTables tables, Supplier<BlockKernel> kernel) {
        this.particles = particles;
        this.tables = tables;
        this.kernel = kernel;
    }

    @Override
    public double cutoff() {
        return tables.cutoff;
    }

    @Override
    public double typicalForce() {
        return 4 * tables.energy;
    }

    @Override
    public boolean readsTypes() {
        return tables.types > 1;
    }

    @Override
    public Optional<Supplier<BlockKernel>> blockKernel() {
        return Optional.of(kernel);
    }

    int type(int row) {
        return readsTypes() ? (int) particles.get(Field.TYPE, row) : 0;
    }

    /** One table's value at a pair's distance. */
    private double value(int table, double squared) {
        double place = Math.sqrt(squared) * tables.perDistance;
        double interval = tables.intervalAt(place);
        return EamTables.value(tables.cubics, table + 4 * (int) interval, Math.min(1, place - interval));
    }

    /** In quanta. */
    long density(int source, int receiver, double squared) {
        return Double.doubleToRawLongBits(
                        value(tables.density(type(source), type(receiver)), squared) + EamTables.ROUNDER)
                - Double.doubleToRawLongBits(EamTables.ROUNDER);
    }

    /** The scalar twin of {@link EamKernel}. The result is the same whichever atom comes first. */
    @Override
    public void scale(PairBatch batch, Kernels kernels) {
        double[] c = tables.cubics;
        double[] slopes = particles.array(EamFeature.EMBEDDING_SLOPE);
        for (int k = 0; k < batch.size(); k++) {
            int i = batch.first(k);
            int j = batch.second(k);
            double distance = Math.sqrt(batch.squaredDistances()[k]);
            if (distance == 0) {
                throw batch.tooClose(k, "any potential allows");
            }
            double inverse = 1 / distance;
            double place = distance * tables.perDistance;
            double interval = tables.intervalAt(place);
            double t = Math.min(1, place - interval);
            int at = 4 * (int) interval;
            int pair = tables.pair(type(i), type(j)) + at;
            double perSlope = inverse * (-tables.perDistance * tables.densityQuantum);
            double ofFirst = EamTables.slope(c, tables.density(type(j), type(i)) + at, t) * perSlope;
            double ofSecond = EamTables.slope(c, tables.density(type(i), type(j)) + at, t) * perSlope;
            double direct =
                    Math.fma(EamTables.value(c, pair, t), inverse, EamTables.slope(c, pair, t) * -tables.perDistance)
                            * (inverse * inverse);
            batch.scales()[k] = slopes[i] * ofFirst + slopes[j] * ofSecond + direct;
        }
    }

    @Override
    public double energy(PairBatch batch, int k) {
        double squared = batch.squaredDistances()[k];
        return value(tables.pair(type(batch.first(k)), type(batch.second(k))), squared) / Math.sqrt(squared);
    }
}
