package dev.ghostband.engine.run;

import dev.ghostband.engine.state.Snapshot;

/** What the workers of one rank consult between steps. Unless noted, a call runs while all of them wait. */
interface Guide {
    /** Collective over ranks. */
    Agenda plan(long step);

    /** Called by each region's own thread, between planning and delivering a snapshot; {@code place} counts this rank's regions. */
    default void copy(int place) {}

    /** Collective over ranks. */
    void deliver(Agenda agenda, Observation observation);

    /** From any thread: whether something other than the count of steps wants the workers to meet. */
    default boolean wantsMeeting() {
        return false;
    }

    /** Collective over ranks. Saves the last state, once the workers have ended. */
    default void finish(Snapshot.Header header) {}
}
