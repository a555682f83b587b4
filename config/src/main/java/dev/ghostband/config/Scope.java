package dev.ghostband.config;

/** What changing a key's value does to a run. */
public enum Scope {
    /** Changes the particles' bits, so a run cannot resume across the change. */
    PHYSICS,
    /** Changes how the run is carried out; takes effect at the next start. */
    OPERATION,
    /** Like {@link #OPERATION}, and takes effect in a running server. */
    LIVE
}
