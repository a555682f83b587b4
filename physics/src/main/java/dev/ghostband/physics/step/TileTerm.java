package dev.ghostband.physics.step;

import dev.ghostband.regions.particle.Particles;

/** A force on one region's particles that each feels by itself, so that it can join a {@link Sweep}. */
public interface TileTerm extends ForceTerm {
    Particles particles();

    void addForces(long step, Tile tile);

    @Override
    default void addForces(long step) {
        addForces(step, Tile.whole(particles()));
    }
}
