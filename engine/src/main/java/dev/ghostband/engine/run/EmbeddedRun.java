package dev.ghostband.engine.run;

import static java.util.Objects.requireNonNull;

import dev.ghostband.config.Settings;
import dev.ghostband.config.log.Log;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.engine.run.DueActions.Item;
import dev.ghostband.engine.scenario.Stage;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.physics.model.Model;
import dev.ghostband.physics.step.Report;
import dev.ghostband.physics.step.State;
import dev.ghostband.physics.step.Statistics;
import dev.ghostband.transport.cpu.Cpus;
import dev.ghostband.transport.team.Threads;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** A run that a program drives, and that writes nothing. Between its calls the regions' threads sleep. One caller at a time. */
public final class EmbeddedRun implements AutoCloseable {
    private final Semaphore ordered = new Semaphore(0);
    private final Semaphore answered = new Semaphore(0);
    private final Settings settings;
    private final Sessions sessions;
    private final Thread driver;
    private volatile boolean interrupted;
    private Snapshot.Header header;
    private Optional<Statistics> statistics = Optional.empty();

    // The semaphores hand these from one side to the other.
    private long until;
    private Item item = Item.PAUSE;
    private @Nullable Observation answer;
    private @Nullable Throwable failure;

    public EmbeddedRun(Settings settings, Model model, State state) {
        this.settings = settings;
        sessions = new Sessions(settings, model, state, false, Cpus.ofProcess(), state.ranks());
        BadInputException.throwIfAny(sessions.current().validateStart());
        sessions.warnOfLikelyMistakes();
        sessions.preview().reports().stream()
                .map(Report.File::name)
                .distinct()
                .forEach(name -> Log.warn(
                        "unused-settings", "measure." + name + ": has no effect in a program, which writes no files"));
        header = sessions.current().start();
        driver = new Thread(this::drive, "ghostband");
        // The regions' threads inherit this, so a program that forgets to close can still end.
        driver.setDaemon(true);
    }

    /** Starts the threads, and computes the first forces. */
    public void start() {
        driver.start();
        advance(0);
    }

    private void drive() {
        try {
            sessions.run(new CallerController());
        } catch (RuntimeException | Error fault) {
            failure = fault;
            answered.release();
        }
    }

    /** An interrupt ends it early, at a whole step, and stays set. */
    public void advance(long steps) {
        long goal = header.step() + Math.min(steps, Long.MAX_VALUE - header.step());
        statistics = steps > 0 ? Optional.empty() : statistics;
        header = stepAndWait(goal, Item.PAUSE).header();
        if (header.step() < goal) {
            throw new CancellationException("interrupted at step " + header.step());
        }
    }

    public Snapshot.Header header() {
        return header;
    }

    /** Kept until the next step, as a model may count from one row to the next. */
    public Statistics statistics() {
        if (statistics.isEmpty()) {
            statistics = Optional.of(stepAndWait(header.step(), Item.STATISTICS).statistics());
        }
        return statistics.get();
    }

    /** Valid until the next step. */
    public Snapshot snapshot() {
        return new Snapshot(header, sessions.current().particles());
    }

    private Observation stepAndWait(long goal, Item then) {
        order(goal, then);
        try {
            answered.acquire();
        } catch (InterruptedException interrupt) {
            interrupted = true;
            sessions.running().ifPresent(Session::alert);
            answered.acquireUninterruptibly();
            Thread.currentThread().interrupt();
        }
        Threads.rethrow(failure);
        return requireNonNull(answer);
    }

    /** Has the workers step up to the goal, and then see to the item. */
    private void order(long goal, Item then) {
        until = goal;
        item = then;
        interrupted = false;
        ordered.release();
    }

    /** The only call that may follow a fault. */
    @Override
    public void close() {
        order(0, Item.LAST);
        Threads.joinUninterruptibly(driver);
    }

    private final class CallerController implements Controller {
        private boolean busy;
        private boolean answering;
        private long tested;

        /** Past the end of the last stage, its physics goes on. */
        @Override
        public DueActions plan(long step, boolean stageIsOver) {
            if (!busy) {
                ordered.acquireUninterruptibly();
                busy = true;
            }
            Stage stage = sessions.current().stage();
            StepSchedule steps = StepSchedule.of(settings, sessions.current());
            boolean testing = stage.until().isPresent() && !stageIsOver;
            answering = false;
            if (testing && step > tested && steps.dueAt(step).contains(Item.STATISTICS)) {
                tested = step;
                return new DueActions(Set.of(Item.STATISTICS), step);
            }
            if (step >= until || interrupted) {
                answering = true;
                return new DueActions(Set.of(item), step);
            }
            if ((stageIsOver && !stage.isLast()) || sessions.current().isCramped()) {
                return new DueActions(Set.of(Item.HAND_OVER), step);
            }
            return new DueActions(
                    Set.of(),
                    Math.min(until, stageIsOver ? until : testing ? steps.nextAfter(step) : steps.endOfStage()));
        }

        @Override
        public void deliver(DueActions due, Observation observation) {
            if (answering) {
                answer = observation;
                busy = false;
                answered.release();
            }
        }
    }
}
