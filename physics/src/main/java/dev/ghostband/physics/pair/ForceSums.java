package dev.ghostband.physics.pair;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Sums pair forces along one axis so that each particle gets its exact total, rounded once.
 *
 * <p>Multiples of the quantum add exactly in a double while the total is small. A term that is too large for that is
 * set aside and added at the end in arbitrary precision. Which terms are set aside depends on their order, but the
 * total does not.
 */
final class ForceSums {
    private final Particles particles;
    private final Field position;
    private final Field force;
    private final double rounder;
    private final double limit;
    private final Map<Integer, BigDecimal> setAside = new HashMap<>();

    /** By row; all zero between steps. */
    private double[] sums = {};

    ForceSums(Particles particles, int axis, FixedPoint fixedPoint) {
        this.particles = particles;
        position = Field.POSITION.get(axis);
        force = Field.FORCE.get(axis);
        rounder = fixedPoint.rounder();
        limit = fixedPoint.limit();
    }

    void afterRebuild() {
        sums = Capacity.atLeast(sums, particles.size());
    }

    void add(PairBatch batch) {
        double[] x = particles.array(position);
        double[] f = sums;
        double[] scales = batch.scales();
        int owned = particles.size();
        for (int k = 0, size = batch.size(); k < size; k++) {
            int i = batch.first[k];
            int j = batch.second[k];
            double separation = x[i] - x[j];
            double term = separation * scales[k];
            if (Math.abs(term) < limit) {
                term = Math.fma(separation, scales[k], rounder) - rounder;
            }
            add(f, i, term);
            if (j < owned) {
                add(f, j, -term);
            }
        }
    }

    private void add(double[] f, int row, double term) {
        double total = f[row] + term;
        if (Math.abs(total) < 2 * limit && Math.abs(term) < limit) {
            f[row] = total;
        } else {
            setAside(f, row, term);
        }
    }

    private void setAside(double[] f, int row, double term) {
        if (Double.isFinite(f[row] + term)) {
            setAside.merge(row, new BigDecimal(term), BigDecimal::add);
        } else {
            f[row] = Double.NaN;
        }
    }

    /** Adds each particle's total to its force. */
    void finish() {
        double[] totals = sums;
        setAside.forEach((row, large) -> {
            if (Double.isFinite(totals[row])) {
                totals[row] = Double.parseDouble(
                        large.add(new BigDecimal(totals[row])).toString());
            }
        });
        setAside.clear();
        double[] f = particles.array(force);
        for (int row = 0, size = particles.size(); row < size; row++) {
            f[row] += totals[row];
        }
        Arrays.fill(totals, 0, particles.size(), 0);
    }
}
