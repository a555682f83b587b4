package dev.ghostband.regions.model.verlet;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Plane;
import java.util.Arrays;
import java.util.List;

/** Kicks and drifts the owned particles of one region. */
final class Motion {
    private final Particles particles;
    private final Box box;
    private final double timeStep;
    private final Mirrors mirrors;
    private final Displacement displacement;
    private final int lanes;
    private final Drift[] axes;
    private final double[] moves = new double[Drift.RUN_LENGTH];

    /** Velocity per force in half a step: one value per row, or one run's worth if all are the same. */
    private double[] kicks = {};

    private boolean sameKicks;

    Motion(Particles particles, World world, List<Plane> mirrors, Kernels kernels) {
        this.particles = particles;
        box = world.box();
        timeStep = world.timeStep();
        this.mirrors = new Mirrors(particles, mirrors);
        displacement = new Displacement(particles, box.dimensions());
        lanes = kernels.lanes();
        axes = box.axes().stream().map(axis -> new Drift(axis, timeStep)).toArray(Drift[]::new);
    }

    void regrouped(double skin) {
        mirrors.regrouped(skin);
        displacement.reset(skin / 2);
        int size = particles.size();
        for (int axis = 0; axis < axes.length; axis++) {
            Drift drift = axes[axis];
            drift.position = particles.column(Field.POSITION.get(axis));
            drift.velocity = particles.column(Field.VELOCITY.get(axis));
            drift.force = particles.column(Field.FORCE.get(axis));
        }
        sameKicks = particles.isUniform(Field.MASS) && particles.isUniform(Field.FIXED);
        int count = sameKicks ? Drift.RUN_LENGTH : size;
        kicks = Capacity.atLeast(kicks, count);
        for (int row = 0; row < count; row++) {
            kicks[row] = particles.get(Field.FIXED, row) != 0 ? 0 : 0.5 * timeStep / particles.get(Field.MASS, row);
        }
    }

    /** Clears the forces too. Returns the longest stride. */
    double kickAndDrift(boolean kickOwed) {
        double squaredStride = 0;
        for (int from = 0; from < particles.size(); from += Drift.RUN_LENGTH) {
            int to = Math.min(particles.size(), from + Drift.RUN_LENGTH);
            squaredStride = Math.max(squaredStride, moveRun(from, to, kickOwed ? 1 : 0));
        }
        double stride = Math.sqrt(squaredStride);
        if (stride == Double.POSITIVE_INFINITY) {
            finishLongStrides();
        }
        displacement.add(stride);
        // A mirror only brings a particle nearer to where it was, which is on the free side.
        mirrors.reflect(displacement.bound());
        return stride;
    }

    /** No particle is farther than this from where it was at the last search. */
    double displacement() {
        return displacement.bound();
    }

    private double moveRun(int from, int to, double owed) {
        int vectorsEnd = lanes == 1 ? from : to - (to - from) % lanes;
        int kicksFrom = sameKicks ? from : 0;
        double greatest = 0;
        Arrays.fill(moves, 0);
        for (Drift axis : axes) {
            if (from < vectorsEnd) {
                greatest = Math.max(
                        greatest, VectorDrift.moveByVectors(axis, from, vectorsEnd, kicks, kicksFrom, owed, moves));
            }
            if (vectorsEnd < to) {
                greatest = Math.max(greatest, axis.scalar(vectorsEnd, to, kicks, kicksFrom, owed, moves));
            }
        }
        return greatest;
    }

    /** Moves the particles that {@link Drift} left: whole lengths go straight into the count of crossings. */
    private void finishLongStrides() {
        for (int axis = 0; axis < axes.length; axis++) {
            Axis along = box.axis(axis);
            Field image = Field.IMAGE.get(axis);
            for (int row = 0; row < particles.size() && along.isPeriodic(); row++) {
                double stride = axes[axis].velocity[row] * timeStep;
                if (Math.abs(stride) >= along.length()) {
                    double rest = stride % along.length();
                    axes[axis].position[row] += along.round(rest);
                    particles.set(image, row, particles.get(image, row) + Math.rint((stride - rest) / along.length()));
                }
            }
        }
    }

    void tally(Tally tally) {
        mirrors.tally(tally, timeStep);
    }

    void kick() {
        int mask = sameKicks ? 0 : -1;
        for (Drift axis : axes) {
            for (int row = 0, size = particles.size(); row < size; row++) {
                axis.velocity[row] = Math.fma(axis.force[row], kicks[row & mask], axis.velocity[row]);
            }
        }
    }
}
