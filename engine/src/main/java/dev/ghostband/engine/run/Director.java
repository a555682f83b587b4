package dev.ghostband.engine.run;

import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.engine.log.Log;
import dev.ghostband.engine.state.Snapshot;
import java.time.Duration;
import java.util.Optional;

/** The guide of rank 0, which decides what is due. The clock only ever chooses when to look, so it changes no bit. */
final class Director implements Guide {
    private final Host host;
    private final long began;
    private final long firstStep;
    private final boolean resumed;
    private final Recorder recorder;
    private final Progress progress;
    private final long lastStep;
    private final long limitNanos;
    private final Schedule checkpoints;
    private final Schedule progressLines;
    private volatile Settings settings;
    private volatile boolean changed;

    Director(
            Settings settings,
            Host host,
            long began,
            Snapshot.Header start,
            boolean resumed,
            Recorder recorder,
            Progress progress) {
        this.settings = settings;
        this.host = host;
        this.began = began;
        this.resumed = resumed;
        this.recorder = recorder;
        this.progress = progress;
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
                || recorder.hasFailed()
                || stopReason(host.stopRequested().getAsBoolean()).isPresent();
    }

    private Optional<String> stopReason(boolean signalled) {
        if (signalled) {
            return Optional.of("signal");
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
        boolean line = moved && progressLines.take(step);
        Agenda agenda = new Agenda(
                unwritten && (step == 0 || Schedule.isMultiple(step, statisticsEvery)),
                line,
                line || last || !moved,
                unwritten && Schedule.isMultiple(step, framesEvery),
                moved && checkpoints.take(step),
                last,
                next);
        host.ranks().gather(agenda.toWords());
        if (!moved) {

            Log.debug("stepping")
                    .with("seconds", (System.nanoTime() - began) * 1e-9, 2)
                    .write();
        }
        if (agenda.needsSnapshot()) {
            recorder.awaitRoom();
        }
        return agenda;
    }

    @Override
    public void copy(int place) {
        recorder.copy(place);
    }

    @Override
    public void deliver(Agenda agenda, Observation observation) {
        if (agenda.needsTally()) {
            progress.watch(observation.header().step(), observation.statistics());
        }
        if (agenda.progress()) {
            progress.report(observation);
        }
        if (agenda.progress() || observation.header().step() == firstStep) {
            progress.begin(observation);
        }
        recorder.record(agenda, observation.header(), observation.statistics(), settings.get(Keys.CHECKPOINT_KEEP));
    }

    @Override
    public void finish(Snapshot.Header header) {
        recorder.finish(header, settings.get(Keys.CHECKPOINT_KEEP));
    }
}
