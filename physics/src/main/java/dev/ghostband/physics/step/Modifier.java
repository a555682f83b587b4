package dev.ghostband.physics.step;

import dev.ghostband.regions.space.Box;
import java.util.function.Supplier;

/** Changes particles at a named point of the step, like a fix of LAMMPS. What it does must depend on the step, and never on a rebuild. */
public interface Modifier extends Part {
    /** Just after the drift, before ghosts are sent. No particle has moved farther than {@code displacement} since the rebuild. */
    default void afterDrift(long step, double displacement) {}

    /** Just after {@link #afterDrift}: the box as it is to be from now on. The same in every thread. */
    default Box deform(long step, Box box) {
        return box;
    }

    /** Whether it wants {@link #endOfStep} at this step, which costs a pass over the velocities; the same in every thread. */
    default boolean actsAtEndOf(long step) {
        return false;
    }

    /** Whether {@link #endOfStep} will ask for the statistics at this step, so that the forces' pass can sum them. */
    default boolean readsAtEndOf(long step) {
        return actsAtEndOf(step);
    }

    /** After the second half kick. {@code statistics} is collective, and tallies the state as it then is, for {@link Tally.Extra#FEEDBACK}. */
    default void endOfStep(long step, Supplier<Statistics> statistics) {}

    /** Whether {@link #endOfStep} might bring the stage to its end. No step's forces are then put off, and a term may be tallied without notice. */
    default boolean mayEndStage() {
        return false;
    }

    /** Whether it has brought the stage to its end; the same in every thread. */
    default boolean hasEndedStage() {
        return false;
    }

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
