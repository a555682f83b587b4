package dev.ghostband.physics.step;

/** Changes particles at a named point of the step, like a fix of LAMMPS. What it does must depend on the step, and never on a rebuild. */
public interface Modifier extends Part {
    /** Just after the drift, before ghosts are sent. No particle has moved farther than {@code displacement} since the rebuild. */
    default void afterDrift(long step, double displacement) {}

    /** Whether it might add or remove particles at this step; the same in every thread. */
    default boolean mayAddOrRemove(long step) {
        return false;
    }

    /** Whether it has particles to add or remove in this thread at this step, which forces a rebuild. Not collective. */
    default boolean wantsToAddOrRemove(long step) {
        return false;
    }

    /** Just before each rebuild. It must do nothing unless some thread {@link #wantsToAddOrRemove wanted to}. */
    default void addOrRemove(long step) {}
}
