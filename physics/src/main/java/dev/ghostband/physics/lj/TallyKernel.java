package dev.ghostband.physics.lj;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;
import static dev.ghostband.regions.math.Lanes.LONGS;

import dev.ghostband.physics.pair.PairTotals;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.Lanes;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.BlockList;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** The vector twin of the sums of energy and virial, for one type or a mixture. */
final class TallyKernel {
    /** A lane takes under 2^51 halves of a quantum at each visit, so this many fit a long. */
    private static final int VISITS_BETWEEN_FLUSHES = 2048;

    private static final int FIRST = Capacity.DOUBLES_TO_CACHE_LINE;

    private final BlockList list;
    private final double[] weights;
    private final PairTotals totals;
    private final long[] sums = new long[FIRST + PairTotals.TERMS * COUNT];
    private int visits;
    private boolean fits = true;

    private TallyKernel(BlockList list, double[] weights, PairTotals totals) {
        this.list = list;
        this.weights = weights;
        this.totals = totals;
    }

    /** As {@link BlockKernel#tally}. */
    static boolean tally(
            Coefficients[][] table, BlockList list, Particles particles, double[] weights, PairTotals totals) {
        TallyKernel kernel = new TallyKernel(list, weights, totals);
        for (int type = 0; type < table.length; type++) {
            kernel.addType(table[type], type, particles);
        }
        kernel.flush();
        return kernel.fits;
    }

    /** The constants lie as in {@link MixtureKernel}, and the energies at the cutoff like x. With one type, one block's worth serves all. */
    private void addType(Coefficients[] partners, int type, Particles particles) {
        boolean pure = partners.length == 1;
        int rows = pure ? COUNT : particles.size() + particles.ghosts();
        double[] constants = new double[pure ? 3 * COUNT : list.blocks().length()];
        double[] shifts = new double[constants.length];
        for (int row = 0; row < rows; row++) {
            Coefficients pair = partners[pure ? 0 : (int) particles.get(Field.TYPE, row)];
            int at = pure ? row : list.blocks().offsets()[row];
            MixtureKernel.put(pair, constants, at);
            shifts[at] = pair.squaredCutoff() > 0 ? (pair.energyAtCutoff() + totals.rounder()) - totals.rounder() : 0;
            fits &= Math.abs(shifts[at]) * Long.SIZE < totals.limit();
        }
        list.forEachParticle((row, self, tile, mask, skippedLane) -> {
            if (pure || particles.get(Field.TYPE, row) == type) {
                fits &= addByVectors(constants, shifts, pure ? 0 : -1, self, tile, mask, skippedLane);
                if (++visits == VISITS_BETWEEN_FLUSHES) {
                    flush();
                }
            }
        });
    }

    private void flush() {
        for (int at = 0; at < PairTotals.TERMS * COUNT; at++) {
            totals.addHalfQuanta(at / COUNT, sums[FIRST + at]);
        }
        Arrays.fill(sums, 0);
        visits = 0;
    }

