package dev.ghostband.physics.lj;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;
import static dev.ghostband.regions.math.Lanes.LONGS;

import dev.ghostband.physics.pair.BlockKernel;
import dev.ghostband.physics.pair.FixedPoint;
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
            Coefficients pair = partners[(int) types[row]];
            into[offsets[row]] = pair.numerator();
            into[offsets[row] + COUNT] = -pair.attraction();
            into[offsets[row] + 2 * COUNT] = pair.squaredCutoff();
        }
    }

    @Override
    public double add(BlockList list, Particles particles, FixedPoint fixedPoint, long[] sums) {
        double[] positions = list.blocks().positions();
        double[] types = particles.array(Field.TYPE);
        int[] starts = list.starts();
        double greatest = 0;
        for (int row = 0; row < particles.size(); row++) {
            int self = list.blocks().offsets()[row];
            greatest = Math.max(
                    greatest,
                    addByVectors(
                            constants[(int) types[row]],
                            positions,
                            self,
                            list.entries(),
                            starts[row],
                            starts[row + 1],
                            fixedPoint.rounder(),
                            sums));
        }
        return Math.sqrt(greatest) * core;
    }

    /** As in {@link PureKernel}. The two cannot share code: a vector that crosses a call may be boxed. */
    private static double addByVectors(
            double[] constants,
            double[] positions,
            int self,
            int[] blocks,
            int from,
            int to,
            double rounding,
            long[] sums) {
        DoubleVector x = DoubleVector.broadcast(DOUBLES, positions[self]);
        DoubleVector y = DoubleVector.broadcast(DOUBLES, positions[self + COUNT]);
        DoubleVector z = DoubleVector.broadcast(DOUBLES, positions[self + 2 * COUNT]);
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, rounding);

        DoubleVector everyLane = DoubleVector.broadcast(DOUBLES, 1);
        DoubleVector counted = DoubleVector.fromArray(DOUBLES, Lanes.LATER, COUNT - 1 - (self - blocks[from]));
        LongVector sumX = LongVector.zero(LONGS);
        LongVector sumY = sumX;
        LongVector sumZ = sumX;
        DoubleVector squares = DoubleVector.zero(DOUBLES);
        for (int k = from; k < to; k++) {
            int block = blocks[k] & Capacity.INDEX_MASK;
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
            LongVector fx = dx.fma(scale, rounder).reinterpretAsLongs();
            LongVector fy = dy.fma(scale, rounder).reinterpretAsLongs();
            LongVector fz = dz.fma(scale, rounder).reinterpretAsLongs();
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
