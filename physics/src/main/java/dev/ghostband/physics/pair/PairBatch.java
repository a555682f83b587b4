package dev.ghostband.physics.pair;

import dev.ghostband.config.log.Log;
import dev.ghostband.physics.step.BlowUpException;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.space.Vector3;

/** A run of pairs within the cutoff, gathered into short arrays on which a law can use vectors. */
public final class PairBatch {
    private static final int LENGTH = NeighbourList.RUN_LENGTH;

    final int[] first = new int[LENGTH];
    final int[] second = new int[LENGTH];
    private final double[] squaredDistances = new double[LENGTH];
    private final double[] scales = new double[LENGTH];
    private final Particles particles;
    private final int dimensions;
    private final double squaredCutoff;
    private int size;

    /** For messages. */
    long step;

    public PairBatch(Particles particles, int dimensions, double cutoff) {
        this.particles = particles;
        this.dimensions = dimensions;
        squaredCutoff = cutoff * cutoff;
    }

    /** Keeps those of the candidates [from, to) that are within the cutoff. */
    public void load(int[] rows, int from, int to) {
        boolean flat = dimensions == 2;
        double[] x = particles.array(Field.POSITION.get(0));
        double[] y = particles.array(Field.POSITION.get(1));
        double[] z = particles.array(Field.POSITION.get(dimensions - 1));
        double limit = squaredCutoff;
        int kept = 0;
        for (int k = from; k < to; k++) {
            int i = rows[2 * k];
            int j = rows[2 * k + 1];
            double dx = x[i] - x[j];
            double dy = y[i] - y[j];
            double squared = Math.fma(dy, dy, dx * dx);
            if (!flat) {
                double dz = z[i] - z[j];
                squared = Math.fma(dz, dz, squared);
            }
            // Every candidate is written and kept by a sign bit, as a branch would be mispredicted. The mask spares a
            // range check.
            first[kept & (LENGTH - 1)] = k;
            squaredDistances[kept & (LENGTH - 1)] = squared;
            kept += (int) (Double.doubleToRawLongBits(squared - limit) >>> 63);
        }
        size = kept;
        for (int k = 0; k < kept; k++) {
            second[k] = rows[2 * first[k] + 1];
            first[k] = rows[2 * first[k]];
        }
    }

    /** The arrays have room to round this up to a whole number of vectors. */
    public int size() {
        return size;
    }

    public double[] squaredDistances() {
        return squaredDistances;
    }

    public double[] scales() {
        return scales;
    }

    Vector3 separation(int k) {
        return new Vector3(separation(k, 0), separation(k, 1), dimensions == 3 ? separation(k, 2) : 0);
    }

    private double separation(int k, int axis) {
        double[] x = particles.array(Field.POSITION.get(axis));
        return x[first[k]] - x[second[k]];
    }

    /** For a law to throw where its pair k is nearer than it can tell. */
    public BlowUpException tooClose(int k, String limit) {
        long a = particles.id(first[k]);
        long b = particles.id(second[k]);
        return new BlowUpException(
                step,
                "particles " + Math.min(a, b) + " and " + Math.max(a, b) + " are "
                        + Log.significant(Math.sqrt(squaredDistances[k]), 4) + " apart, nearer than " + limit);
    }

    /** An owned row. */
    public int first(int k) {
        return first[k];
    }

    public int second(int k) {
        return second[k];
    }

    public int firstType(int k) {
        return (int) particles.get(Field.TYPE, first[k]);
    }

    public int secondType(int k) {
        return (int) particles.get(Field.TYPE, second[k]);
    }
}
