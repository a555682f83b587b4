package dev.ghostband.regions.model;

import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.transport.rank.Reduction;

/** Stops a run whose numbers have run away, naming the lowest id at fault. */
public final class BlowUpCheck {
    public static final int MAX_BOX_LENGTHS = 1000;

    private final Crew crew;
    private final World world;

    public BlowUpCheck(Crew crew, World world) {
        this.crew = crew;
        this.world = world;
    }

    /**
     * Checks the drift of this step, and returns {@link #longestStride}. A stride that fails here is longer than any
     * skin, so checking only before a search misses none.
     */
    public double checkStrides(long step) {
        double stride = longestStride();
        double shortest =
                world.box().axes().stream().mapToDouble(Axis::length).min().orElseThrow();
        boolean suspect = !(stride <= MAX_BOX_LENGTHS * shortest);
        failIfAny(
                step,
                suspect,
                this::isRunaway,
                "moves over " + MAX_BOX_LENGTHS + " box lengths in a step, or its speed is not finite");
        return stride;
    }

    /** How far this crew's fastest particle moves in a step; infinite if a velocity is not finite. */
    public double longestStride() {
        double longest = 0;
        for (Region region : crew.regions()) {
            longest = Math.max(longest, greatestSquaredSpeed(region.particles()));
        }
        return Math.sqrt(longest) * world.timeStep();
    }

    private double greatestSquaredSpeed(Particles particles) {
        boolean flat = world.box().dimensions() == 2;
        double[] x = particles.column(Field.VELOCITY.get(0));
        double[] y = particles.column(Field.VELOCITY.get(1));
        double[] z = particles.column(Field.VELOCITY.get(flat ? 1 : 2));
        double greatest = 0;
        for (int row = 0, size = particles.size(); row < size; row++) {
            double squared = x[row] * x[row] + y[row] * y[row] + (flat ? 0 : z[row] * z[row]);
            if (!(squared <= greatest)) {
                greatest = Double.isNaN(squared) ? Double.POSITIVE_INFINITY : squared;
            }
        }
        return greatest;
    }

    private boolean isRunaway(Particles particles, int row) {
        for (int axis = 0; axis < world.box().dimensions(); axis++) {
            double stride = particles.get(Field.VELOCITY.get(axis), row) * world.timeStep();
            if (!(Math.abs(stride) <= MAX_BOX_LENGTHS * world.box().axis(axis).length())) {
                return true;
            }
        }
        return false;
    }

    /** Checks the whole state, before it is written anywhere. */
    public void checkFinite(long step) {
        boolean suspect = crew.regions().stream().anyMatch(region -> !isFinite(region.particles()));
        failIfAny(step, suspect, BlowUpCheck::isNotFinite, "has a force, speed or position that is not finite");
    }

    private static boolean isFinite(Particles particles) {
        for (Field field : particles.schema().fields()) {
            boolean finite = particles.isUniform(field)
                    ? Double.isFinite(particles.get(field, 0))
                    : isFinite(particles.column(field), particles.size());
            if (!finite) {
                return false;
            }
        }
        return true;
    }

    private static boolean isFinite(double[] values, int count) {
        for (int row = 0; row < count; row++) {
            if (!Double.isFinite(values[row])) {
                return false;
            }
        }
        return true;
    }

    private static boolean isNotFinite(Particles particles, int row) {
        return particles.schema().fields().stream().anyMatch(field -> !Double.isFinite(particles.get(field, row)));
    }

    private interface Fault {
        boolean test(Particles particles, int row);
    }

    /** Looks for the fault only if this crew is {@code suspect}, but always takes part in the reduction. */
    private void failIfAny(long step, boolean suspect, Fault fault, String what) {
        long[] lowestAndClean = {Long.MAX_VALUE, 1};
        for (Region region : crew.regions()) {
            Particles particles = region.particles();
            for (int row = 0; suspect && row < particles.size(); row++) {
                if (fault.test(particles, row)) {
                    lowestAndClean[0] = Math.min(lowestAndClean[0], particles.id(row));
                    lowestAndClean[1] = 0;
                }
            }
        }
        if (crew.reduce(Reduction.MIN, lowestAndClean)[1] == 0) {
            throw new BlowUpException(step, "particle " + lowestAndClean[0] + " " + what);
        }
    }
}
