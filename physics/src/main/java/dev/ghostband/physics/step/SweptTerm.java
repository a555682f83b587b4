package dev.ghostband.physics.step;

import dev.ghostband.regions.particle.Particles;

/**
 * A force term that finishes one region's rows in their order, and can lead a {@link Sweep}. The stepper calls {@link #addForces} only when
 * the step is to be read, so only that need keep what the statistics want.
 */
public interface SweptTerm extends ForceTerm {
    Particles particles();

    /** Moves the tile over all rows, and at each place adds its forces and runs {@code finished}. That may move the tile's particles. */
    void sweep(long step, Tile tile, Runnable finished);
}
