package dev.ghostband.engine.run;

import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.engine.log.Log;
import dev.ghostband.engine.monitor.Figures;
import dev.ghostband.engine.monitor.Monitor;
import dev.ghostband.engine.run.Agenda.Item;
import dev.ghostband.engine.state.Snapshot;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The guide of rank 0, which decides what is due. The clock only ever chooses when to look, so it changes no bit. */
final class Director implements Guide {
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
    private long meetingBegan;

    Director(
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
        lastStep = settings.get(Keys.TIME_STEPS).orElse(Long.MAX_VALUE);
        limitNanos = settings.get(Keys.TIME_LIMIT).map(Duration::toNanos).orElse(Long.MAX_VALUE);
        checkpoints = new Schedule(settings.get(Keys.CHECKPOINT_EVERY));
        progressLines = new Schedule(settings.get(Keys.LOG_EVERY));
    }

    /** Takes up edited live settings, from any thread. */
    void update(Settings edited) {
        checkpoints.change(edited.get(Keys.CHECKPOINT_EVERY));
        progressLines.change(edited.get(Keys.LOG_EVERY));
        host.log().setLevel(edited.get(Keys.LOG_LEVEL));
        settings = edited;
        changed = true;
    }

    @Override
    public boolean wantsMeeting() {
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
            return Optional.of(Keys.OUTPUT_DIR.name());
        }
        return System.nanoTime() - began >= limitNanos ? Optional.of(Keys.TIME_LIMIT.name()) : Optional.empty();
    }

    @Override
    public Agenda plan(long step) {
        boolean signalled = host.ranks().sum(host.stopRequested().getAsBoolean() ? 1 : 0) > 0;
        recorder.rethrowFailure();
        changed = false;
        Settings now = settings;
        long statisticsEvery = now.get(Keys.STATS_EVERY);
        long framesEvery = now.get(Keys.FRAMES_EVERY);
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
                Item.FIGURES,
                monitor.wantsFigures(),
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
        Agenda agenda = new Agenda(due.keySet().stream().filter(due::get).collect(Collectors.toSet()), next);
        host.ranks().gather(agenda.toWords());
        if (!moved) {

            Log.debug("stepping")
                    .with("seconds", (System.nanoTime() - began) * 1e-9, 2)
                    .write();
        }
        if (agenda.needsSnapshot()) {
            recorder.awaitRoom();
        }
        meetingBegan = System.nanoTime();
        return agenda;
    }

    @Override
    public void copy(int place) {
        recorder.copy(place);
    }

    @Override
    public void deliver(Agenda agenda, Observation observation) {
        show(agenda, observation);
        if (agenda.needsTally()) {
            progress.watch(observation.header().step(), observation.statistics());
        }
        if (agenda.has(Item.PROGRESS)) {
            progress.report(observation);
        }
        if (agenda.has(Item.PROGRESS) || agenda.has(Item.FIRST)) {
            progress.begin(observation);
        }
        recorder.record(agenda, observation.header(), observation.statistics(), settings.get(Keys.CHECKPOINT_KEEP));
    }

    private void show(Agenda agenda, Observation observation) {
        long cost = System.nanoTime() - meetingBegan;
        if (agenda.needsTally()) {
            monitor.energies(observation.header().step(), observation.statistics());
        }
        if (agenda.has(Item.FIGURES)) {
            monitor.figures(
                    new Figures(
                            observation.header(), observation.statistics(), observation.grid(), observation.efforts()),
                    cost);
        }
        observation.view().ifPresent(view -> monitor.picture(view, cost));
    }

    @Override
    public void finish(Snapshot.Header header) {
        recorder.finish(header, settings.get(Keys.CHECKPOINT_KEEP));
    }
}
