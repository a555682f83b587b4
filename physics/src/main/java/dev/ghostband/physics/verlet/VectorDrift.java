package dev.ghostband.physics.verlet;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** The vector twin of {@link Drift#scalar}, for a whole number of vectors from the start of a run. */
final class VectorDrift {
    private VectorDrift() {}

    static double moveByVectors(
            Drift axis, int from, int to, double[] kicks, int kicksFrom, double owed, double[] moves) {
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector infinity = DoubleVector.broadcast(DOUBLES, Double.POSITIVE_INFINITY);
        DoubleVector owedKicks = DoubleVector.broadcast(DOUBLES, owed);
        DoubleVector timeStep = DoubleVector.broadcast(DOUBLES, axis.timeStep);
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, axis.rounder);
        DoubleVector longest = DoubleVector.broadcast(DOUBLES, axis.longestTravel);
        DoubleVector greatest = zero;
        for (int row = from; row < to; row += COUNT) {
            DoubleVector kick = DoubleVector.fromArray(DOUBLES, kicks, row - kicksFrom);
            DoubleVector f = DoubleVector.fromArray(DOUBLES, axis.force, row);
            DoubleVector v =
                    f.fma(kick, f.fma(kick.mul(owedKicks), DoubleVector.fromArray(DOUBLES, axis.velocity, row)));
            DoubleVector travel = v.mul(timeStep);
            VectorMask<Double> near = travel.abs().lt(longest);
            DoubleVector before = DoubleVector.fromArray(DOUBLES, axis.position, row);
            DoubleVector x = before.add(zero.blend(travel.add(rounder).sub(rounder), near));
            DoubleVector moved = infinity.blend(x.sub(before), near);
            DoubleVector squared = moved.fma(moved, DoubleVector.fromArray(DOUBLES, moves, row - from));
            v.intoArray(axis.velocity, row);
            x.intoArray(axis.position, row);
            zero.intoArray(axis.force, row);
            squared.intoArray(moves, row - from);
            // Quicker than max(), which minds NaN and the sign of zero.
            greatest = greatest.blend(squared, greatest.lt(squared));
        }
        return greatest.reduceLanes(VectorOperators.MAX);
    }
}
