package dev.ghostband.engine.output;

import dev.ghostband.config.Settings;
import dev.ghostband.engine.checkpoint.Checkpoint;
import dev.ghostband.engine.disk.Disk;
import dev.ghostband.engine.disk.FileFailure;
import dev.ghostband.engine.disk.OutputFile;
import dev.ghostband.engine.disk.TextOut;
import dev.ghostband.engine.format.TypeNames;
import dev.ghostband.engine.format.csv.CsvWriter;
import dev.ghostband.engine.format.frames.FrameFormat;
import dev.ghostband.engine.format.registry.Formats;
import dev.ghostband.engine.keys.OutputKeys;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.physics.keys.SharedKeys;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a run writes into its folder. One thread at a time, except that {@link #writeFinal} may run beside the rest. */
public final class Outputs implements AutoCloseable {
    private static final OutputName STATS =
            new OutputName("stats.csv", Signature.of("step,time,particles,kinetic,.*\n(\\d{1,18}),"));
    private static final OutputName FINAL =
            new OutputName("final.csv", Signature.of("id,type,x,y,z,vx,vy,vz,fx,fy,fz,radius,mass,"));
    private static final List<OutputName> GROWING = Stream.concat(
                    Stream.of(STATS),
                    Formats.FRAMES.stream()
                            .filter(format -> !format.hasFilePerFrame())
                            .map(OutputName::of))
            .toList();

    private final OutputFolder folder;
    private final Disk disk;
    private final Checkpoint.Context context;
    private final FrameFormat format;
    private final Checkpoints checkpoints;
    private final GrowingFiles growing;
    private final VtkSeries series;

    /** Where the lock file was deleted, the checkpoints show that a run has written these. */
    private final List<OutputName> vouchedFor;

    public Outputs(OutputFolder folder, Disk disk, Settings settings, Checkpoint.Context context) {
        this.folder = folder;
        this.disk = disk;
        this.context = context;
        format = Formats.framesOf(settings);
        checkpoints = new Checkpoints(folder);
        vouchedFor = !folder.wasUsed() && checkpoints.exist() ? List.of(STATS, FINAL, VtkSeries.INDEX) : List.of();
        growing = new GrowingFiles(folder, disk);
        series = new VtkSeries(folder, disk, settings.get(SharedKeys.TIME_STEP));
    }

    /** Refuses, before anything is changed, to replace a user's file or the run's own input. {@code step} is as for {@link #cutBack}. */
    public void verify(Settings settings, long step) {
        Stream.of(STATS, FINAL).forEach(this::requireFree);
        checkpoints.requireFree();
        verifyFrames(settings, step);
        GROWING.forEach(output -> growing.verify(output, context.marks(), step));
        settings.find(SharedKeys.PARTICLES_FILE).filter(Files::exists).ifPresent(input -> {
            Path real = real(input);
            Stream<Path> ours = Stream.concat(
                            folder.written().stream(), vouchedFor.stream().map(OutputName::name))
                    .map(folder::resolve);
            if (Stream.concat(ours, Stream.of(checkpoints.path()))
                    .anyMatch(path -> Files.exists(path) && real.startsWith(real(path)))) {
                throw settings.refusal(
                        SharedKeys.PARTICLES_FILE,
                        input + " would be replaced by this run's output; copy it, or set another output.dir");
            }
        });
    }

    /** Refuses frames after {@code step} that would take the name of a user's file. Any thread may ask. */
    public void verifyFrames(Settings settings, long step) {
        long every = settings.get(OutputKeys.FRAMES_EVERY);
        long last = settings.get(SharedKeys.TIME_STEPS).orElse(Long.MAX_VALUE);
        if (every > 0) {
            requireFree(OutputName.of(format));
        }
        if (every > 0 && format.hasFilePerFrame()) {
            series.requireFree(frame -> frame > step && frame <= last && frame % every == 0);
        }
    }

    private void requireFree(OutputName output) {
        if (context.marks().keySet().stream().noneMatch(output::covers) && !vouchedFor.contains(output)) {
            folder.requireFree(output);
        }
    }

    private static Path real(Path path) {
        return FileFailure.call("read", path, path::toRealPath);
    }

    /** Makes the folder what it was at the checkpoint of {@code step}; -1 removes all that earlier runs wrote. */
    public void cutBack(long step) {
        vouchedFor.stream().map(OutputName::name).filter(folder::has).forEach(folder::list);
        checkpoints.removeAfter(step);
        folder.remove(folder.written(FINAL), FINAL.signature());
        GROWING.forEach(output -> growing.cutBack(output, context.marks()));
        series.cutBack(step);
        if (step < 0) {
            // With nothing left to lose to a kill, the list can start afresh.
            folder.compact();
        }
    }

    public void writeStatistics(long step, double time, Map<String, Double> columns) {
        OutputFile file = growing.get(STATS);
        TextOut out = file.text();
        if (file.length() == 0) {
            out.text("step,time");
            columns.keySet().forEach(name -> out.ascii(',').text(TypeNames.toCsv(name)));
            out.ascii('\n');
        }
        out.whole(step).ascii(',').number(time);
        columns.values().forEach(value -> out.ascii(',').number(value));
        out.ascii('\n').flush();
    }

    public void writeFrame(Snapshot snapshot) {
        if (format.hasFilePerFrame()) {
            series.add(snapshot);
            return;
        }
        TextOut out = growing.get(OutputName.of(format)).text();
        format.write(snapshot, out);
        out.flush();
    }

    public Path writeCheckpoint(Snapshot snapshot, long keep) {
        return checkpoints.write(
                snapshot,
                new Checkpoint.Context(context.physics(), context.input(), growing.syncAndMark()),
                keep,
                disk);
    }

    public void writeFinal(Snapshot snapshot) {
        folder.writeOnce(FINAL, disk, out -> CsvWriter.write(snapshot, out.text()));
    }

    @Override
    public void close() {
        growing.close();
    }
}
