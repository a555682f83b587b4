package dev.ghostband.engine.output;

import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.engine.checkpoint.Checkpoint;
import dev.ghostband.engine.disk.Disk;
import dev.ghostband.engine.disk.FileFailure;
import dev.ghostband.engine.disk.OutputFile;
import dev.ghostband.engine.disk.TextOut;
import dev.ghostband.engine.format.TypeNames;
import dev.ghostband.engine.format.csv.CsvWriter;
import dev.ghostband.engine.format.lammps.DumpWriter;
import dev.ghostband.engine.format.xyz.XyzWriter;
import dev.ghostband.engine.state.Snapshot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** What a run writes into its folder. One thread at a time, except that {@link #writeFinal} may run beside the rest. */
public final class Outputs implements AutoCloseable {
    private static final String STATS = "stats.csv";
    private static final String FINAL = "final.csv";
    private static final List<String> GROWING =
            List.of(STATS, FrameFormat.XYZ.fileName(), FrameFormat.LAMMPS.fileName());

    private final OutputFolder folder;
    private final Disk disk;
    private final Checkpoint.Context context;
    private final FrameFormat format;
    private final Checkpoints checkpoints;
    private final GrowingFiles growing;
    private final VtkSeries series;

    /** Where the lock file was deleted, the checkpoints show that a run has written these. */
    private final List<String> vouchedFor;

    public Outputs(OutputFolder folder, Disk disk, Settings settings, Checkpoint.Context context) {
        this.folder = folder;
        this.disk = disk;
        this.context = context;
        format = settings.get(FrameFormat.KEY);
        checkpoints = new Checkpoints(folder);
        vouchedFor = !folder.wasUsed() && checkpoints.exist() ? List.of(STATS, FINAL) : List.of();
        growing = new GrowingFiles(folder, disk);
        series = new VtkSeries(folder, disk, settings.get(Keys.TIME_STEP));
    }

    /** Refuses, before anything is changed, to replace a user's file or the run's own input. */
    public void verify(Settings settings) {
        List<String> names = new ArrayList<>(List.of(STATS, FINAL));
        if (settings.get(Keys.FRAMES_EVERY) > 0) {
            names.add(format.fileName());
        }
        names.stream()
                .filter(name -> !context.marks().containsKey(name) && !vouchedFor.contains(name))
                .forEach(folder::requireFree);
        context.marks().forEach(growing::verify);
        settings.find(Keys.PARTICLES_FILE).filter(Files::exists).ifPresent(input -> {
            Path real = real(input);
            Stream<Path> ours = Stream.concat(GROWING.stream(), Stream.of(FINAL))
                    .filter(name -> folder.wrote(name) || vouchedFor.contains(name))
                    .map(folder::resolve);
            if (Stream.concat(ours, Stream.of(checkpoints.path()))
                    .anyMatch(path -> Files.exists(path) && real.startsWith(real(path)))) {
                throw settings.refusal(
                        Keys.PARTICLES_FILE,
                        input + " would be replaced by this run's output; copy it, or set another output.dir");
            }
        });
    }

    private static Path real(Path path) {
        return FileFailure.call("read", path, path::toRealPath);
    }

    /** Makes the folder what it was at the checkpoint of {@code step}; -1 removes all that earlier runs wrote. */
    public void cutBack(long step) {
        vouchedFor.forEach(folder::adopt);
        checkpoints.removeAfter(step);
        folder.removeIfWritten(FINAL);
        folder.claim(FINAL);
        GROWING.forEach(name -> growing.cutBack(name, context.marks().get(name)));
        series.cutBack(step);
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
        switch (format) {
            case XYZ -> append(snapshot, XyzWriter::write);
            case LAMMPS -> append(snapshot, DumpWriter::write);
            case VTK -> series.add(snapshot);
        }
    }

    private void append(Snapshot snapshot, BiConsumer<Snapshot, TextOut> writer) {
        TextOut out = growing.get(format.fileName()).text();
        writer.accept(snapshot, out);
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
        OutputFile.replace(
                folder.resolve(FINAL), folder.temporary("final"), disk, out -> CsvWriter.write(snapshot, out.text()));
    }

    @Override
    public void close() {
        growing.close();
    }
}
