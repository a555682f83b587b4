package dev.ghostband.engine.run;

import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.config.log.Log;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.engine.checkpoint.Checkpoint;
import dev.ghostband.engine.keys.LayoutKeys;
import dev.ghostband.engine.log.Pace;
import dev.ghostband.engine.monitor.Monitor;
import dev.ghostband.engine.output.Destination;
import dev.ghostband.engine.output.OutputFolder;
import dev.ghostband.engine.output.OutputThread;
import dev.ghostband.engine.output.Outputs;
import dev.ghostband.engine.scenario.MemoryEstimate;
import dev.ghostband.engine.scenario.Plan;
import dev.ghostband.engine.scenario.Scenario;
import dev.ghostband.physics.model.Models;
import dev.ghostband.regions.domain.Phase;
import dev.ghostband.transport.rank.Courier;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Runs a scenario in its output folder, until it ends or is asked to stop. Every rank does so together, and rank 0 writes. */
public final class Run {
    private final Scenario scenario;
    private final Settings settings;
    private final Host host;
    private final Courier courier;
    private final long began = System.nanoTime();
    private final StopDeadline deadline;

    /** How a run ended. */
    public record Outcome(long step, long particles, double imbalance, String digest) {}

    private record Ready(Session session, Checkpoint.Context context) {}

    public Run(Scenario scenario, Host host) {
        this.scenario = scenario;
        this.host = host;
        settings = scenario.settings();
        courier = new Courier(host.ranks());
        deadline = new StopDeadline(settings, host.stopRequested(), began);
    }

    /** Resumes if the folder has a checkpoint, unless {@code fresh}. Nothing is changed until all has been checked. */
    public Outcome execute(boolean fresh) {
        return deadline.await(() -> executeHere(fresh));
    }

    private Outcome executeHere(boolean fresh) {
        // Loading the native binding overlaps reading the particles.
        CompletableFuture<Boolean> pinned = CompletableFuture.supplyAsync(
                () -> settings.get(LayoutKeys.REGIONS_PIN) && host.cpus().canPin());
        try (OutputFolder folder = new OutputFolder(scenario.outputFolder())) {
            onLeader(folder::lockIfUsed);
            try (Monitor monitor =
                    SetupRanks.setUp(host.ranks(), ranks -> ranks.leads() ? Monitor.of(scenario) : Monitor.NONE)) {
                return execute(prepare(folder, fresh), folder, monitor, pinned::join);
            }
        }
    }

    private Outcome execute(Ready ready, OutputFolder folder, Monitor monitor, BooleanSupplier pinned) {
        Session session = ready.session();
        try (Outputs outputs = new Outputs(folder, host.disk(), settings, ready.context())) {
            onLeader(() -> {
                outputs.verify(settings, session.checkpointStep());
                folder.take();
                host.log().alsoWriteTo(folder.resolve(OutputFolder.LOG));
                outputs.cutBack(session.checkpointStep());
                announce(session, pinned.getAsBoolean());
                monitor.announce(session.start().step());
            });
            host.log().admitOwnWarnings();
            session.plan().warnOfLayout(host.cpus().usable(), host.ranks());
            Outcome outcome = host.ranks().leads() ? finish(lead(ready, folder, outputs, monitor)) : follow(session);
            monitor.finished(outcome.step());
            return outcome;
        }
    }

    private void onLeader(Runnable work) {
        SetupRanks.setUp(host.ranks(), ranks -> {
            if (ranks.leads()) {
                work.run();
            }
            return ranks;
        });
    }

    private Ready prepare(OutputFolder folder, boolean fresh) {
        Ready ready = SetupRanks.setUp(host.ranks(), ranks -> {
            try {
                Start start = Start.of(settings, folder, fresh, ranks);
                return new Ready(
                        new Session(
                                settings,
                                Models.chosen(settings),
                                start.state(),
                                start.resumed(),
                                host.cpus(),
                                courier),
                        start.context());
            } catch (OutOfMemoryError full) {
                throw new BadInputException("the particles do not fit into memory: " + MemoryEstimate.heapAdvice());
            }
        });
        List<String> problems = ready.session().validateStart();
        onLeader(() -> BadInputException.throwIfAny(problems));
        return ready;
    }

