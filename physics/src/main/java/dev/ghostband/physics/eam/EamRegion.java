package dev.ghostband.physics.eam;

import dev.ghostband.config.log.Log;
import dev.ghostband.physics.pair.PairTotals;
import dev.ghostband.physics.pair.PairVirials;
import dev.ghostband.physics.step.BlowUpException;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.physics.step.Virials;
import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.ghost.OwnImages;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;

/** The two passes over one region's pairs. Densities and forces are summed as whole numbers of quanta, so their order is free. */
final class EamRegion {
    /** The bits of {@code x + ROUNDER} exceed its own by x, rounded to a whole number, for x under 2^51. */
    private static final double ROUNDER = 0x1.8p52;

    private static final long BIAS = Double.doubleToRawLongBits(ROUNDER);
    private static final double SMALL = 0x1p51;

    /** In quanta. A long holds the sum of many such. */
    private static final double GREATEST = 0x1p58;

    private final Region region;
    private final Particles particles;
    private final EamTables tables;
    private final ClosePairs pairs;
    private final int dimensions;
    private int[] types = {};
    private long[] densities = {};

    /** For each row: x, y, z and the slope of its embedding energy. */
    private double[] atoms = {};

    /** For each row: x, y, z and a spare. */
    private long[] forces = {};

    EamRegion(Region region, EamTables tables) {
        this.region = region;
        this.tables = tables;
        particles = region.particles();
        dimensions = region.columns().dimensions();
        pairs = new ClosePairs(region, tables.cutoff);
    }

    private int rows() {
        return particles.size() + particles.ghosts();
    }

    void afterRebuild() {
        pairs.afterRebuild();
        types = Capacity.atLeast(types, rows());
        densities = Capacity.atLeast(densities, rows());
        atoms = Capacity.atLeast(atoms, 4L * rows());
        forces = Capacity.atLeast(forces, 4L * rows());
        for (int row = 0; tables.types > 1 && row < rows(); row++) {
            types[row] = (int) particles.get(Field.TYPE, row);
        }
    }

    /** Finds each owned atom's density, and the slope of its embedding energy there. */
    void embed() {
        Arrays.fill(densities, 0, rows(), 0);
        pairs.find(tables.types == 1 ? this::addDensities : this::addDensitiesByType);
        OwnImages images = region.ownImages();
        for (int k = 0; k < images.count(); k++) {
            densities[images.owner(k)] += densities[images.ghost(k)];
        }
        double[] slopes = particles.array(EamFeature.EMBEDDING_SLOPE);
        for (int row = 0; row < particles.size(); row++) {
            slopes[row] = tables.embeddingSlope(types[row], (double) densities[row] * tables.densityQuantum);
        }
    }

    private void addDensities(int from, int to) {
        double[] cubics = tables.cubics;
        double perDistance = tables.perDistance;
        int last = tables.lastInterval;
        long[] sums = densities;
        int[] firsts = pairs.firsts;
        int[] seconds = pairs.seconds;
        double[] distances = pairs.distances;
        for (int k = from; k < to; k++) {
            double place = distances[k] * perDistance;
            int interval = Math.min(last, (int) place);
            long density = (long) EamTables.value(cubics, 4 * interval, share(place, interval));
            sums[firsts[k]] += density;
            sums[seconds[k]] += density;
        }
    }

    private void addDensitiesByType(int from, int to) {
        for (int k = from; k < to; k++) {
            int i = pairs.firsts[k];
            int j = pairs.seconds[k];
            double place = pairs.distances[k] * tables.perDistance;
            int interval = Math.min(tables.lastInterval, (int) place);
            densities[i] += (long) EamTables.value(
                    tables.cubics,
                    tables.densities[types[j] * tables.types + types[i]] + 4 * interval,
                    share(place, interval));
            densities[j] += (long) EamTables.value(
                    tables.cubics,
                    tables.densities[types[i] * tables.types + types[j]] + 4 * interval,
                    share(place, interval));
        }
    }

    /** Of its interval. A cutoff may lie a little past the table. */
    private static double share(double place, int interval) {
        double share = place - interval;
        return share > 1 ? 1 : share;
    }

    /** Once the ghosts have their slopes. */
    void gather() {
        for (int place = 0; place < 4; place++) {
            if (place < dimensions || place == 3) {
                double[] values = particles.array(place == 3 ? EamFeature.EMBEDDING_SLOPE : Field.POSITION.get(place));
                double factor = place == 3 ? tables.densityQuantum : 1;
                for (int row = 0, rows = rows(); row < rows; row++) {
                    atoms[4 * row + place] = factor * values[row];
                }
            }
        }
    }

    void addForces(long step) {
        Arrays.fill(forces, 0, 4 * rows(), 0);
        for (int from = 0; from < pairs.size; from += NeighbourList.RUN_LENGTH) {
            addForces(from, Math.min(pairs.size, from + NeighbourList.RUN_LENGTH), step);
        }
        OwnImages images = region.ownImages();
        for (int k = 0; k < images.count(); k++) {
            for (int axis = 0; axis < dimensions; axis++) {
                forces[4 * images.owner(k) + axis] += forces[4 * images.ghost(k) + axis];
            }
        }
        for (int axis = 0; axis < dimensions; axis++) {
            double[] force = particles.array(Field.FORCE.get(axis));
            for (int row = 0, size = particles.size(); row < size; row++) {
                force[row] += (double) forces[4 * row + axis] * tables.forceQuantum;
            }
        }
    }

