package dev.ghostband.physics.lj;

import dev.ghostband.physics.pair.BlockKernel;
import dev.ghostband.physics.pair.PairBatch;
import dev.ghostband.physics.pair.PairLaw;
import dev.ghostband.physics.pair.TailCorrection;
import dev.ghostband.regions.math.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The law, with a symmetric table of coefficients by type. A table of one entry serves all types. */
public final class LennardJones implements PairLaw {
    /** The block kernel keeps three numbers per particle and type; past this the flat list takes less memory. */
    private static final int MAX_BLOCK_TYPES = 8;

    /** The block kernel squares its scales, which must not underflow. */
    private static final double LEAST_BLOCK_SCALE = 1e-150;

    private final Coefficients[][] table;
    private final double cutoff;
    private final double typicalForce;
    private final double widestCore;
    private final boolean shifted;
    private final boolean withTail;

    public LennardJones(Coefficients[][] table) {
        this(table, false, false);
    }

    LennardJones(Coefficients[][] table, boolean shifted, boolean withTail) {
        this.shifted = shifted;
        this.withTail = withTail;
        List<Coefficients> all =
                Arrays.stream(table).flatMap(Arrays::stream).distinct().toList();
        this.table = all.size() == 1 ? new Coefficients[][] {{all.get(0)}} : table;
        cutoff = all.stream().mapToDouble(Coefficients::cutoff).max().orElseThrow();
        typicalForce = all.stream()
                .mapToDouble(pair -> pair.epsilon() / pair.sigma())
                .filter(force -> force > 0)
                .max()
                .orElse(1);
        // A pair repels only within 2^(1/6) σ.
        widestCore = 1.123 * all.stream().mapToDouble(Coefficients::sigma).max().orElseThrow();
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
    public double typicalEnergy() {
        return typicalForce * widestCore;
    }

    @Override
    public boolean readsTypes() {
        return table.length > 1;
    }

    @Override
    public void scale(PairBatch batch, Kernels kernels) {
        if (kernels == Kernels.VECTOR && !readsTypes()) {
            PureKernel.scaleByVectors(batch.squaredDistances(), batch.scales(), batch.size(), table[0][0]);
            return;
        }
        for (int k = 0; k < batch.size(); k++) {
            batch.scales()[k] = coefficients(batch, k).scale(batch.squaredDistances()[k]);
        }
    }

    @Override
    public double energy(PairBatch batch, int k) {
        return coefficients(batch, k).energy(batch.squaredDistances()[k]);
    }

    @Override
    public double energyAtCutoff(PairBatch batch, int k) {
        Coefficients pair = coefficients(batch, k);
        return batch.squaredDistances()[k] < pair.squaredCutoff() ? pair.energyAtCutoff() : 0;
    }

    @Override
    public boolean isShifted() {
        return shifted;
    }

    @Override
    public Optional<TailCorrection.Terms> tail() {
        return withTail
                ? Optional.of(new TailCorrection.Terms(byPair(pair -> pair.tail(1)), byPair(pair -> 2 * pair.tail(2))))
                : Optional.empty();
    }

    private List<List<Double>> byPair(Function<Coefficients, Double> value) {
        return Arrays.stream(table)
                .map(row -> Arrays.stream(row).map(value).toList())
                .toList();
    }

    private Coefficients coefficients(PairBatch batch, int k) {
        return readsTypes() ? table[batch.firstType(k)][batch.secondType(k)] : table[0][0];
    }

    @Override
    public Optional<Supplier<BlockKernel>> blockKernel() {
        if (table.length > MAX_BLOCK_TYPES || typicalForce / widestCore < LEAST_BLOCK_SCALE) {
            return Optional.empty();
        }
        return Optional.of(
                () -> readsTypes() ? new MixtureKernel(table, widestCore) : new PureKernel(table[0][0], widestCore));
    }
}
