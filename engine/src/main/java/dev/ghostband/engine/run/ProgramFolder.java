package dev.ghostband.engine.run;

import dev.ghostband.config.Settings;
import dev.ghostband.engine.checkpoint.Checkpoint;
import dev.ghostband.engine.disk.Disk;
import dev.ghostband.engine.keys.OutputKeys;
import dev.ghostband.engine.log.LogControl;
import dev.ghostband.engine.monitor.Monitor;
import dev.ghostband.engine.output.Destination;
import dev.ghostband.engine.output.OutputFolder;
import dev.ghostband.engine.output.OutputPlan;
import dev.ghostband.engine.output.OutputThread;
import dev.ghostband.engine.output.Outputs;
import dev.ghostband.engine.scenario.Preview;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.physics.step.State;
import dev.ghostband.transport.rank.Alone;

/** The output folder of a run that a program drives. It gets the command line's files, but for the log. */
final class ProgramFolder implements ProgramOutput {
    private final OutputFolder folder;
    private final Outputs outputs;
    private final Destination destination;
    private final OutputThread thread;
    private final Recorder recorder;
    private final Schedule checkpoints;
    private final long keep;
    private volatile OutputPlan plan;

    /** Takes the folder, and cuts it back to {@code checkpointStep}. */
    ProgramFolder(OutputFolder folder, Settings settings, OutputPlan first, long checkpointStep) {
        this.folder = folder;
        plan = first;
        outputs = new Outputs(folder, Disk.REAL, first);
        outputs.verify(settings, checkpointStep);
        folder.take();
        outputs.cutBack(checkpointStep);
        destination = new Destination(folder, outputs, rescue -> new Outputs(rescue, Disk.REAL, plan), LogControl.NONE);
        thread = new OutputThread();
        recorder = new Recorder(destination, thread, new Alone(), Monitor.NONE);
        checkpoints = new Schedule(settings.get(OutputKeys.CHECKPOINT_EVERY));
        keep = settings.get(OutputKeys.CHECKPOINT_KEEP);
    }

    @Override
    public boolean isWritten() {
        return true;
    }

    @Override
    public void begin(Session session) {
        recorder.begin(session);
    }

    @Override
    public boolean takeCheckpoint(long step) {
        return checkpoints.take(step);
    }

    @Override
    public long nextCheckpoint(long step) {
        return checkpoints.nextStep(step);
    }

    @Override
    public boolean wantsPause() {
        return checkpoints.isOverdue();
    }

    @Override
    public boolean mustStop() {
        return recorder.hasFailed() || recorder.mustStop();
    }

    @Override
    public void awaitRoom() {
        recorder.awaitRoom();
    }

    @Override
    public void copy(int place) {
        recorder.copy(place);
    }

    @Override
    public void record(DueActions due, Observation observation) {
        recorder.record(due, observation, keep);
    }

    @Override
    public void change(Settings settings, State state, Preview preview) {
        Checkpoint.Context context = StoredPhysics.context(
                settings, plan.context().input(), plan.context().marks());
        OutputPlan next = new Start(settings, state, context, true, stage -> true).outputPlan(preview);
        thread.drain();
        outputs.change(settings, next, state.step());
        plan = next;
    }

    @Override
    public void flush() {
        thread.drain();
    }

    @Override
    public void finish(Snapshot.Header header) {
        thread.drain();
        recorder.finish(header, keep);
    }

    @Override
    public void close() {
        try (folder;
                outputs;
                destination) {
            thread.close();
        }
    }
}
