package dev.ghostband.engine.keys;

import dev.ghostband.config.Key;
import dev.ghostband.config.Scope;
import dev.ghostband.config.Types;
import java.time.Duration;
import java.util.Optional;

/** The keys that stop a run by the clock. */
public final class StopKeys {
    public static final Key<Optional<Duration>> TIME_LIMIT = Key.of(
                    "time.limit",
                    Types.DURATION.or("none"),
                    "none",
                    "Stops cleanly this long after the process started, such as `23h50m`.")
            .in(Scope.OPERATION);

    public static final Key<Optional<Duration>> TIME_GRACE = Key.of(
                    "time.grace",
                    Types.DURATION.or("forever"),
                    "5s",
                    "How long a signal waits for the step in progress. After that the run ends without a new checkpoint. `time.limit` waits for as long as it takes, unless this is given.")
            .in(Scope.OPERATION);

    private StopKeys() {}
}
