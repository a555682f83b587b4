package dev.ghostband.engine.output;

import dev.ghostband.config.log.Log;
import dev.ghostband.engine.disk.Disk;
import dev.ghostband.engine.disk.OutputFile;
import dev.ghostband.engine.disk.StepFiles;
import dev.ghostband.engine.disk.TextOut;
import dev.ghostband.engine.format.vtk.VtkFormat;
import dev.ghostband.engine.format.vtk.VtkWriter;
import dev.ghostband.engine.state.Snapshot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One file per frame in {@code frames/}, and the index by which ParaView opens them as one. */
final class VtkSeries {

    private static final String FOOT = "</Collection>\n</VTKFile>\n";

    static final OutputName INDEX = OutputName.of(new VtkFormat());

    private static final Signature FRAME = Signature.of(
            "<\\?xml .*\n<VTKFile type=\"PolyData\" .*\n<PolyData>\n<FieldData>\n.*\"TimeValue\".*\n.*\"particles\"");
    private static final Pattern FRAME_NAME = Pattern.compile("frames/step-(\\d{1,18})(\\.\\d+)?\\.vtp");

    private final OutputFolder folder;
    private final Disk disk;
    private final double timeStep;
    private final StepFiles files;

    private record Frame(String name, long step) {}

    VtkSeries(OutputFolder folder, Disk disk, double timeStep) {
        this.folder = folder;
        this.disk = disk;
        this.timeStep = timeStep;
        files = VtkFormat.files(folder.path());
    }

    /** Refuses if a user's file has the name of the frames' folder, or of a frame at a step that is {@code due}. */
    void requireFree(LongPredicate due) {
        if (Files.exists(files.folder()) && !Files.isDirectory(files.folder())) {
            throw folder.inTheWay("frames");
        }
        Set<String> written = Set.copyOf(folder.written());
        Set<String> unlisted = Set.copyOf(unlistedFrames());
        for (long step : files.steps()) {
            if (due.test(step) && !written.contains(name(step)) && !unlisted.contains(name(step))) {
                throw folder.inTheWay(name(step));
            }
        }
    }

    /** Release 1.0 listed the index alone, and a deleted lock file lists nothing. The frames are then known by how they begin. */
    private List<String> unlistedFrames() {
        boolean indexed = Files.exists(folder.resolve(INDEX.name()))
                || !folder.written(INDEX).isEmpty();
        return indexed && frames().isEmpty()
                ? files.steps().stream()
                        .filter(step -> FRAME.matches(files.file(step)))
                        .map(this::name)
                        .toList()
                : List.of();
    }

    private String name(long step) {
        return "frames/" + files.file(step).getFileName();
    }

    private List<Frame> frames() {
        return folder.written().stream()
                .map(FRAME_NAME::matcher)
                .filter(Matcher::matches)
                .map(match -> new Frame(match.group(), Long.parseLong(match.group(1))))
                .sorted(Comparator.comparingLong(Frame::step))
                .toList();
    }

    /** The index is made from the list of frames, so a kill between a frame and its entry does no harm. */
    void cutBack(long step) {
        List<String> indexes = folder.written(INDEX);
        if (!indexes.isEmpty()) {
            unlistedFrames().forEach(folder::list);
        }
        folder.remove(
                frames().stream()
                        .filter(frame -> frame.step() > step)
                        .map(Frame::name)
                        .toList(),
                FRAME);
        List<Frame> lost = frames().stream()
                .filter(frame -> frame.step() > step || !hasItsLength(frame))
                .toList();
        folder.unlist(lost.stream().map(Frame::name).toList());
        List<Frame> missed = lost.stream().filter(frame -> frame.step() <= step).toList();
        if (!missed.isEmpty()) {
            Log.warn(
                    "output-missing",
                    folder.resolve(missed.get(0).name())
                            + (missed.size() > 1 ? " and " + (missed.size() - 1) + " more frames are" : " is")
                            + " gone, cut short or changed, and left out of " + INDEX.name());
        }
        if (frames().isEmpty()) {
            folder.remove(indexes, INDEX.signature());
            return;
        }
        Path index = folder.resolve(folder.freeName(INDEX));
        long before = index.toFile().length();
        writeIndex();
        if (before < index.toFile().length()) {
            Log.warn("output-missing", index + " was gone or cut short, and is made again");
        }
    }

    private boolean hasItsLength(Frame frame) {
        long length = folder.resolve(frame.name()).toFile().length();
        return folder.fingerprint(frame.name())
                .map(known -> known.length() == length)
                .orElse(length > 0);
    }

    void add(Snapshot snapshot) {
        long step = snapshot.header().step();
        String name =
                folder.writeOnce(new OutputName(name(step), FRAME), disk, out -> VtkWriter.write(snapshot, out.text()));
        if (!extendIndex(new Frame(name, step))) {
            writeIndex();
        }
    }

    /** False if there is no whole index to extend: it is new, or was moved away or cut. */
    private boolean extendIndex(Frame frame) {
        String name = folder.freeName(INDEX);
        if (!folder.has(name)) {
            return false;
        }
        try (OutputFile out = OutputFile.append(folder.resolve(name), disk)) {
            if (!out.endsWith(FOOT)) {
                return false;
            }
            out.cutTo(out.length() - FOOT.length());
            out.text().text(entry(frame) + FOOT).flush();
            return true;
        }
    }

    private void writeIndex() {
        String name = folder.freeName(INDEX);
        folder.list(name);
        folder.replace(name, disk, out -> {
            out.text().text(VtkFormat.INDEX_HEAD);
            frames().stream()
                    .filter(frame -> folder.has(frame.name()))
                    .forEach(frame -> out.text().text(entry(frame)));
            out.text().text(FOOT);
        });
    }

    private String entry(Frame frame) {
        return "<DataSet timestep=\"" + TextOut.spell((double) frame.step() * timeStep) + "\" file=\"" + frame.name()
                + "\"/>\n";
    }
}
