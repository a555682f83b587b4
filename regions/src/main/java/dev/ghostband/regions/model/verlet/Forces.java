package dev.ghostband.regions.model.verlet;

import dev.ghostband.regions.model.Tally;

/** One contribution to the forces on a crew's owned particles. Every method is collective. */
public interface Forces {
    /** Rows have changed and ghosts are new: search again. */
    default void regrouped() {}

    /** Adds to the particles' forces, which are zero for the first contribution. */
    void add(long step);

    default void tally(Tally tally) {}
}
