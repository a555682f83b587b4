package dev.ghostband.physics.step;

import dev.ghostband.regions.particle.Particles;

/**
 * A force term that finishes one region's rows in their order, and can lead a {@link Sweep}. The stepper puts it off until it knows who
 * will read the step, so it need keep no more than that.
 */
public interface SweptTerm extends ForceTerm {
    /** Who reads a step's forces, besides the integrators. */
    enum Reader {
        NOBODY,

        /** A modifier, through a tally for {@link Tally.Extra#FEEDBACK}. */
        FEEDBACK,

        /** The statistics and the measures, and perhaps a modifier too. */
        OUTPUT
    }

    Particles particles();

    /** Moves the tile over all rows, and at each place adds its forces and runs {@code finished}. That may move the tile's particles. */
    void sweep(long step, Reader reader, Tile tile, Runnable finished);

    default void addForces(long step, Reader reader) {
        sweep(step, reader, Tile.whole(particles()), () -> {});
    }

    @Override
    default void addForces(long step) {
        addForces(step, Reader.OUTPUT);
    }
}