    private Outcome lead(Ready ready, OutputFolder folder, Outputs outputs, Monitor monitor) {
        Session session = ready.session();
        try (Destination destination = new Destination(
                        folder,
                        outputs,
                        rescue -> new Outputs(rescue, host.disk(), settings, ready.context()),
                        host.log());
                OutputThread thread = new OutputThread();
                Ticker ticker = new Ticker()) {
            deadline.waitWhile(thread::isBusy);
            Recorder recorder = new Recorder(
                    destination, thread, session.particles(), session.plan().memory(), host.ranks(), monitor);
            LeaderController leader = new LeaderController(
                    settings,
                    host,
                    began,
                    session.start(),
                    session.isResumed(),
                    recorder,
                    new Progress(settings, session.plan().physics()),
                    monitor);
            ticker.every(
                    Duration.ofMillis(250),
                    new LiveSettings(
                                    scenario,
                                    edited -> outputs.verifyFrames(edited, session.checkpointStep()),
                                    leader::update)::poll);
            ticker.every(Duration.ofMillis(250), destination::check);
            return step(session, leader, ticker, pace -> {
                monitor.pace(pace);
                host.log().showPace(pace);
            });
        } finally {
            host.log().hidePace();
        }
    }

    private Outcome follow(Session session) {
        try (Ticker ticker = new Ticker()) {
            return step(session, new FollowerController(host, session.particles()), ticker, pace -> {});
        }
    }

    private Outcome step(Session session, Controller controller, Ticker ticker, Consumer<Pace> paceListener) {
        List<Worker> workers = session.workers();
        ticker.every(Duration.ofMillis(50), () -> {
            if (controller.wantsPause()) {
                session.alert();
            }
        });
        Watchdog watchdog = new Watchdog(workers, System::nanoTime);
        // A rank that only waits has nothing to add to the warning of the one that it waits for.
        ticker.every(
                Duration.ofMillis(500),
                () -> watchdog.check()
                        .filter(stall -> host.ranks().leads()
                                || !List.of(Phase.WAITING, Phase.OUTPUT).contains(stall.phase()))
                        .ifPresent(Watchdog.Stall::log));
        RateMeter meter = new RateMeter(settings, began);
        ticker.every(
                Duration.ofMillis(250),
                () -> paceListener.accept(meter.read(workers.get(0).step(), System.nanoTime(), watchdog.isStalled())));
        session.run(deadline.holdingOff(controller));
        ticker.close();
        controller.finish(workers.get(0).header());
        return workers.get(0).outcome();
    }

    private void announce(Session session, boolean pinned) {
        Plan plan = session.plan();
        Log.info("started")
                .with("particles", session.particleCount())
                .with("model", settings.get(Models.MODEL))
                .with("regions", plan.grid().toString())
                .with("cpus", host.cpus().usable())
                .with("pinned", pinned)
                .with("kernels", Types.spell(plan.tuning().kernels()))
                .with("lanes", plan.tuning().kernels().lanes())
                .with("ranks", host.ranks().size())
                .with("output", scenario.outputFolder().toString())
                .write();
        if (session.isResumed()) {
            Log.info("resumed").with("step", session.start().step()).write();
        }
        plan.warnOfLikelyMistakes(settings);
    }

    private Outcome finish(Outcome outcome) {
        Log.info("finished")
                .with("step", outcome.step())
                .with("particles", outcome.particles())
                .with("seconds", (System.nanoTime() - began) * 1e-9, 2)
                .with("imbalance", outcome.imbalance(), 2)
                .with("digest", outcome.digest())
                .write();
        return outcome;
    }
}
