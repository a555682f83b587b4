package dev.ghostband.physics.eam;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;
import static dev.ghostband.regions.math.Lanes.LONGS;

import dev.ghostband.physics.pair.BlockDistances;
import dev.ghostband.physics.pair.BlockKernel;
import dev.ghostband.physics.pair.FixedPoint;
import dev.ghostband.physics.pair.PairTotals;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.BlockList;
import dev.ghostband.regions.search.Blocks;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The vector twin of {@link EamLaw}, for dense matter. Each step it sums the densities first, and the forces once the slopes are known. */
final class EamKernel implements BlockKernel {
    private static final int FIRST = BlockDistances.FIRST;

    private final EamTables tables;
    private final BlockDistances distances;
    private final EamLookup lookup;
    private final EamTerms terms;

    /** By lane of a batch, like the lookup's two, and as they are 0 between batches. */
    private final double[] direct = new double[FIRST + BlockDistances.LANES];

    // Laid out like the x of the positions.
    private int[] types = {};
    private long[] densities = {};
    private double[] slopes = {};

    private double squaredScales;

    EamKernel(EamTables tables) {
        this.tables = tables;
        distances = new BlockDistances(tables.cutoff);
        lookup = new EamLookup(tables);
        terms = new EamTerms(tables.types == 1);
    }

    @Override
    public void afterRebuild(Blocks blocks, Particles particles) {
        types = Capacity.atLeast(types, tables.types > 1 ? blocks.length() : 0);
        densities = Capacity.atLeast(densities, blocks.length());
        slopes = Capacity.atLeast(slopes, blocks.length());
        for (int row = 0; tables.types > 1 && row < particles.size() + particles.ghosts(); row++) {
            types[blocks.offsets()[row]] = (int) particles.get(Field.TYPE, row);
        }
    }

    /** Gives each of so many rows what the listed pairs add to its density, in quanta. */
    void sumDensities(BlockList list, long[] byRow, int rows) {
        list.blocks().refresh();
        terms.clear();
        distances.forEachBatch(list, () -> {
            lookup.lookUp(distances, types, terms);
            for (int at = 0; at < distances.size(); ) {
                at = addDensitiesByVectors(at);
            }
        });
        int[] offsets = list.blocks().offsets();
        for (int row = 0; row < rows; row++) {
            byRow[row] = densities[offsets[row]];
            densities[offsets[row]] = 0;
        }
    }

