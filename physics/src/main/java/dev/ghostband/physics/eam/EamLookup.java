package dev.ghostband.physics.eam;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;

import dev.ghostband.physics.pair.BlockDistances;
import jdk.incubator.vector.DoubleVector;

/**
 * Looks up the tables for the pairs of one batch of blocks that are within the cutoff. It packs those pairs together, so that only the lookups
 * themselves are scalar, and all arithmetic before and after them fills whole vectors.
 */
final class EamLookup {
    private static final int LENGTH = BlockDistances.LANES;
    private static final int FIRST = BlockDistances.FIRST;

    /** By lane of the batch, from {@link #FIRST} on: the density that the listing atom gets, and that the lane's gets. */
    final double[] toSelf = new double[FIRST + LENGTH];

    final double[] toOther;

    private final EamTables tables;

    // By pair.
    private final int[] lanes = new int[LENGTH];
    private final double[] inverses = new double[LENGTH];
    private final double[] shares = new double[LENGTH];
    private final long[] intervals = new long[LENGTH];
    private final double[] selfSlopes = new double[LENGTH];
    private final double[] otherSlopes;
    private final double[] pairValues = new double[LENGTH];
    private final double[] pairSlopes = new double[LENGTH];
    private int size;

    EamLookup(EamTables tables) {
        this.tables = tables;
        toOther = tables.types == 1 ? toSelf : new double[toSelf.length];
        otherSlopes = tables.types == 1 ? selfSlopes : new double[LENGTH];
    }

    /** {@code types} are laid out like the x of the positions. */
    void lookUp(BlockDistances batch, int[] types, EamTerms terms) {
        pack(batch);
        placeByVectors();
        if (tables.types == 1) {
            lookUpOneType();
        } else {
            lookUpByType(batch, types);
        }
        int at = terms.add(batch, lanes, size);
        combineByVectors(terms.ofSelf(), terms.ofOther(), terms.direct(), at);
    }

    private void pack(BlockDistances batch) {
        double[] squares = batch.squares();
        long[] words = batch.words();
        int[] packed = lanes;
        double[] packedSquares = inverses;
        int count = 0;
        for (int word = 0, end = batch.wordCount(); word < end; word++) {
            for (long left = words[word]; left != 0; left &= left - 1) {
                int lane = FIRST + word * Long.SIZE + Long.numberOfTrailingZeros(left);
                packed[count & (packed.length - 1)] = lane;
                packedSquares[count++ & (packedSquares.length - 1)] = squares[lane];
            }
        }
        size = count;
    }

    private void placeByVectors() {
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, EamTables.ROUNDER);
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        DoubleVector half = DoubleVector.broadcast(DOUBLES, 0.5);
        DoubleVector perDistance = DoubleVector.broadcast(DOUBLES, tables.perDistance);
        DoubleVector last = DoubleVector.broadcast(DOUBLES, (double) tables.lastInterval);
        for (int k = 0; k < size; k += COUNT) {
            DoubleVector distance = DoubleVector.fromArray(DOUBLES, inverses, k).sqrt();
            DoubleVector place = distance.mul(perDistance);
            DoubleVector interval = place.sub(half).add(rounder).sub(rounder);
            interval = interval.blend(last, last.lt(interval));
            DoubleVector share = place.sub(interval);
            share.blend(one, one.lt(share)).intoArray(shares, k);
            interval.add(rounder).reinterpretAsLongs().intoArray(intervals, k);
            one.div(distance).intoArray(inverses, k);
        }
    }

    private void lookUpOneType() {
        double[] c = tables.cubics;
        int toPair = tables.pair(0, 0) - tables.density(0, 0);
        int density = tables.density(0, 0);
        for (int k = 0, count = size; k < count; k++) {
            int at = density + 4 * (int) intervals[k];
            double t = shares[k];
            double highest = c[at + 3];
            double inner = Math.fma(highest, t, c[at + 2]);
            double middle = Math.fma(inner, t, c[at + 1]);
            double value = Math.fma(middle, t, c[at]);
            double slope = Math.fma(Math.fma(highest, t, inner), t, middle);
            at += toPair;
            highest = c[at + 3];
            inner = Math.fma(highest, t, c[at + 2]);
            middle = Math.fma(inner, t, c[at + 1]);
            pairValues[k] = Math.fma(middle, t, c[at]);
            pairSlopes[k] = Math.fma(Math.fma(highest, t, inner), t, middle);
            selfSlopes[k] = slope;
            toSelf[lanes[k]] = value;
        }
    }

    private void lookUpByType(BlockDistances batch, int[] types) {
        double[] c = tables.cubics;
        for (int k = 0, count = size; k < count; k++) {
            int block = (lanes[k] - FIRST) / COUNT;
            int self = types[batch.selves()[block]];
            int other = types[batch.blocks()[block] + ((lanes[k] - FIRST) & (COUNT - 1))];
            int at = 4 * (int) intervals[k];
            double t = shares[k];
            toSelf[lanes[k]] = EamTables.value(c, tables.density(other, self) + at, t);
            selfSlopes[k] = EamTables.slope(c, tables.density(other, self) + at, t);
            toOther[lanes[k]] = EamTables.value(c, tables.density(self, other) + at, t);
            otherSlopes[k] = EamTables.slope(c, tables.density(self, other) + at, t);
            pairValues[k] = EamTables.value(c, tables.pair(self, other) + at, t);
            pairSlopes[k] = EamTables.slope(c, tables.pair(self, other) + at, t);
        }
    }

    private void combineByVectors(double[] ofSelf, double[] ofOther, double[] direct, int at) {
        DoubleVector perDistance = DoubleVector.broadcast(DOUBLES, -tables.perDistance);
        DoubleVector perQuantum = DoubleVector.broadcast(DOUBLES, -tables.perDistance * tables.densityQuantum);
        for (int k = 0; k < size; k += COUNT) {
            DoubleVector inverse = DoubleVector.fromArray(DOUBLES, inverses, k);
            DoubleVector perSlope = inverse.mul(perQuantum);
            DoubleVector.fromArray(DOUBLES, selfSlopes, k).mul(perSlope).intoArray(ofSelf, at + k);
            DoubleVector.fromArray(DOUBLES, otherSlopes, k).mul(perSlope).intoArray(ofOther, at + k);
            DoubleVector.fromArray(DOUBLES, pairValues, k)
                    .fma(inverse, DoubleVector.fromArray(DOUBLES, pairSlopes, k).mul(perDistance))
                    .mul(inverse.mul(inverse))
                    .intoArray(direct, at + k);
        }
    }
}
