package dev.ghostband.engine.output;

import dev.ghostband.engine.disk.Disk;
import dev.ghostband.engine.disk.OutputFile;
import dev.ghostband.engine.disk.StepFiles;
import dev.ghostband.engine.disk.TextOut;
import dev.ghostband.engine.format.vtk.VtkWriter;
import dev.ghostband.engine.state.Snapshot;
import java.nio.file.Path;

/** One file per frame in {@code frames/}, and the index by which ParaView opens them as one. */
final class VtkSeries {
    private static final String INDEX = FrameFormat.VTK.fileName();
    private static final String HEAD =
            "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n";
    private static final String FOOT = "</Collection>\n</VTKFile>\n";

    private final OutputFolder folder;
    private final Disk disk;
    private final double timeStep;
    private final StepFiles files;

    VtkSeries(OutputFolder folder, Disk disk, double timeStep) {
        this.folder = folder;
        this.disk = disk;
        this.timeStep = timeStep;
        files = FrameFormat.vtkFiles(folder.path());
    }

    /** The files are the record, and the index is made from them, so a kill between the two does no harm. */
    void cutBack(long step) {
        if (folder.wrote(INDEX)) {
            files.removeAfter(step);
            if (files.steps().isEmpty()) {
                folder.removeIfWritten(INDEX);
            } else {
                writeIndex();
            }
        }
    }

    void add(Snapshot snapshot) {
        Path index = folder.claim(INDEX);
        files.write(
                snapshot.header().step(),
                folder.temporary("frame"),
                disk,
                out -> VtkWriter.write(snapshot, out.text()));
        if (!extendIndex(index, snapshot.header().step())) {
            writeIndex();
        }
    }

    /** False if there is none to extend: it is new, or was moved away or emptied. */
    private boolean extendIndex(Path index, long step) {
        try (OutputFile out = OutputFile.append(index, disk)) {
            if (out.length() < HEAD.length() + FOOT.length()) {
                return false;
            }
            out.cutTo(out.length() - FOOT.length());
            out.text().text(entry(step) + FOOT).flush();
            return true;
        }
    }

    private void writeIndex() {
        OutputFile.replace(folder.resolve(INDEX), folder.temporary("frame"), disk, out -> {
            out.text().text(HEAD);
            files.steps().forEach(step -> out.text().text(entry(step)));
            out.text().text(FOOT);
        });
    }

    private String entry(long step) {
        return "<DataSet timestep=\"" + TextOut.spell((double) step * timeStep) + "\" file=\"frames/"
                + files.file(step).getFileName() + "\"/>\n";
    }
}
