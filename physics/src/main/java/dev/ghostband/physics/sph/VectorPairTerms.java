package dev.ghostband.physics.sph;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;
import static dev.ghostband.regions.math.Lanes.LONGS;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.Lanes;
import dev.ghostband.regions.search.BlockList;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The vector twin of {@link PairTerms#add}: one particle against its blocks. */
final class VectorPairTerms {
    private static final int Y = COUNT;
    private static final int Z = 2 * COUNT;

    private final PairTerms terms;
    private final KernelArrays arrays;

    /** By block: w, then v·d. They pass through memory because one method for all would be too large to compile. */
    private final double[] shared = new double[Capacity.DOUBLES_TO_CACHE_LINE + 2 * COUNT * Long.SIZE];

    private final int[] listed = new int[Long.SIZE];

    VectorPairTerms(PairTerms terms, KernelArrays arrays) {
        this.terms = terms;
        this.arrays = arrays;
    }

    void add(BlockList list) {
        int[] near = list.nearBlocks();
        list.forEachParticle((row, self, tile, mask, skippedLane) -> {
            int count = 0;
            for (long left = mask; left != 0; left &= left - 1) {
                listed[count++] = near[tile + Long.numberOfTrailingZeros(left)];
            }
            addRatesByVectors(self, listed, count, skippedLane);
            if (arrays.isFixedAt(self)) {
                dropFixedNeighbours(listed, count);
            }
            addForcesByVectors(self, listed, count);
            if (terms.laminar() > 0) {
                addDragByVectors(self, listed, count);
            }
        });
    }

    /** Takes the weight from a fixed particle's pairs with other fixed ones. Their rates are 0 as it is. */
    private void dropFixedNeighbours(int[] blocks, int count) {
        for (int k = 0, at = Capacity.DOUBLES_TO_CACHE_LINE; k < count; k++, at += 2 * COUNT) {
            for (int lane = 0; lane < COUNT; lane++) {
                if (arrays.isFixedAt(blocks[k] + lane)) {
                    shared[at + lane] = 0;
                }
            }
        }
    }

    private void addRatesByVectors(int self, int[] blocks, int count, int skippedLane) {
        double[] x = arrays.positions;
        double[] v = arrays.velocities;
        double[] matter = arrays.matter;
        long[] rates = arrays.rates;
        double[] out = shared;
        DoubleVector xi = DoubleVector.broadcast(DOUBLES, x[self]);
        DoubleVector yi = DoubleVector.broadcast(DOUBLES, x[self + Y]);
        DoubleVector zi = DoubleVector.broadcast(DOUBLES, x[self + Z]);
        DoubleVector vxi = DoubleVector.broadcast(DOUBLES, v[self]);
        DoubleVector vyi = DoubleVector.broadcast(DOUBLES, v[self + Y]);
        DoubleVector vzi = DoubleVector.broadcast(DOUBLES, v[self + Z]);
        DoubleVector mass = DoubleVector.broadcast(DOUBLES, matter[self]);
        DoubleVector density = DoubleVector.broadcast(DOUBLES, Math.abs(matter[self + Y]));
        DoubleVector givenBack = DoubleVector.broadcast(DOUBLES, matter[self + Y] < 0 ? 0.0 : -1.0);
        DoubleVector slopeX = DoubleVector.broadcast(DOUBLES, terms.slope().x());
        DoubleVector slopeY = DoubleVector.broadcast(DOUBLES, terms.slope().y());
        DoubleVector slopeZ = DoubleVector.broadcast(DOUBLES, terms.slope().z());
        DoubleVector diffusion = DoubleVector.broadcast(DOUBLES, terms.diffusion());
        DoubleVector rateScale = DoubleVector.broadcast(DOUBLES, terms.rateScale());
        DoubleVector fall = DoubleVector.broadcast(DOUBLES, -1 / terms.reach());
        DoubleVector cutoff = DoubleVector.broadcast(DOUBLES, terms.reach() * terms.reach());
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, PairTerms.ROUNDER);
        LongVector bias = rounder.reinterpretAsLongs();
        DoubleVector limit = cutoff.mul(DoubleVector.fromArray(DOUBLES, Lanes.LATER, COUNT - 1 - skippedLane));
        LongVector sum = LongVector.zero(LONGS);
        for (int k = 0, at = Capacity.DOUBLES_TO_CACHE_LINE; k < count; k++, at += 2 * COUNT) {
            int block = blocks[k] & Capacity.INDEX_MASK;
            DoubleVector dx = xi.sub(DoubleVector.fromArray(DOUBLES, x, block));
            DoubleVector dy = yi.sub(DoubleVector.fromArray(DOUBLES, x, block + Y));
            DoubleVector dz = zi.sub(DoubleVector.fromArray(DOUBLES, x, block + Z));
            DoubleVector squared = dz.fma(dz, dy.fma(dy, dx.mul(dx)));
            DoubleVector t = squared.sqrt().fma(fall, one);
            DoubleVector w = zero.blend(t.mul(t).mul(t), squared.lt(limit));
            limit = cutoff;
            DoubleVector parting =
                    vxi.sub(DoubleVector.fromArray(DOUBLES, v, block)).mul(dx);
            parting = vyi.sub(DoubleVector.fromArray(DOUBLES, v, block + Y)).fma(dy, parting);
            parting = vzi.sub(DoubleVector.fromArray(DOUBLES, v, block + Z)).fma(dz, parting);
            w.intoArray(out, at);
            parting.intoArray(out, at + COUNT);

            DoubleVector still = dz.fma(slopeZ, dy.fma(slopeY, dx.mul(slopeX)));
            DoubleVector other = DoubleVector.fromArray(DOUBLES, matter, block + Y);
            DoubleVector spread = density.sub(other.abs()).sub(still).mul(diffusion);
            DoubleVector weight = w.mul(rateScale);
            DoubleVector mine =
                    parting.add(spread.blend(zero, other.lt(zero))).mul(DoubleVector.fromArray(DOUBLES, matter, block));
            DoubleVector theirs = spread.fma(givenBack, parting).mul(mass);
            sum = sum.add(mine.fma(weight, rounder).reinterpretAsLongs().sub(bias));
            LongVector.fromArray(LONGS, rates, block)
                    .add(theirs.fma(weight, rounder).reinterpretAsLongs().sub(bias))
                    .intoArray(rates, block);
        }
        rates[self] += sum.reduceLanes(VectorOperators.ADD);
    }

    private void addForcesByVectors(int self, int[] blocks, int count) {
        double[] x = arrays.positions;
        double[] matter = arrays.matter;
        long[] forces = arrays.forces;
        double[] in = shared;
        DoubleVector xi = DoubleVector.broadcast(DOUBLES, x[self]);
        DoubleVector yi = DoubleVector.broadcast(DOUBLES, x[self + Y]);
        DoubleVector zi = DoubleVector.broadcast(DOUBLES, x[self + Z]);
        DoubleVector mass = DoubleVector.broadcast(DOUBLES, matter[self]);
        DoubleVector ownPush = DoubleVector.broadcast(DOUBLES, matter[self + Z]);
        DoubleVector core = DoubleVector.broadcast(DOUBLES, terms.core());
        DoubleVector viscosity = DoubleVector.broadcast(DOUBLES, -terms.viscosity());
        DoubleVector forceScale = DoubleVector.broadcast(DOUBLES, terms.forceScale());
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, PairTerms.ROUNDER);
        LongVector bias = rounder.reinterpretAsLongs();
        LongVector sumX = LongVector.zero(LONGS);
        LongVector sumY = sumX;
        LongVector sumZ = sumX;
        for (int k = 0, at = Capacity.DOUBLES_TO_CACHE_LINE; k < count; k++, at += 2 * COUNT) {
            int block = blocks[k] & Capacity.INDEX_MASK;
            DoubleVector dx = xi.sub(DoubleVector.fromArray(DOUBLES, x, block));
            DoubleVector dy = yi.sub(DoubleVector.fromArray(DOUBLES, x, block + Y));
            DoubleVector dz = zi.sub(DoubleVector.fromArray(DOUBLES, x, block + Z));
            DoubleVector squared = dz.fma(dz, dy.fma(dy, dx.mul(dx)));
            DoubleVector push = DoubleVector.fromArray(DOUBLES, in, at + COUNT)
                    .div(squared.add(core))
                    .fma(viscosity, ownPush.add(DoubleVector.fromArray(DOUBLES, matter, block + Z)));
            DoubleVector scale = push.mul(mass.mul(DoubleVector.fromArray(DOUBLES, matter, block)))
                    .mul(DoubleVector.fromArray(DOUBLES, in, at).mul(forceScale));
            LongVector fx = dx.fma(scale, rounder).reinterpretAsLongs().sub(bias);
            LongVector fy = dy.fma(scale, rounder).reinterpretAsLongs().sub(bias);
            LongVector fz = dz.fma(scale, rounder).reinterpretAsLongs().sub(bias);
            sumX = sumX.add(fx);
            sumY = sumY.add(fy);
            sumZ = sumZ.add(fz);
            LongVector.fromArray(LONGS, forces, block).sub(fx).intoArray(forces, block);
            LongVector.fromArray(LONGS, forces, block + Y).sub(fy).intoArray(forces, block + Y);
            LongVector.fromArray(LONGS, forces, block + Z).sub(fz).intoArray(forces, block + Z);
        }
        forces[self] += sumX.reduceLanes(VectorOperators.ADD);
        forces[self + Y] += sumY.reduceLanes(VectorOperators.ADD);
        forces[self + Z] += sumZ.reduceLanes(VectorOperators.ADD);
    }

    private void addDragByVectors(int self, int[] blocks, int count) {
        double[] v = arrays.velocities;
        double[] matter = arrays.matter;
        long[] forces = arrays.forces;
        double[] in = shared;
        DoubleVector mass = DoubleVector.broadcast(DOUBLES, matter[self]);
        DoubleVector scale = DoubleVector.broadcast(DOUBLES, -terms.laminar() * terms.forceScale());
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, PairTerms.ROUNDER);
        LongVector bias = rounder.reinterpretAsLongs();
        for (int axis = 0; axis <= Z; axis += Y) {
            DoubleVector own = DoubleVector.broadcast(DOUBLES, v[self + axis]);
            LongVector sum = LongVector.zero(LONGS);
            for (int k = 0, at = Capacity.DOUBLES_TO_CACHE_LINE; k < count; k++, at += 2 * COUNT) {
                int block = blocks[k] & Capacity.INDEX_MASK;
                DoubleVector drag = mass.mul(DoubleVector.fromArray(DOUBLES, matter, block))
                        .mul(DoubleVector.fromArray(DOUBLES, in, at).mul(scale));
                LongVector force = own.sub(DoubleVector.fromArray(DOUBLES, v, block + axis))
                        .fma(drag, rounder)
                        .reinterpretAsLongs()
                        .sub(bias);
                sum = sum.add(force);
                LongVector.fromArray(LONGS, forces, block + axis).sub(force).intoArray(forces, block + axis);
            }
            forces[self + axis] += sum.reduceLanes(VectorOperators.ADD);
        }
    }
}
