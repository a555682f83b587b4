package dev.ghostband.physics.verlet;

import dev.ghostband.physics.step.Context;
import dev.ghostband.physics.step.Integrator;
import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Box;
import java.util.Arrays;

/** Velocity Verlet for one region. One pass over memory gives the last step's second half kick, this step's first, and the drift. */
final class VelocityVerlet implements Integrator {
    private final Particles particles;
    private final Context context;
    private final double timeStep;

    private final Displacement displacement;
    private final int lanes;
    private Drift[] axes = {};
    private double travel;
    private final double[] moves = new double[Drift.RUN_LENGTH];

    /** Velocity per force in half a step: one value per row, or one run's worth if all are the same. */
    private double[] kicks = {};

    private boolean sameKicks;

    VelocityVerlet(Context context, Region region) {
        this.context = context;
        particles = region.particles();
        timeStep = context.timeStep();
        displacement = new Displacement(particles, context.dimensions());
        lanes = context.kernels().lanes();
    }

    @Override
    public void afterRebuild() {
        displacement.reset(context.skin() / 2);
        findAxes();
        int size = particles.size();
        sameKicks = particles.isUniform(Field.MASS) && particles.isUniform(Field.FIXED);
        int count = sameKicks ? Drift.RUN_LENGTH : size;
        kicks = Capacity.atLeast(kicks, count);
        for (int row = 0; row < count; row++) {
            kicks[row] = particles.get(Field.FIXED, row) != 0
                    ? 0
                    : 0.5 * timeStep / (context.units().inertia() * Field.inertia(particles.get(Field.MASS, row)));
        }
    }

    @Override
    public void initialIntegrate(long step, boolean kickOwed) {
        findArrays();
        double squaredTravel = 0;
        for (int from = 0; from < particles.size(); from += Drift.RUN_LENGTH) {
            int to = Math.min(particles.size(), from + Drift.RUN_LENGTH);
            squaredTravel = Math.max(squaredTravel, moveRun(from, to, kickOwed ? 1 : 0));
        }
        travel = Math.sqrt(squaredTravel);
        if (travel == Double.POSITIVE_INFINITY) {
            finishLongMoves();
        }
        displacement.add(travel);
    }

    @Override
    public void afterDeform(Box old) {
        displacement.deform(old, context.box());
        findAxes();
    }

    private void findAxes() {
        axes = context.box().axes().stream()
                .map(axis -> new Drift(axis, timeStep))
                .toArray(Drift[]::new);
    }

    /** Arrays are replaced whenever rows are added, which other parts may do. */
    private void findArrays() {
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis].position = particles.array(Field.POSITION.get(axis));
            axes[axis].velocity = particles.array(Field.VELOCITY.get(axis));
            axes[axis].force = particles.array(Field.FORCE.get(axis));
        }
    }

    @Override
    public double travel() {
        return travel;
    }

    @Override
    public double displacement() {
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
    private void finishLongMoves() {
        for (int axis = 0; axis < axes.length; axis++) {
            Axis along = context.box().axis(axis);
            Field image = Field.IMAGE.get(axis);
            for (int row = 0; row < particles.size() && along.isPeriodic(); row++) {
                double travel = axes[axis].velocity[row] * timeStep;
                if (Math.abs(travel) >= along.length()) {
                    double rest = travel % along.length();
                    axes[axis].position[row] += along.round(rest);
                    particles.set(image, row, particles.get(image, row) + Math.rint((travel - rest) / along.length()));
                }
            }
        }
    }

    @Override
    public void finalIntegrate() {
        findArrays();
        int mask = sameKicks ? 0 : -1;
        for (Drift axis : axes) {
            for (int row = 0, size = particles.size(); row < size; row++) {
                axis.velocity[row] = Math.fma(axis.force[row], kicks[row & mask], axis.velocity[row]);
            }
        }
    }
}
