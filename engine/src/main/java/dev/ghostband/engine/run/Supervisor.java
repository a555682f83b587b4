package dev.ghostband.engine.run;

import dev.ghostband.engine.log.Pace;
import dev.ghostband.regions.domain.Phase;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Looks in on the threads by the clock: asks them to pause when the controller wants that, warns of a stall, and tells the pace. */
final class Supervisor {
    private final Sessions sessions;
    private final boolean leads;

    // Only the ticker's thread touches these.
    private @Nullable Watchdog watchdog;
    private long watchedSince = -1;

    Supervisor(Sessions sessions, boolean leads) {
        this.sessions = sessions;
        this.leads = leads;
    }

    void start(Ticker ticker, Controller controller, RateMeter meter, Consumer<Pace> paceListener) {
        ticker.every(
                Duration.ofMillis(50),
                () -> sessions.running()
                        .filter(session -> controller.wantsPause())
                        .ifPresent(Session::alert));
        // A rank that only waits has nothing to add to the warning of the one that it waits for.
        ticker.every(
                Duration.ofMillis(500),
                () -> sessions.running()
                        .flatMap(session -> watchdogOf(session).check())
                        .filter(stall ->
                                leads || !List.of(Phase.WAITING, Phase.OUTPUT).contains(stall.phase()))
                        .ifPresent(Watchdog.Stall::log));
        ticker.every(
                Duration.ofMillis(250),
                () -> sessions.running()
                        .ifPresent(session -> paceListener.accept(meter.read(
                                session, System.nanoTime(), watchdogOf(session).isStalled()))));
    }

    private Watchdog watchdogOf(Session session) {
        long since = session.start().step() + session.stage().number();
        if (watchdog == null || since != watchedSince) {
            watchedSince = since;
            watchdog = new Watchdog(session.workers(), System::nanoTime);
        }
        return watchdog;
    }
}