    private void addForces(int from, int to, long step) {
        double[] x = atoms;
        long[] sums = forces;
        double perQuantum = 1 / tables.forceQuantum;
        double greatestScale = SMALL / tables.cutoff;
        for (int k = from; k < to; k++) {
            int i = 4 * pairs.firsts[k];
            int j = 4 * pairs.seconds[k];
            double scale = scale(k) * perQuantum;
            if (!(Math.abs(scale) < greatestScale)) {
                addGreatForce(k, scale, step);
                continue;
            }
            long fx = Double.doubleToRawLongBits(Math.fma(x[i] - x[j], scale, ROUNDER)) - BIAS;
            long fy = Double.doubleToRawLongBits(Math.fma(x[i + 1] - x[j + 1], scale, ROUNDER)) - BIAS;
            long fz = Double.doubleToRawLongBits(Math.fma(x[i + 2] - x[j + 2], scale, ROUNDER)) - BIAS;
            sums[i] += fx;
            sums[i + 1] += fy;
            sums[i + 2] += fz;
            sums[j] -= fx;
            sums[j + 1] -= fy;
            sums[j + 2] -= fz;
        }
    }

    /** As in a cascade of fast atoms. */
    private void addGreatForce(int k, double scale, long step) {
        int i = pairs.firsts[k];
        int j = pairs.seconds[k];
        if (!(Math.abs(scale) * pairs.distances[k] < GREATEST)) {
            throw new BlowUpException(
                    step,
                    "atoms " + Math.min(particles.id(i), particles.id(j)) + " and "
                            + Math.max(particles.id(i), particles.id(j)) + " are only "
                            + Log.significant(pairs.distances[k], 4) + " apart");
        }
        for (int axis = 0; axis < dimensions; axis++) {
            long force = (long) ((atoms[4 * i + axis] - atoms[4 * j + axis]) * scale);
            forces[4 * i + axis] += force;
            forces[4 * j + axis] -= force;
        }
    }

    /** The force over the distance, which is the same whichever atom comes first. */
    private double scale(int k) {
        double[] cubics = tables.cubics;
        int i = pairs.firsts[k];
        int j = pairs.seconds[k];
        double distance = pairs.distances[k];
        double inverse = 1 / distance;
        double place = distance * tables.perDistance;
        int interval = Math.min(tables.lastInterval, (int) place);
        double t = share(place, interval);
        int pair;
        double embedding;
        if (tables.types == 1) {
            pair = 4 * (tables.lastInterval + 2 + interval);
            embedding = (atoms[4 * i + 3] + atoms[4 * j + 3]) * EamTables.slope(cubics, 4 * interval, t);
        } else {
            pair = tables.pairs[types[i] * tables.types + types[j]] + 4 * interval;
            embedding = atoms[4 * i + 3]
                            * EamTables.slope(
                                    cubics, tables.densities[types[j] * tables.types + types[i]] + 4 * interval, t)
                    + atoms[4 * j + 3]
                            * EamTables.slope(
                                    cubics, tables.densities[types[i] * tables.types + types[j]] + 4 * interval, t);
        }
        double slope = Math.fma(EamTables.slope(cubics, pair, t), inverse, embedding) * tables.perDistance;
        return Math.fma(EamTables.value(cubics, pair, t), inverse * inverse, -slope) * inverse;
    }

    private double pairEnergy(int k) {
        double place = pairs.distances[k] * tables.perDistance;
        int interval = Math.min(tables.lastInterval, (int) place);
        int pair = tables.pairs[types[pairs.firsts[k]] * tables.types + types[pairs.seconds[k]]];
        return EamTables.value(tables.cubics, pair + 4 * interval, share(place, interval)) / pairs.distances[k];
    }

    private int ownerOf(int row) {
        return row < particles.size() ? row : region.ownImages().ownerOf(row);
    }

    private double separation(int k, int axis) {
        return atoms[4 * pairs.firsts[k] + axis] - atoms[4 * pairs.seconds[k] + axis];
    }

    void tally(Tally tally) {
        PairTotals totals = new PairTotals(tables.energy, false);
        for (int k = 0; k < pairs.size; k++) {
            // A pair with another region's atom is seen there too.
            int halves = ownerOf(pairs.seconds[k]) == OwnImages.NONE ? 1 : 2;
            totals.addVirial(separation(k, 0), separation(k, 1), separation(k, 2), scale(k), halves);
            totals.add(PairTotals.ENERGY, pairEnergy(k), 1, halves);
        }
        for (int row = 0; row < particles.size(); row++) {
            totals.add(
                    PairTotals.ENERGY,
                    tables.embedding(types[row], (double) densities[row] * tables.densityQuantum),
                    1,
                    2);
        }
        totals.addTo(tally);
    }

    void forEachVirial(Virials virials) {
        PairVirials sums = new PairVirials(particles, tables.energy);
        for (int k = 0; k < pairs.size; k++) {
            sums.add(
                    pairs.firsts[k],
                    ownerOf(pairs.seconds[k]),
                    new Vector3(separation(k, 0), separation(k, 1), separation(k, 2)),
                    scale(k));
        }
        sums.forEach(virials);
    }
}
