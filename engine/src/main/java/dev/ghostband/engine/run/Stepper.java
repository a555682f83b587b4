package dev.ghostband.engine.run;

import static java.util.Objects.requireNonNull;

import dev.ghostband.config.Settings;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.engine.model.ModelSetup;
import dev.ghostband.engine.run.Agenda.Item;
import dev.ghostband.engine.scenario.Plan;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.model.Statistics;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.transport.cpu.Cpus;
import dev.ghostband.transport.rank.Courier;
import dev.ghostband.transport.team.Team;
import dev.ghostband.transport.team.Threads;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** A run that a program drives, and that writes nothing. Between its calls the regions' threads sleep. One caller at a time. */
public final class Stepper implements AutoCloseable {
    private final Semaphore ordered = new Semaphore(0);
    private final Semaphore answered = new Semaphore(0);
    private final List<Particles> parts;
    private final Team team;
    private final Thread driver;
    private volatile boolean interrupted;
    private Snapshot.Header header;
    private Optional<Statistics> statistics = Optional.empty();

    // The semaphores hand these from one side to the other.
    private long until;
    private Item item = Item.PAUSE;
    private @Nullable Observation answer;
    private @Nullable Throwable failure;

    public Stepper(Settings settings, ModelSetup setup, State state) {
        Cpus cpus = Cpus.ofProcess();
        Courier courier = new Courier(state.ranks());
        Plan plan = Plan.of(settings, setup, state, cpus.usable());
        List<Region> regions = plan.deal(state.particles(), courier);
        BadInputException.throwIfAny(plan.objection(regions, courier).stream().toList());
        plan.warnOfLikelyMistakes(settings);
        parts = regions.stream().map(Region::particles).toList();
        header = plan.header(state);
        team = plan.team(settings, regions.size(), cpus.usable(), courier);
        List<Worker> workers = Worker.forEach(regions, team, plan, header);
        Pinning pinning = new Pinning(settings, cpus);
        driver = new Thread(() -> drive(workers, pinning), "ghostband");
        // The regions' threads inherit this, so a program that forgets to close can still end.
        driver.setDaemon(true);
    }

    /** Starts the threads, and computes the first forces. */
    public void start() {
        driver.start();
        advance(0);
    }

    private void drive(List<Worker> workers, Pinning pinning) {
        Guide guide = new Obedient();
        try {
            team.run(place -> workers.get(place).name(), place -> {
                pinning.pin(place);
                workers.get(place).run(guide, false);
            });
        } catch (RuntimeException | Error fault) {
            failure = fault;
            answered.release();
        }
    }

    /** An interrupt ends it early, at a whole step, and stays set. */
    public void advance(long steps) {
        long goal = header.step() + Math.min(steps, Long.MAX_VALUE - header.step());
        statistics = steps > 0 ? Optional.empty() : statistics;
        header = obey(goal, Item.PAUSE).header();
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
            statistics = Optional.of(obey(header.step(), Item.STATISTICS).statistics());
        }
        return statistics.get();
    }

    /** Valid until the next step. */
    public Snapshot snapshot() {
        return new Snapshot(header, parts);
    }

    private Observation obey(long goal, Item then) {
        order(goal, then);
        try {
            answered.acquire();
        } catch (InterruptedException interrupt) {
            interrupted = true;
            team.alert();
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

    private final class Obedient implements Guide {
        private boolean busy;

        @Override
        public Agenda plan(long step) {
            if (!busy) {
                ordered.acquireUninterruptibly();
                busy = true;
            }
            return step < until && !interrupted ? new Agenda(Set.of(), until) : new Agenda(Set.of(item), step);
        }

        @Override
        public void deliver(Agenda agenda, Observation observation) {
            answer = observation;
            busy = false;
            answered.release();
        }
    }
}
