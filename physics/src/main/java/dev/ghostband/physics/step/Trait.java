package dev.ghostband.physics.step;

/** A fact about a run that one feature states, so that other features, generators and readers can suit themselves to it without naming that feature. */
public enum Trait {
    /** The radius is only drawn, or says nothing about the mass. */
    POINT_MASSES,
    /** They are atoms or beads under a potential, so they have a temperature, minima, and may be in any units. */
    ATOMS,

    /** The stage seeks a minimum in place of moving in time, and ends there. */
    MINIMIZES,

    /** A data file's {@code Pair Coeffs} may be used. */
    PAIR_COEFFICIENTS,

    /** The energy is no sum over pairs. */
    MANY_BODY,

    /** A key lists one value for each type, so the types need an order. */
    ORDERS_TYPES,

    /** Particles do not act on each other, so nothing that a file says about their interactions matters. */
    FREE_FLIGHT,

    /** A friction slows the particles, which the user has not chosen by name. */
    FRICTION_BY_DEFAULT,

    /** Spheres that overlap push each other apart. */
    SOFT_SPHERES,
    /** Spheres may not overlap. */
    HARD_SPHERES,
    /** Bodies attract each other. */
    SELF_GRAVITY,
    /** A particle may have no mass. Its force field then holds its acceleration. */
    MASSLESS,
    /** Particles feel shapes and meshes, and walls that move. */
    RIGID_WALLS,
    /** Something reads the whole force of each contact, or the stress. */
    FORCES_OBSERVED
}
