package dev.ghostband.physics.custom;

import dev.ghostband.physics.pair.PairBatch;
import dev.ghostband.physics.pair.PairLaw;
import dev.ghostband.physics.step.UserForceException;
import dev.ghostband.regions.api.PairForce;
import dev.ghostband.regions.math.Kernels;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;

/** A symmetric table of a user's forces by type. A table of one entry serves all types. */
public final class CustomLaw implements PairLaw {
    private final PairForce[][] table;
    private final double cutoff;
    private final double typicalForce;

    /** @throws IllegalArgumentException if a force states a cutoff or a size that no run can use */
    public CustomLaw(PairForce[][] table) {
        this.table = table;
        cutoff = greatest("cutoff", PairForce::cutoff);
        typicalForce = greatest("typical force", PairForce::typicalForce);
    }

    private double greatest(String name, ToDoubleFunction<PairForce> property) {
        DoubleSummaryStatistics all = Arrays.stream(table)
                .flatMap(Arrays::stream)
                .mapToDouble(property)
                .summaryStatistics();
        if (!(all.getMin() >= 1e-100 && all.getMax() <= 1e100)) {
            throw new IllegalArgumentException("the " + name + " must be from 1e-100 to 1e100");
        }
        return all.getMax();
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

    /** Particles that coincide have no line between them, and so no force. */
    @Override
    public void scale(PairBatch batch, Kernels kernels) {
        for (int k = 0; k < batch.size(); k++) {
            PairForce pair = pair(batch, k);
            double distance = Math.sqrt(batch.squaredDistances()[k]);
            try {
                batch.scales()[k] = distance > 0 && distance < pair.cutoff() ? pair.force(distance) / distance : 0;
            } catch (RuntimeException fault) {
                throw new UserForceException(pair, distance, fault);
            }
        }
    }

    @Override
    public double energy(PairBatch batch, int k) {
        PairForce pair = pair(batch, k);
        double distance = Math.sqrt(batch.squaredDistances()[k]);
        return distance < pair.cutoff() ? energy(pair, distance) : 0;
    }

    @Override
    public double energyAtCutoff(PairBatch batch, int k) {
        PairForce pair = pair(batch, k);
        return Math.sqrt(batch.squaredDistances()[k]) < pair.cutoff() ? energy(pair, Math.nextDown(pair.cutoff())) : 0;
    }

    private static double energy(PairForce pair, double distance) {
        try {
            return pair.energy(distance);
        } catch (RuntimeException fault) {
            throw new UserForceException(pair, distance, fault);
        }
    }

    private PairForce pair(PairBatch batch, int k) {
        return readsTypes() ? table[batch.firstType(k)][batch.secondType(k)] : table[0][0];
    }
}