    /** One particle against its blocks. Returns whether its sums are exact. */
    private boolean addByVectors(
            double[] constants, double[] shifts, int placeMask, int self, int tile, long mask, int skippedLane) {
        double[] positions = list.blocks().positions();
        int[] blocks = list.nearBlocks();
        DoubleVector x = DoubleVector.broadcast(DOUBLES, positions[self]);
        DoubleVector y = DoubleVector.broadcast(DOUBLES, positions[self + COUNT]);
        DoubleVector z = DoubleVector.broadcast(DOUBLES, positions[self + 2 * COUNT]);
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, totals.rounder());
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        DoubleVector twelfth = DoubleVector.broadcast(DOUBLES, 1.0 / 12);
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector counted = DoubleVector.fromArray(DOUBLES, Lanes.LATER, COUNT - 1 - skippedLane);
        DoubleVector xx = zero;
        DoubleVector yy = zero;
        DoubleVector zz = zero;
        DoubleVector xy = zero;
        DoubleVector xz = zero;
        DoubleVector yz = zero;
        DoubleVector energies = zero;
        DoubleVector atCutoff = zero;
        DoubleVector sizes = zero;
        for (long left = mask; left != 0; left &= left - 1) {
            int block = blocks[tile + Long.numberOfTrailingZeros(left)] & Capacity.INDEX_MASK;
            int place = block & placeMask;
            DoubleVector dx = x.sub(DoubleVector.fromArray(DOUBLES, positions, block));
            DoubleVector dy = y.sub(DoubleVector.fromArray(DOUBLES, positions, block + COUNT));
            DoubleVector dz = z.sub(DoubleVector.fromArray(DOUBLES, positions, block + 2 * COUNT));
            DoubleVector squared = dz.fma(dz, dy.fma(dy, dx.mul(dx)));
            VectorMask<Double> near = squared.lt(DoubleVector.fromArray(DOUBLES, constants, place + 2 * COUNT)
                    .mul(counted));
            counted = one;
            DoubleVector numerator = DoubleVector.fromArray(DOUBLES, constants, place);
            DoubleVector attraction = DoubleVector.fromArray(DOUBLES, constants, place + COUNT);
            DoubleVector t = zero.blend(numerator.div(squared), near);
            DoubleVector t2 = t.mul(t);
            DoubleVector t3 = t2.mul(t);
            DoubleVector scale = t2.mul(t2).mul(t2.fma(t, attraction));
            DoubleVector energy = numerator
                    .mul(twelfth)
                    .mul(t3)
                    .mul(attraction.add(attraction).add(t3));
            DoubleVector weight = zero.blend(DoubleVector.fromArray(DOUBLES, weights, block), near);
            DoubleVector fy = dy.mul(scale);
            DoubleVector fz = dz.mul(scale);
            xx = dx.fma(dx.mul(scale), rounder).sub(rounder).fma(weight, xx);
            yy = dy.fma(fy, rounder).sub(rounder).fma(weight, yy);
            zz = dz.fma(fz, rounder).sub(rounder).fma(weight, zz);
            xy = dx.fma(fy, rounder).sub(rounder).fma(weight, xy);
            xz = dx.fma(fz, rounder).sub(rounder).fma(weight, xz);
            yz = dy.fma(fz, rounder).sub(rounder).fma(weight, yz);
            energies = energy.add(rounder).sub(rounder).fma(weight, energies);
            atCutoff = DoubleVector.fromArray(DOUBLES, shifts, place).fma(weight, atCutoff);
            sizes = scale.abs().fma(squared, sizes).add(energy.abs());
        }
        DoubleVector toHalves = DoubleVector.broadcast(DOUBLES, totals.rounder() / 2);
        LongVector bias = toHalves.reinterpretAsLongs();
        xx.add(toHalves)
                .reinterpretAsLongs()
                .sub(bias)
                .add(LongVector.fromArray(LONGS, sums, FIRST))
                .intoArray(sums, FIRST);
        yy.add(toHalves)
                .reinterpretAsLongs()
                .sub(bias)
                .add(LongVector.fromArray(LONGS, sums, FIRST + COUNT))
                .intoArray(sums, FIRST + COUNT);
        zz.add(toHalves)
                .reinterpretAsLongs()
                .sub(bias)
                .add(LongVector.fromArray(LONGS, sums, FIRST + 2 * COUNT))
                .intoArray(sums, FIRST + 2 * COUNT);
        xy.add(toHalves)
                .reinterpretAsLongs()
                .sub(bias)
                .add(LongVector.fromArray(LONGS, sums, FIRST + 3 * COUNT))
                .intoArray(sums, FIRST + 3 * COUNT);
        xz.add(toHalves)
                .reinterpretAsLongs()
                .sub(bias)
                .add(LongVector.fromArray(LONGS, sums, FIRST + 4 * COUNT))
                .intoArray(sums, FIRST + 4 * COUNT);
        yz.add(toHalves)
                .reinterpretAsLongs()
                .sub(bias)
                .add(LongVector.fromArray(LONGS, sums, FIRST + 5 * COUNT))
                .intoArray(sums, FIRST + 5 * COUNT);
        energies.add(toHalves)
                .reinterpretAsLongs()
                .sub(bias)
                .add(LongVector.fromArray(LONGS, sums, FIRST + 6 * COUNT))
                .intoArray(sums, FIRST + 6 * COUNT);
        atCutoff.add(toHalves)
                .reinterpretAsLongs()
                .sub(bias)
                .add(LongVector.fromArray(LONGS, sums, FIRST + 7 * COUNT))
                .intoArray(sums, FIRST + 7 * COUNT);

        return sizes.reduceLanes(VectorOperators.ADD) < totals.limit();
    }
}
