package dev.ghostband.engine.run;

import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.engine.checkpoint.Checkpoint;
import dev.ghostband.engine.log.Log;
import dev.ghostband.engine.model.Models;
import dev.ghostband.engine.output.OutputFolder;
import dev.ghostband.engine.output.OutputThread;
import dev.ghostband.engine.output.Outputs;
import dev.ghostband.engine.scenario.MemoryEstimate;
import dev.ghostband.engine.scenario.Plan;
import dev.ghostband.engine.scenario.Scenario;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.transport.team.BarrierKind;
import dev.ghostband.transport.team.Team;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs a scenario in its output folder, until it ends or is asked to stop. */
public final class Run {
    private final Scenario scenario;
    private final Settings settings;
    private final Host host;
    private final long began = System.nanoTime();

    /** How a run ended. */
    public record Outcome(long step, int particles, double imbalance, String digest) {}

    /** A start with its particles dealt out to regions, so that the table that they came in can be collected. */
    private record Ready(
            Plan plan, Snapshot.Header header, List<Region> regions, Checkpoint.Context context, boolean resumed) {}

    public Run(Scenario scenario, Host host) {
        this.scenario = scenario;
        this.host = host;
        settings = scenario.settings();
    }

    /** Resumes if the folder has a checkpoint, unless {@code fresh}. Nothing is changed until all has been checked. */
    public Outcome execute(boolean fresh) {
        // Loading the native binding overlaps reading the particles.
        CompletableFuture<Boolean> pinned = CompletableFuture.supplyAsync(
                () -> settings.get(Keys.REGIONS_PIN) && host.cpus().canPin());
        try (OutputFolder folder = new OutputFolder(scenario.outputFolder())) {
            folder.lockIfUsed();
            Ready ready = prepare(folder, fresh);
            try (Outputs outputs = new Outputs(folder, host.disk(), settings, ready.context())) {
                outputs.verify(settings);
                folder.lock();
                host.log().alsoWriteTo(folder.resolve(OutputFolder.LOG));
                outputs.cutBack(ready.resumed() ? ready.header().step() : -1);
                announce(ready, pinned.join());
                return finish(step(ready, outputs));
            }
        }
    }

    private Ready prepare(OutputFolder folder, boolean fresh) {
        try {
            Start start = (fresh ? Optional.<Start>empty() : Start.resume(settings, folder))
                    .orElseGet(() -> Start.fresh(settings));
            if (!fresh && !start.resumed() && folder.wasUsed()) {
                Log.warn(
                        "no-checkpoint",
                        "the earlier run in " + folder.path() + " left no checkpoint, so this one starts from step 0");
            }
            State state = start.state();
            Plan plan = Plan.of(settings, state, host.cpus().usable());
            List<Region> regions = plan.deal(state.particles(), start.resumed());
            Snapshot.Header header = new Snapshot.Header(
                    state.step(),
                    (double) state.step() * plan.world().timeStep(),
                    state.box(),
                    state.types(),
                    state.counters());
            return new Ready(plan, header, regions, start.context(), start.resumed());
        } catch (OutOfMemoryError full) {
            throw new BadInputException("the particles do not fit into memory: " + MemoryEstimate.heapAdvice());
        }
    }

    private Outcome step(Ready ready, Outputs outputs) {
        Plan plan = ready.plan();
        Team team = new Team(
                ready.regions().size(),
                settings.get(Keys.REGIONS_BARRIER).equals("spin") ? BarrierKind.SPIN : BarrierKind.CYCLIC,
                host.cpus().usable());
        List<Worker> workers = new ArrayList<>();
        for (Region region : ready.regions()) {
            workers.add(new Worker(region, team.member(region.index()), plan, ready.header()));
        }
        try (OutputThread thread = new OutputThread()) {
            Recorder recorder = new Recorder(outputs, thread, ready.regions(), plan.memory());
            Director director = new Director(
                    settings,
                    host,
                    began,
                    ready.header(),
                    ready.resumed(),
                    recorder,
                    new Progress(settings, plan.world(), workers));
            try (Ticker ticker = new Ticker()) {
                ticker.every(Duration.ofMillis(50), () -> director.alertIfNeeded(team));
                ticker.every(Duration.ofMillis(250), new LiveSettings(scenario, director::update)::poll);
                Watchdog watchdog = new Watchdog(workers, System::nanoTime);
                ticker.every(Duration.ofMillis(500), () -> watchdog.check().ifPresent(Watchdog.Stall::log));
                AtomicBoolean refused = new AtomicBoolean();
                team.run(plan.grid()::name, index -> {
                    pin(index, refused);
                    workers.get(index).run(director, ready.resumed());
                });
            }
            Snapshot last = recorder.finish(workers.get(0).header(), director.checkpointsToKeep());
            long digest = workers.stream().mapToLong(Worker::digest).sum();
            return new Outcome(
                    last.header().step(),
                    last.size(),
                    Progress.imbalance(workers),
                    HexFormat.of().toHexDigits(digest));
        }
    }

    private void pin(int turn, AtomicBoolean refused) {
        Optional<String> refusal =
                settings.get(Keys.REGIONS_PIN) ? host.cpus().pinCurrentThread(turn) : Optional.empty();
        if (refusal.isPresent() && !refused.getAndSet(true)) {
            Log.warn("not-pinned", "regions run unpinned: " + refusal.get());
        }
    }

    private void announce(Ready ready, boolean pinned) {
        Plan plan = ready.plan();
        Log.info("started")
                .with("particles", plan.memory().particles())
                .with("model", settings.get(Models.MODEL))
                .with("regions", plan.grid().toString())
                .with("cpus", host.cpus().usable())
                .with("pinned", pinned)
                .with("kernels", Types.spell(plan.tuning().kernels()))
                .with("lanes", plan.tuning().kernels().lanes())
                .with("ranks", 1)
                .with("output", scenario.outputFolder().toString())
                .write();
        if (ready.resumed()) {
            Log.info("resumed").with("step", ready.header().step()).write();
        }
        plan.warnOfLikelyMistakes(settings, host.cpus().usable());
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
