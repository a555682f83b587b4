package dev.ghostband.engine.run;

import static java.util.Objects.requireNonNull;

import dev.ghostband.config.Settings;
import dev.ghostband.engine.run.DueActions.Item;
import dev.ghostband.physics.step.Clock;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.transport.team.Threads;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The controller of a run that a program drives. It has the workers carry out one order at a time, and between orders they sleep. */
final class ProgramController implements Controller {
    /** The workers look in this often at least, for a grid that sources have outgrown. */
    private static final long LONGEST_STRETCH = 1000;

    private static final long MILLISECONDS_BETWEEN_LOOKS = 50;

    /** What else ends an order before its goal. */
    enum Stop {
        NOTHING,
        END_OF_STAGE,
        END_OF_LAST_STAGE;

        /** While the workers wait. A stage that was over before the order {@code moved} the run gives way to the next. */
        boolean holds(Session session, boolean moved) {
            return this != NOTHING
                    && session.isStageOver()
                    && (session.stage().isLast() || (this == END_OF_STAGE && moved));
        }
    }

    /** Step from {@code from} up to {@code goal}, and then see to the item. */
    private record Order(long from, long goal, Stop stop, Item item) {}

    private final Settings settings;
    private final Sessions sessions;
    private final ProgramOutput output;
    private final Consumer<Observation> listener;
    private final Semaphore ordered = new Semaphore(0);
    private final Semaphore answered = new Semaphore(0);
    private final Thread driver = new Thread(this::drive, "ghostband");
    private volatile boolean interrupted;

    // The semaphores hand these from one side to the other.
    private Order order = new Order(0, 0, Stop.NOTHING, Item.PAUSE);
    private @Nullable Observation answer;
    private @Nullable Throwable failure;

    // Only the workers' calls touch these.
    private StepSchedule schedule = new StepSchedule(0, 0, List.of(), 0);
    private Progress progress;
    private long written;
    private boolean wasOver;
    private boolean busy;
    private boolean answering;

    /**
     * Starts the threads.
     *
     * @param written the last step whose row, frame and measures have been seen to
     * @param listener is told of each observation, while the workers wait
     */
    ProgramController(
            Settings settings, Sessions sessions, long written, ProgramOutput output, Consumer<Observation> listener) {
        this.settings = settings;
        this.sessions = sessions;
        this.written = written;
        this.output = output;
        this.listener = listener;
        progress = new Progress(sessions.current());
        // The regions' threads inherit this, so a program that forgets to close can still end.
        driver.setDaemon(true);
        driver.start();
    }

    private void drive() {
        try {
            sessions.run(this);
        } catch (RuntimeException | Error fault) {
            failure = fault;
            answered.release();
        }
    }

    /** Between orders. */
    Session session() {
        return sessions.current();
    }

    /** Whether rows of the statistics are taken at their interval, whether or not the program asks. */
    boolean takesRows() {
        return output.isWritten() || session().stage().until().isPresent();
    }

    /** An interrupt ends it early, at a whole step, and stays set. */
    Observation step(long from, long goal, Stop stop) {
        return carryOut(new Order(from, goal, stop, Item.PAUSE));
    }

    /** Takes no step. */
    Observation observe(Item item) {
        return carryOut(new Order(0, 0, Stop.NOTHING, item));
    }

    private Observation carryOut(Order next) {
        give(next);
        try {
            while (!answered.tryAcquire(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
                if (output.wantsPause() || output.mustStop()) {
                    sessions.running().ifPresent(Session::alert);
                }
            }
        } catch (InterruptedException interrupt) {
            interrupted = true;
            sessions.running().ifPresent(Session::alert);
            answered.acquireUninterruptibly();
            Thread.currentThread().interrupt();
        }
        Threads.rethrow(failure);
        return requireNonNull(answer);
    }

    private void give(Order next) {
        order = next;
        interrupted = false;
        ordered.release();
    }

    /** Ends the threads; the only call that may follow a fault. Returns whether they ended at a whole step. */
    boolean end() {
        give(new Order(0, 0, Stop.NOTHING, Item.LAST));
        Threads.joinUninterruptibly(driver);
        return failure == null;
    }

    @Override
    public void begin(Session session) {
        StepSchedule all = StepSchedule.of(settings, session);
        schedule = new StepSchedule(
                takesRows() ? all.statisticsEvery() : 0,
                output.isWritten() ? all.framesEvery() : 0,
                all.sampling(),
                Clock.ENDLESS);
        progress = new Progress(session);
        wasOver = session.isStageOver();
        output.begin(session);
    }

    @Override
    public DueActions plan(long step, boolean stageIsOver) {
        if (!busy) {
            ordered.acquireUninterruptibly();
            busy = true;
        }
        Set<Item> items = step > written ? outputAt(step) : Set.of();
        written = step;
        wasOver = stageIsOver;
        answering = items.isEmpty() && (isCarriedOut(step) || interrupted || output.mustStop());
        DueActions due = answering
                ? new DueActions(Set.of(order.item()), step)
                : items.isEmpty() ? goOn(step, stageIsOver) : new DueActions(items, step);
        if (due.needsSnapshot()) {
            output.awaitRoom();
        }
        return due;
    }

    private Set<Item> outputAt(long step) {
        Set<Item> items = schedule.dueAt(step);
        if (!takesRows()) {
            items.remove(Item.STATISTICS);
        } else if (session().hasEndedStage() && !wasOver) {
            items.add(Item.STATISTICS);
        }
        if (step > session().start().step() && output.takeCheckpoint(step)) {
            items.add(Item.CHECKPOINT);
        }
        return items;
    }

    private boolean isCarriedOut(long step) {
        return step >= order.goal() || order.stop().holds(session(), step > order.from());
    }

    /** Past the end of the last stage, its physics goes on. */
    private DueActions goOn(long step, boolean stageIsOver) {
        Session session = session();
        if (stageIsOver && !session.stage().isLast()) {
            return new DueActions(
                    output.isWritten() ? Set.of(Item.HAND_OVER, Item.CHECKPOINT) : Set.of(Item.HAND_OVER), step);
        }
        if (session.isCramped()
                || session.isOutgrownBy(
                        session.particles().stream().mapToLong(Particles::size).sum())) {
            return new DueActions(Set.of(Item.HAND_OVER), step);
        }
        long endOfStage =
                stageIsOver ? Clock.ENDLESS : session.plan().world().clock().lastStep();
        return new DueActions(
                Set.of(),
                LongStream.of(
                                order.goal(),
                                endOfStage,
                                schedule.nextAfter(step),
                                output.nextCheckpoint(step),
                                step + LONGEST_STRETCH)
                        .min()
                        .orElseThrow());
    }

    @Override
    public void copy(int place) {
        output.copy(place);
    }

    @Override
    public void deliver(DueActions due, Observation observation) {
        if (due.needsTally()) {
            progress.watch(observation.header().step(), observation.statistics());
        }
        listener.accept(observation);
        output.record(due, observation);
        if (answering) {
            answer = observation;
            busy = false;
            answered.release();
        }
    }
}
