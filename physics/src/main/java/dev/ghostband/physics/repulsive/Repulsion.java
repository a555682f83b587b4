package dev.ghostband.physics.repulsive;

import dev.ghostband.physics.pair.PairBatch;
import dev.ghostband.physics.pair.PairLaw;
import dev.ghostband.regions.math.Kernels;

/** Within the cutoff c, with q = max(r, c / 100): force (c / q - 1) d / q², energy c / q - 1 - ln(c / q). */
public record Repulsion(double cutoff) implements PairLaw {
    @Override
    public double typicalForce() {
        return 1 / cutoff;
    }

    @Override
    public boolean readsTypes() {
        return false;
    }

    @Override
    public void scale(PairBatch batch, Kernels kernels) {
        if (kernels == Kernels.VECTOR) {
            VectorRepulsion.scaleByVectors(batch.squaredDistances(), batch.scales(), batch.size(), cutoff, closest());
            return;
        }
        for (int k = 0; k < batch.size(); k++) {
            double q = Math.max(Math.sqrt(batch.squaredDistances()[k]), closest());
            batch.scales()[k] = (cutoff / q - 1) / (q * q);
        }
    }

    @Override
    public double energy(PairBatch batch, int k) {
        double ratio = cutoff / Math.max(Math.sqrt(batch.squaredDistances()[k]), closest());
        return ratio - 1 - StrictMath.log(ratio);
    }

    private double closest() {
        return cutoff / 100;
    }
}
