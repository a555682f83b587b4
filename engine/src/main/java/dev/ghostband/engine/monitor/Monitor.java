package dev.ghostband.engine.monitor;

import dev.ghostband.engine.keys.MonitorKeys;
import dev.ghostband.engine.log.Pace;
import dev.ghostband.engine.picture.Scenery;
import dev.ghostband.engine.scenario.Scenario;

/** What a run tells those who watch it. No call waits for a client. */
public interface Monitor extends AutoCloseable {
    Monitor NONE = new Monitor() {};

    /** Starts the server, if the settings ask for one. */
    static Monitor of(Scenario scenario) {
        return scenario.settings().get(MonitorKeys.MONITOR_PORT).isPresent() ? new LiveMonitor(scenario) : NONE;
    }

    /** Logs where it can be reached. This process begins at {@code firstStep}. */
    default void announce(long firstStep, boolean resumed) {}

    default boolean wantsFigures() {
        return false;
    }

    default boolean wantsPicture() {
        return false;
    }

    default boolean wantsChains() {
        return false;
    }

    /** Whether a page is open, which would like a last picture. */
    default boolean isWatched() {
        return false;
    }

    default void pace(Pace pace) {}

    /** {@code costNanos} is how long the run was held up for these. */
    default void figures(Figures figures, long costNanos) {}

    default void picture(View view, Scenery scenery, long costNanos) {}

    default void checkpointed(long step) {}

    /** The run has reached its end or was stopped, and has saved itself. To be closed without this is to have failed. */
    default void finished(long step, boolean completed) {}

    default void failed(String reason) {}

    @Override
    default void close() {}
}
