package dev.ghostband.engine.generate;

/** What a model makes of a particle's radius. */
public enum Contact {
    /** Particles are points. */
    NONE,

    /** Spheres that overlap push each other apart. */
    SOFT,

    /** Spheres may not overlap. */
    HARD
}
