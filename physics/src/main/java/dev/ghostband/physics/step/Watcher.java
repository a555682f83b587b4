package dev.ghostband.physics.step;

import dev.ghostband.config.log.Log;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;

/** Looks at the statistics while a run goes on, and warns of what is amiss. One thread of one rank calls it. */
@FunctionalInterface
public interface Watcher {
    void look(long step, Statistics statistics);

    /** Logs the first message that {@code finding} gives for a step and its statistics. */
    static Watcher once(String event, BiFunction<Long, Statistics, Optional<String>> finding) {
        AtomicBoolean warned = new AtomicBoolean();
        return (step, statistics) -> finding.apply(step, statistics)
                .filter(message -> !warned.getAndSet(true))
                .ifPresent(message -> Log.warn(event, message));
    }
}
