package dev.ghostband.physics.lj;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;
import static dev.ghostband.regions.math.Lanes.LONGS;

import dev.ghostband.physics.pair.BlockKernel;
import dev.ghostband.physics.pair.FixedPoint;
import dev.ghostband.physics.pair.PairTotals;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.Lanes;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.BlockList;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The vector twins of {@link Coefficients#scale} for one type. */
record PureKernel(Coefficients pair, double core) implements BlockKernel {
    static void scaleByVectors(double[] squaredDistances, double[] scales, int size, Coefficients pair) {
        DoubleVector numerator = DoubleVector.broadcast(DOUBLES, pair.numerator());
        DoubleVector attraction = DoubleVector.broadcast(DOUBLES, -pair.attraction());
        for (int k = 0; k < size; k += COUNT) {
            DoubleVector squared = DoubleVector.fromArray(DOUBLES, squaredDistances, k);
            DoubleVector t = numerator.div(squared);
            DoubleVector t2 = t.mul(t);
            DoubleVector.zero(DOUBLES)
                    .blend(t2.mul(t2).mul(t2.fma(t, attraction)), squared.lt(pair.squaredCutoff()))
                    .intoArray(scales, k);
        }
    }

    @Override
    public double add(BlockList list, Particles particles, FixedPoint fixedPoint, long[] sums) {
        double[] positions = list.blocks().positions();
        int[] near = list.nearBlocks();
        double rounder = fixedPoint.rounder();
        double[] greatest = {0};
        list.forEachParticle((row, self, tile, mask, skippedLane) -> {
            double squares = addByVectors(positions, self, near, tile, mask, skippedLane, rounder, sums);
            if (!(squares <= greatest[0])) {
                greatest[0] = Double.isNaN(squares) ? Double.POSITIVE_INFINITY : squares;
            }
        });
        return Math.sqrt(greatest[0]) * core;
    }

    @Override
    public boolean tally(BlockList list, Particles particles, double[] weights, PairTotals totals) {
        return TallyKernel.tally(new Coefficients[][] {{pair}}, list, particles, weights, totals);
    }

    /** One particle against its blocks. Returns the sum of the squared scales, which bounds them and is cheaper than their greatest. */
    private double addByVectors(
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
        DoubleVector numerator = DoubleVector.broadcast(DOUBLES, pair.numerator());
        DoubleVector attraction = DoubleVector.broadcast(DOUBLES, -pair.attraction());
        DoubleVector cutoff = DoubleVector.broadcast(DOUBLES, pair.squaredCutoff());
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, rounding);

        DoubleVector limit = cutoff.mul(DoubleVector.fromArray(DOUBLES, Lanes.LATER, COUNT - 1 - skippedLane));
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
            DoubleVector t = numerator.div(squared);
            DoubleVector t2 = t.mul(t);
            DoubleVector scale =
                    DoubleVector.zero(DOUBLES).blend(t2.mul(t2).mul(t2.fma(t, attraction)), squared.lt(limit));
            limit = cutoff;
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
