package dev.ghostband.regions.model.verlet;

import dev.ghostband.regions.model.Tally;

/** One contribution to the forces on a crew's owned particles. Every method is collective. */
public interface Forces {
    /** Hands back to the particles any state that is kept beside them, before they are moved or read. */
    default void release() {}

    /** Gives half a step's kick to whatever the model integrates beside velocity; {@code twice} if the last step's is owed. */
    default void halfKick(boolean twice) {}

    /** Rows have changed and ghosts are new: search again. */
    default void regrouped() {}

    /** Adds to the particles' forces, which are zero for the first contribution. */
    void add(long step);

    default void tally(Tally tally) {}
}