    /** Adds the blocks of the atom whose first is {@code from}, and returns the next atom's. */
    private int addDensitiesByVectors(int from) {
        int[] selves = distances.selves();
        int[] blocks = distances.blocks();
        double[] toSelf = lookup.toSelf;
        double[] toOther = lookup.toOther;
        long[] sums = densities;
        int self = selves[from];
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, EamTables.ROUNDER);
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        LongVector bias = rounder.reinterpretAsLongs();
        LongVector sum = LongVector.zero(LONGS);
        int at = from;
        for (int end = distances.size(); at < end && selves[at] == self; at++) {
            int block = blocks[at] & Capacity.INDEX_MASK;
            int lane = FIRST + at * COUNT;
            sum = sum.add(DoubleVector.fromArray(DOUBLES, toSelf, lane)
                    .add(rounder)
                    .reinterpretAsLongs()
                    .sub(bias));
            DoubleVector.fromArray(DOUBLES, toOther, lane)
                    .add(rounder)
                    .reinterpretAsLongs()
                    .sub(bias)
                    .add(LongVector.fromArray(LONGS, sums, block))
                    .intoArray(sums, block);
            zero.intoArray(toSelf, lane);
            zero.intoArray(toOther, lane);
        }
        sums[self] += sum.reduceLanes(VectorOperators.ADD);
        return at;
    }

    @Override
    public double add(BlockList list, Particles particles, FixedPoint fixedPoint, long[] sums) {
        double[] byRow = particles.array(EamFeature.EMBEDDING_SLOPE);
        int[] offsets = list.blocks().offsets();
        for (int row = 0, rows = particles.size() + particles.ghosts(); row < rows; row++) {
            slopes[offsets[row]] = byRow[row];
        }
        squaredScales = 0;
        for (int batch = 0, firstBlock = 0, firstPair = 0; batch < terms.ends.size(); batch += 2) {
            unpack(firstPair, terms.ends.get(batch + 1));
            for (int at = firstBlock; at < terms.ends.get(batch); ) {
                at = addForcesByVectors(
                        list.blocks().positions(), firstBlock, at, terms.ends.get(batch), fixedPoint.rounder(), sums);
            }
            firstBlock = terms.ends.get(batch);
            firstPair = terms.ends.get(batch + 1);
        }
        return Math.sqrt(squaredScales) * tables.cutoff;
    }

    private void unpack(int from, int to) {
        int[] lanes = terms.lanes.array();
        double[] ofSelf = terms.ofSelf();
        double[] packed = terms.direct();
        double[] toSelf = lookup.toSelf;
        for (int k = from; k < to; k++) {
            toSelf[lanes[k]] = ofSelf[k];
            direct[lanes[k]] = packed[k];
        }
        for (int k = from; k < to && tables.types > 1; k++) {
            lookup.toOther[lanes[k]] = terms.ofOther()[k];
        }
    }

    /** As {@link #addDensitiesByVectors}, in the batch of the blocks [first, end). */
    private int addForcesByVectors(double[] positions, int first, int from, int end, double rounding, long[] sums) {
        int[] selves = terms.selves.array();
        int[] blocks = terms.blocks.array();
        double[] ofSelf = lookup.toSelf;
        double[] ofOther = lookup.toOther;
        int self = selves[from];
        DoubleVector x = DoubleVector.broadcast(DOUBLES, positions[self]);
        DoubleVector y = DoubleVector.broadcast(DOUBLES, positions[self + COUNT]);
        DoubleVector z = DoubleVector.broadcast(DOUBLES, positions[self + 2 * COUNT]);
        DoubleVector slope = DoubleVector.broadcast(DOUBLES, slopes[self]);
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, rounding);
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector squares = zero;
        LongVector bias = rounder.reinterpretAsLongs();
        LongVector sumX = LongVector.zero(LONGS);
        LongVector sumY = sumX;
        LongVector sumZ = sumX;
        int at = from;
        for (; at < end && selves[at] == self; at++) {
            int block = blocks[at] & Capacity.INDEX_MASK;
            int lane = (FIRST + (at - first) * COUNT) & Capacity.INDEX_MASK;
            DoubleVector scale = slope.mul(DoubleVector.fromArray(DOUBLES, ofSelf, lane))
                    .add(DoubleVector.fromArray(DOUBLES, slopes, block)
                            .mul(DoubleVector.fromArray(DOUBLES, ofOther, lane)))
                    .add(DoubleVector.fromArray(DOUBLES, direct, lane));
            zero.intoArray(ofSelf, lane);
            zero.intoArray(ofOther, lane);
            zero.intoArray(direct, lane);
            squares = scale.fma(scale, squares);
            LongVector fx = x.sub(DoubleVector.fromArray(DOUBLES, positions, block))
                    .fma(scale, rounder)
                    .reinterpretAsLongs()
                    .sub(bias);
            LongVector fy = y.sub(DoubleVector.fromArray(DOUBLES, positions, block + COUNT))
                    .fma(scale, rounder)
                    .reinterpretAsLongs()
                    .sub(bias);
            LongVector fz = z.sub(DoubleVector.fromArray(DOUBLES, positions, block + 2 * COUNT))
                    .fma(scale, rounder)
                    .reinterpretAsLongs()
                    .sub(bias);
            sumX = sumX.add(fx);
            sumY = sumY.add(fy);
            sumZ = sumZ.add(fz);
            LongVector.fromArray(LONGS, sums, block).sub(fx).intoArray(sums, block);
            LongVector.fromArray(LONGS, sums, block + COUNT).sub(fy).intoArray(sums, block + COUNT);
            LongVector.fromArray(LONGS, sums, block + 2 * COUNT).sub(fz).intoArray(sums, block + 2 * COUNT);
        }
        sums[self] += sumX.reduceLanes(VectorOperators.ADD);
        sums[self + COUNT] += sumY.reduceLanes(VectorOperators.ADD);
        sums[self + 2 * COUNT] += sumZ.reduceLanes(VectorOperators.ADD);
        double size = squares.reduceLanes(VectorOperators.ADD);
        if (!(size <= squaredScales)) {
            squaredScales = Double.isNaN(size) ? Double.POSITIVE_INFINITY : size;
        }
        return at;
    }

    /** The energies are seldom wanted, and are left to the scalar code. */
    @Override
    public boolean tally(BlockList list, Particles particles, double[] weights, PairTotals totals) {
        return false;
    }
}
