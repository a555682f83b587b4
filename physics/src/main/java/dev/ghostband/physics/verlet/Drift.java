package dev.ghostband.physics.verlet;

import dev.ghostband.regions.space.Axis;

/**
 * Kicks and drifts a run of particles along one axis, and clears their forces, in one pass over memory.
 *
 * <p>A move of a whole periodic length or more cannot be rounded onto the grid. Such a particle stays put and counts
 * as having moved infinitely far, for {@link VelocityVerlet} to deal with.
 */
final class Drift {
    /** Small enough that the shared arrays below stay in the first-level cache. */
    static final int RUN_LENGTH = 512;

    double[] position = {};
    double[] velocity = {};
    double[] force = {};

    final double timeStep;
    final double rounder;
    final double longestTravel;

    Drift(Axis axis, double timeStep) {
        this.timeStep = timeStep;
        rounder = axis.rounder();
        longestTravel = axis.isPeriodic() ? axis.length() : Double.POSITIVE_INFINITY;
    }

    /**
     * Moves rows [from, to), and returns the greatest of their {@code moves}.
     *
     * @param kicks velocity per force in half a step, for row r at {@code r - kicksFrom}
     * @param owed 1 if the last step's second kick is still to be given, else 0
     * @param moves the squared move so far, for row r at {@code r % RUN_LENGTH}; this axis is added
     */
    double scalar(int from, int to, double[] kicks, int kicksFrom, double owed, double[] moves) {
        double greatest = 0;
        for (int row = from; row < to; row++) {
            double kick = kicks[row - kicksFrom];
            double v = Math.fma(force[row], kick, Math.fma(force[row], kick * owed, velocity[row]));
            double travel = v * timeStep;
            boolean near = Math.abs(travel) < longestTravel;
            double x = position[row] + (near ? (travel + rounder) - rounder : 0);
            double moved = near ? x - position[row] : Double.POSITIVE_INFINITY;
            double squared = Math.fma(moved, moved, moves[row % RUN_LENGTH]);
            velocity[row] = v;
            position[row] = x;
            force[row] = 0;
            moves[row % RUN_LENGTH] = squared;
            greatest = squared > greatest ? squared : greatest;
        }
        return greatest;
    }
}
