package dev.ghostband.engine.run;

import dev.ghostband.config.Settings;
import dev.ghostband.engine.scenario.Preview;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.physics.step.State;

/** What a run that a program drives writes. Unless noted, it is called as a {@link Controller} is. */
interface ProgramOutput extends AutoCloseable {
    ProgramOutput NONE = new ProgramOutput() {};

    /** Whether it wants rows and frames. */
    default boolean isWritten() {
        return false;
    }

    default void begin(Session session) {}

    /** Whether a checkpoint is due at this step; if so, its interval starts again. */
    default boolean takeCheckpoint(long step) {
        return false;
    }

    default long nextCheckpoint(long step) {
        return Long.MAX_VALUE;
    }

    /** From any thread: whether the clock has made a checkpoint due. */
    default boolean wantsPause() {
        return false;
    }

    /** From any thread: whether writing has failed, so that the run must {@link #finish}, which says why. */
    default boolean mustStop() {
        return false;
    }

    default void awaitRoom() {}

    default void copy(int place) {}

    default void record(DueActions due, Observation observation) {}

    /** While the workers wait: goes on with other settings, from this state. If it refuses them, nothing has changed. */
    default void change(Settings settings, State state, Preview preview) {}

    /** While the workers wait: returns when all that is due has been written. */
    default void flush() {}

    /** Saves the last state, once the workers have ended. */
    default void finish(Snapshot.Header header) {}

    @Override
    default void close() {}
}
