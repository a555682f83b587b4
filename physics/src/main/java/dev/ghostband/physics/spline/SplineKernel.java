package dev.ghostband.physics.spline;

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

/** The vector kernel of all splines. Vectors find the distances and add the forces; only the lookups between are scalar. */
final class SplineKernel implements BlockKernel {
    private static final int FIRST = BlockDistances.FIRST;

    private final Spline[][] table;
    private final BlockDistances distances;

    /** Laid out like the batch's squares, and 0 between batches. */
    private final double[] scales = new double[FIRST + BlockDistances.LANES];

    /** Laid out like the x of the positions. */
    private int[] types = {};

    private double squaredForces;

    SplineKernel(Spline[][] table, double cutoff) {
        this.table = table;
        distances = new BlockDistances(cutoff);
    }

    @Override
    public void afterRebuild(Blocks blocks, Particles particles) {
        if (table.length > 1) {
            types = Capacity.atLeast(types, blocks.length());
            for (int row = 0; row < particles.size() + particles.ghosts(); row++) {
                types[blocks.offsets()[row]] = (int) particles.get(Field.TYPE, row);
            }
        }
    }

    @Override
    public double add(BlockList list, Particles particles, FixedPoint fixedPoint, long[] sums) {
        double[] positions = list.blocks().positions();
        squaredForces = 0;
        distances.forEachBatch(list, () -> {
            if (table.length == 1) {
                lookUp(table[0][0]);
            } else {
                lookUpByType();
            }
            for (int at = 0; at < distances.size(); ) {
                at = addByVectors(positions, at, fixedPoint.rounder(), sums);
            }
        });
        return Math.sqrt(squaredForces);
    }

    private void lookUp(Spline spline) {
        double[] squares = distances.squares();
        for (int word = 0, words = distances.wordCount(); word < words; word++) {
            for (long left = distances.words()[word]; left != 0; left &= left - 1) {
                int at = FIRST + word * Long.SIZE + Long.numberOfTrailingZeros(left);
                scales[at] = spline.scale(squares[at]);
            }
        }
    }

    private void lookUpByType() {
        double[] squares = distances.squares();
        for (int word = 0, words = distances.wordCount(); word < words; word++) {
            for (long left = distances.words()[word]; left != 0; left &= left - 1) {
                int lane = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                Spline spline = table[types[distances.selves()[lane / COUNT]]][
                        types[distances.blocks()[lane / COUNT] + lane % COUNT]];
                scales[FIRST + lane] = spline.scale(squares[FIRST + lane]);
            }
        }
    }

    /** Adds the blocks of the particle whose first is {@code from}, and returns the next particle's. */
    private int addByVectors(double[] positions, int from, double rounding, long[] sums) {
        int[] selves = distances.selves();
        int[] blocks = distances.blocks();
        double[] squares = distances.squares();
        int self = selves[from];
        DoubleVector x = DoubleVector.broadcast(DOUBLES, positions[self]);
        DoubleVector y = DoubleVector.broadcast(DOUBLES, positions[self + COUNT]);
        DoubleVector z = DoubleVector.broadcast(DOUBLES, positions[self + 2 * COUNT]);
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, rounding);
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector sizes = zero;
        LongVector bias = rounder.reinterpretAsLongs();
        LongVector sumX = LongVector.zero(LONGS);
        LongVector sumY = sumX;
        LongVector sumZ = sumX;
        int at = from;
        for (int end = distances.size(); at < end && selves[at] == self; at++) {
            int block = blocks[at] & Capacity.INDEX_MASK;
            DoubleVector scale = DoubleVector.fromArray(DOUBLES, scales, FIRST + at * COUNT);
            zero.intoArray(scales, FIRST + at * COUNT);
            sizes = scale.mul(scale).fma(DoubleVector.fromArray(DOUBLES, squares, FIRST + at * COUNT), sizes);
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
        double size = sizes.reduceLanes(VectorOperators.ADD);
        if (!(size <= squaredForces)) {
            squaredForces = Double.isNaN(size) ? Double.POSITIVE_INFINITY : size;
        }
        return at;
    }

    @Override
    public boolean tally(BlockList list, Particles particles, double[] weights, PairTotals totals) {
        double[] x = list.blocks().positions();
        distances.forEachBatch(list, () -> {
            for (int word = 0; word < distances.wordCount(); word++) {
                for (long left = distances.words()[word]; left != 0; left &= left - 1) {
                    int lane = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                    int i = distances.selves()[lane / COUNT];
                    int j = distances.blocks()[lane / COUNT] + lane % COUNT;
                    Spline spline = table.length == 1 ? table[0][0] : table[types[i]][types[j]];
                    double squared = distances.squares()[FIRST + lane];
                    int halves = (int) (2 * weights[j]);
                    totals.addVirial(
                            x[i] - x[j],
                            x[i + COUNT] - x[j + COUNT],
                            x[i + 2 * COUNT] - x[j + 2 * COUNT],
                            spline.scale(squared),
                            halves);
                    totals.add(PairTotals.ENERGY, spline.energy(squared), 1, halves);
                    totals.add(PairTotals.SHIFT, spline.energyAtCutoff(squared), 1, halves);
                }
            }
        });
        return true;
    }
}
