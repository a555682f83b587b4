package dev.ghostband.physics.step;

/** A force term that the stepper puts off until it knows who will read the step. It then computes what they need in the same pass, and no more. */
public interface DeferredTerm extends ForceTerm {
    /** Who reads a step's forces, besides the integrators. */
    enum Reader {
        NOBODY,

        /** A modifier, through a tally for {@link Tally.Extra#FEEDBACK}. */
        FEEDBACK,

        /** The statistics and the measures, and perhaps a modifier too. */
        OUTPUT
    }

    void addForces(long step, Reader reader);

    /** The same, for the first term. All forces are zero then, so a term may save a pass over them by summing in place. */
    default void addFirstForces(long step, Reader reader) {
        addForces(step, reader);
    }

    @Override
    default void addForces(long step) {
        addForces(step, Reader.OUTPUT);
    }
}
