package dev.ghostband.engine.run;

import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.engine.checkpoint.Checkpoint;
import dev.ghostband.engine.log.Log;
import dev.ghostband.engine.log.Pace;
import dev.ghostband.engine.model.Models;
import dev.ghostband.engine.monitor.Monitor;
import dev.ghostband.engine.output.Destination;
import dev.ghostband.engine.output.OutputFolder;
import dev.ghostband.engine.output.OutputThread;
import dev.ghostband.engine.output.Outputs;
import dev.ghostband.engine.scenario.MemoryEstimate;
import dev.ghostband.engine.scenario.Plan;
import dev.ghostband.engine.scenario.Scenario;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.crew.Phase;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.transport.rank.Courier;
import dev.ghostband.transport.team.Team;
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

    /** A start with its particles dealt out to regions, so that the table that they came in can be collected. */
    private record Ready(
            Plan plan,
            Snapshot.Header header,
            long particles,
            List<Region> regions,
            Checkpoint.Context context,
            boolean resumed) {
        /** -1 for a new run. */
        long checkpointStep() {
            return resumed ? header.step() : -1;
        }

        List<Particles> parts() {
            return regions.stream().map(Region::particles).toList();
        }
    }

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
                () -> settings.get(Keys.REGIONS_PIN) && host.cpus().canPin());
        try (OutputFolder folder = new OutputFolder(scenario.outputFolder())) {
            onLeader(folder::lockIfUsed);
            try (Monitor monitor =
                    Guarded.setUp(host.ranks(), ranks -> ranks.leads() ? Monitor.of(scenario) : Monitor.NONE)) {
                return execute(prepare(folder, fresh), folder, monitor, pinned::join);
            }
        }
    }

    private Outcome execute(Ready ready, OutputFolder folder, Monitor monitor, BooleanSupplier pinned) {
        try (Outputs outputs = new Outputs(folder, host.disk(), settings, ready.context())) {
            onLeader(() -> {
                outputs.verify(settings, ready.checkpointStep());
                folder.take();
                host.log().alsoWriteTo(folder.resolve(OutputFolder.LOG));
                outputs.cutBack(ready.checkpointStep());
                announce(ready, pinned.getAsBoolean());
                monitor.announce();
            });
            host.log().admitOwnWarnings();
            ready.plan().warnOfLayout(host.cpus().usable(), host.ranks());
            Outcome outcome = host.ranks().leads() ? finish(lead(ready, folder, outputs, monitor)) : follow(ready);
            monitor.finished(outcome.step());
            return outcome;
        }
    }

    private void onLeader(Runnable work) {
        Guarded.setUp(host.ranks(), ranks -> {
            if (ranks.leads()) {
                work.run();
            }
            return ranks;
        });
    }

    private Ready prepare(OutputFolder folder, boolean fresh) {
        Ready ready = Guarded.setUp(host.ranks(), ranks -> {
            try {
                Start start = Start.of(settings, folder, fresh, ranks);
                State state = start.state();
                Plan plan = Plan.of(settings, state, host.cpus().usable());
                return new Ready(
                        plan,
                        plan.header(state),
                        state.count(),
                        plan.deal(state.particles(), courier),
                        start.context(),
                        start.resumed());
            } catch (OutOfMemoryError full) {
                throw new BadInputException("the particles do not fit into memory: " + MemoryEstimate.heapAdvice());
            }
        });
        if (!ready.resumed()) {
            List<String> objections =
                    ready.plan().objection(ready.regions(), courier).stream().toList();
            onLeader(() -> BadInputException.throwIfAny(objections));
        }
        return ready;
    }

    private Outcome lead(Ready ready, OutputFolder folder, Outputs outputs, Monitor monitor) {
        try (Destination destination = new Destination(
                        folder,
                        outputs,
                        rescue -> new Outputs(rescue, host.disk(), settings, ready.context()),
                        host.log());
                OutputThread thread = new OutputThread();
                Ticker ticker = new Ticker()) {
            deadline.waitWhile(thread::isBusy);
            Recorder recorder = new Recorder(
                    destination, thread, ready.parts(), ready.plan().memory(), host.ranks(), monitor);
            Director director = new Director(
                    settings,
                    host,
                    began,
                    ready.header(),
                    ready.resumed(),
                    recorder,
                    new Progress(settings, ready.plan().world()),
                    monitor);
            ticker.every(
                    Duration.ofMillis(250),
                    new LiveSettings(
                                    scenario,
                                    edited -> outputs.verifyFrames(edited, ready.checkpointStep()),
                                    director::update)::poll);
            ticker.every(Duration.ofMillis(250), destination::check);
            return step(ready, director, ticker, pace -> {
                monitor.pace(pace);
                host.log().showPace(pace);
            });
        } finally {
            host.log().hidePace();
        }
    }

    private Outcome follow(Ready ready) {
        try (Ticker ticker = new Ticker()) {
            return step(ready, new Follower(host, ready.parts()), ticker, pace -> {});
        }
    }

    private Outcome step(Ready ready, Guide guide, Ticker ticker, Consumer<Pace> paceListener) {
        Team team =
                ready.plan().team(settings, ready.regions().size(), host.cpus().usable(), courier);
        List<Worker> workers = Worker.forEach(ready.regions(), team, ready.plan(), ready.header());
        ticker.every(Duration.ofMillis(50), () -> {
            if (guide.wantsMeeting()) {
                team.alert();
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
        Speedometer speedometer = new Speedometer(settings, began);
        ticker.every(
                Duration.ofMillis(250),
                () -> paceListener.accept(
                        speedometer.read(workers.get(0).step(), System.nanoTime(), watchdog.isStalled())));
        Pinning pinning = new Pinning(settings, host.cpus());
        team.run(place -> workers.get(place).name(), place -> {
            pinning.pin(place);
            workers.get(place).run(deadline.holdingOff(guide), ready.resumed());
        });
        ticker.close();
        guide.finish(workers.get(0).header());
        return workers.get(0).outcome();
    }

    private void announce(Ready ready, boolean pinned) {
        Plan plan = ready.plan();
        Log.info("started")
                .with("particles", ready.particles())
                .with("model", settings.get(Models.MODEL))
                .with("regions", plan.grid().toString())
                .with("cpus", host.cpus().usable())
                .with("pinned", pinned)
                .with("kernels", Types.spell(plan.tuning().kernels()))
                .with("lanes", plan.tuning().kernels().lanes())
                .with("ranks", host.ranks().size())
                .with("output", scenario.outputFolder().toString())
                .write();
        if (ready.resumed()) {
            Log.info("resumed").with("step", ready.header().step()).write();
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
