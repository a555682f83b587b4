package dev.ghostband.physics.lj;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;
import static dev.ghostband.regions.math.Lanes.LONGS;

import dev.ghostband.physics.pair.BlockKernel;
import dev.ghostband.physics.pair.FixedPoint;
import dev.ghostband.physics.pair.PairTotals;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.Lanes;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.BlockList;
import dev.ghostband.regions.search.Blocks;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The vector twin of {@link Coefficients#scale} for several types. It loads constants, and gathers nothing. */
final class MixtureKernel implements BlockKernel {
    private final Coefficients[][] table;
    private final double core;

    /** For each type, what it has with every lane: the numerator, minus the attraction and the squared cutoff, laid out like x, y and z. */
    private final double[][] constants;

    MixtureKernel(Coefficients[][] table, double core) {
        this.table = table;
        this.core = core;
        constants = new double[table.length][0];
    }

    @Override
    public void afterRebuild(Blocks blocks, Particles particles) {
        for (int type = 0; type < table.length; type++) {
            constants[type] = Capacity.atLeast(constants[type], blocks.length());
            layOut(
                    table[type],
                    particles.array(Field.TYPE),
                    blocks.offsets(),
                    particles.size() + particles.ghosts(),
                    constants[type]);
        }
    }

    private static void layOut(Coefficients[] partners, double[] types, int[] offsets, int rows, double[] into) {
        for (int row = 0; row < rows; row++) {
            put(partners[(int) types[row]], into, offsets[row]);
        }
    }

    static void put(Coefficients pair, double[] constants, int lane) {
        constants[lane] = pair.numerator();
        constants[lane + COUNT] = -pair.attraction();
        constants[lane + 2 * COUNT] = pair.squaredCutoff();
    }

    @Override
    public boolean tally(BlockList list, Particles particles, double[] weights, PairTotals totals) {
        return TallyKernel.tally(table, list, particles, weights, totals);
    }

    @Override
    public double add(BlockList list, Particles particles, FixedPoint fixedPoint, long[] sums) {
        double[] positions = list.blocks().positions();
        int[] near = list.nearBlocks();
        double rounder = fixedPoint.rounder();
        double[] types = particles.array(Field.TYPE);
        double[] greatest = {0};
        list.forEachParticle((row, self, tile, mask, skippedLane) -> {
            double squares = addByVectors(
                    constants[(int) types[row]], positions, self, near, tile, mask, skippedLane, rounder, sums);
            if (!(squares <= greatest[0])) {
                greatest[0] = Double.isNaN(squares) ? Double.POSITIVE_INFINITY : squares;
            }
        });
        return Math.sqrt(greatest[0]) * core;
    }

    /** As in {@link PureKernel}. The two cannot share code: a vector that crosses a call may be boxed. */
    private static double addByVectors(
            double[] constants,
            double[] positions,
            int self,
            int[] blocks,
            int tile,
            long mask,
            int skippedLane,
            double rounding,
            long[] sums) {
        DoubleVector x = DoubleVector.broadcast(DOUBLES, positions[self]);
        DoubleVector y = DoubleVector.broadcast(DOUBLES, positions[self + COUNT]);
        DoubleVector z = DoubleVector.broadcast(DOUBLES, positions[self + 2 * COUNT]);
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, rounding);

        DoubleVector everyLane = DoubleVector.broadcast(DOUBLES, 1);
        DoubleVector counted = DoubleVector.fromArray(DOUBLES, Lanes.LATER, COUNT - 1 - skippedLane);
        LongVector bias = rounder.reinterpretAsLongs();
        LongVector sumX = LongVector.zero(LONGS);
        LongVector sumY = sumX;
        LongVector sumZ = sumX;
        DoubleVector squares = DoubleVector.zero(DOUBLES);
        for (long left = mask; left != 0; left &= left - 1) {
            int block = blocks[tile + Long.numberOfTrailingZeros(left)] & Capacity.INDEX_MASK;
            DoubleVector dx = x.sub(DoubleVector.fromArray(DOUBLES, positions, block));
            DoubleVector dy = y.sub(DoubleVector.fromArray(DOUBLES, positions, block + COUNT));
            DoubleVector dz = z.sub(DoubleVector.fromArray(DOUBLES, positions, block + 2 * COUNT));
            DoubleVector squared = dz.fma(dz, dy.fma(dy, dx.mul(dx)));
            DoubleVector attraction = DoubleVector.fromArray(DOUBLES, constants, block + COUNT);
            DoubleVector limit = DoubleVector.fromArray(DOUBLES, constants, block + 2 * COUNT)
                    .mul(counted);
            DoubleVector t = DoubleVector.fromArray(DOUBLES, constants, block).div(squared);
            DoubleVector t2 = t.mul(t);
            DoubleVector scale =
                    DoubleVector.zero(DOUBLES).blend(t2.mul(t2).mul(t2.fma(t, attraction)), squared.lt(limit));
            counted = everyLane;
            squares = scale.fma(scale, squares);
            LongVector fx = dx.fma(scale, rounder).reinterpretAsLongs().sub(bias);
            LongVector fy = dy.fma(scale, rounder).reinterpretAsLongs().sub(bias);
            LongVector fz = dz.fma(scale, rounder).reinterpretAsLongs().sub(bias);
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
        return squares.reduceLanes(VectorOperators.ADD);
    }
}
