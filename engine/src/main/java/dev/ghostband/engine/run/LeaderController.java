package dev.ghostband.engine.run;

import dev.ghostband.config.Settings;
import dev.ghostband.config.log.Log;
import dev.ghostband.engine.keys.LogKeys;
import dev.ghostband.engine.keys.OutputKeys;
import dev.ghostband.engine.keys.StopKeys;
import dev.ghostband.engine.monitor.Figures;
import dev.ghostband.engine.monitor.Monitor;
import dev.ghostband.engine.run.DueActions.Item;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.physics.keys.SharedKeys;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The controller of rank 0, which schedules all output. The wall clock only chooses when to write, so it changes no bit.
 */
final class LeaderController implements Controller {
    private final Host host;
    private final long began;
    private final long firstStep;
    private final boolean resumed;
    private final Recorder recorder;
    private final Progress progress;
    private final Monitor monitor;
    private final long lastStep;
    private final long limitNanos;
    private final Schedule checkpoints;
    private final Schedule progressLines;
    private volatile Settings settings;
    private volatile boolean changed;
    private long pauseBegan;

    LeaderController(
            Settings settings,
            Host host,
            long began,
            Snapshot.Header start,
            boolean resumed,
            Recorder recorder,
            Progress progress,
            Monitor monitor) {
        this.settings = settings;
        this.host = host;
        this.began = began;
        this.resumed = resumed;
        this.recorder = recorder;
        this.progress = progress;
        this.monitor = monitor;
        firstStep = start.step();
        lastStep = settings.get(SharedKeys.TIME_STEPS).orElse(Long.MAX_VALUE);
        limitNanos = settings.get(StopKeys.TIME_LIMIT).map(Duration::toNanos).orElse(Long.MAX_VALUE);
        checkpoints = new Schedule(settings.get(OutputKeys.CHECKPOINT_EVERY));
        progressLines = new Schedule(settings.get(LogKeys.LOG_EVERY));
    }

    /** Takes up edited live settings, from any thread. */
    void update(Settings edited) {
        checkpoints.change(edited.get(OutputKeys.CHECKPOINT_EVERY));
        progressLines.change(edited.get(LogKeys.LOG_EVERY));
        host.log().setLevel(edited.get(LogKeys.LOG_LEVEL));
        settings = edited;
        changed = true;
    }

    @Override
    public boolean wantsPause() {
        return changed
                || checkpoints.isOverdue()
                || progressLines.isOverdue()
                || monitor.wantsFigures()
                || monitor.wantsPicture()
                || recorder.hasFailed()
                || stopReason(host.stopRequested().getAsBoolean()).isPresent();
    }

    private Optional<String> stopReason(boolean signalled) {
        if (signalled) {
            return Optional.of("signal");
        }
        if (recorder.mustStop()) {
            return Optional.of(OutputKeys.OUTPUT_DIR.name());
        }
        return System.nanoTime() - began >= limitNanos ? Optional.of(StopKeys.TIME_LIMIT.name()) : Optional.empty();
    }

    @Override
    public DueActions plan(long step) {
        boolean signalled = host.ranks().sum(host.stopRequested().getAsBoolean() ? 1 : 0) > 0;
        recorder.rethrowFailure();
        changed = false;
        Settings now = settings;
        long statisticsEvery = now.get(OutputKeys.STATS_EVERY);
        long framesEvery = now.get(OutputKeys.FRAMES_EVERY);
        Optional<String> stop = step < lastStep ? stopReason(signalled) : Optional.empty();
        stop.ifPresent(reason ->
                Log.info("stopping").with("step", step).with("reason", reason).write());
        boolean moved = step > firstStep;
        // The checkpoint that was resumed from came after its own step's row and frame.
        boolean unwritten = moved || !resumed;
        long next = Math.min(
                Math.min(Schedule.nextMultiple(step, statisticsEvery), Schedule.nextMultiple(step, framesEvery)),
                Math.min(Math.min(checkpoints.nextStep(step), progressLines.nextStep(step)), lastStep));
        boolean last = step >= lastStep || stop.isPresent();
        Map<Item, Boolean> due = Map.of(
                Item.STATISTICS,
                unwritten && (step == 0 || Schedule.isMultiple(step, statisticsEvery)),
                Item.PROGRESS,
                moved && progressLines.take(step),
                // A checkpoint holds the forces, but not the energies that came with them.
                Item.FIGURES,
                unwritten && monitor.wantsFigures(),
                Item.PICTURE,
                monitor.wantsPicture(),
                Item.FRAME,
                unwritten && Schedule.isMultiple(step, framesEvery),
                Item.CHECKPOINT,
                moved && checkpoints.take(step),
                Item.FIRST,
                !moved,
                Item.LAST,
                last);
        DueActions actions =
                new DueActions(due.keySet().stream().filter(due::get).collect(Collectors.toSet()), next);
        host.ranks().gather(actions.toWords());
        if (!moved) {

            Log.debug("stepping")
                    .with("seconds", (System.nanoTime() - began) * 1e-9, 2)
                    .write();
        }
        if (actions.needsSnapshot()) {
            recorder.awaitRoom();
        }
        pauseBegan = System.nanoTime();
        return actions;
    }

    @Override
    public void copy(int place) {
        recorder.copy(place);
    }

    @Override
    public void deliver(DueActions actions, Observation observation) {
        show(actions, observation);
        if (actions.needsTally()) {
            progress.watch(observation.header().step(), observation.statistics());
        }
        if (actions.has(Item.PROGRESS)) {
            progress.report(observation);
        }
        if (actions.has(Item.PROGRESS) || actions.has(Item.FIRST)) {
            progress.begin(observation);
        }
        recorder.record(
                actions, observation.header(), observation.statistics(), settings.get(OutputKeys.CHECKPOINT_KEEP));
    }

    private void show(DueActions actions, Observation observation) {
        long cost = System.nanoTime() - pauseBegan;
        if (actions.needsTally()) {
            monitor.energies(observation.header().step(), observation.statistics());
        }
        if (actions.has(Item.FIGURES)) {
            monitor.figures(
                    new Figures(
                            observation.header(), observation.statistics(), observation.grid(), observation.loads()),
                    cost);
        }
        observation.view().ifPresent(view -> monitor.picture(view, cost));
    }

    @Override
    public void finish(Snapshot.Header header) {
        recorder.finish(header, settings.get(OutputKeys.CHECKPOINT_KEEP));
    }
}
