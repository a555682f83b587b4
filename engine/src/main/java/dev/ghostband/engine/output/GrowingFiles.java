package dev.ghostband.engine.output;

import dev.ghostband.config.text.BadInputException;
import dev.ghostband.engine.disk.Disk;
import dev.ghostband.engine.disk.Mark;
import dev.ghostband.engine.disk.OutputFile;
import dev.ghostband.engine.log.Log;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The files that a run appends to. A checkpoint notes how far each had got, and a resume cuts each back to that. */
final class GrowingFiles implements AutoCloseable {
    private final OutputFolder folder;
    private final Disk disk;
    private final SortedMap<String, OutputFile> open = new TreeMap<>();

    GrowingFiles(OutputFolder folder, Disk disk) {
        this.folder = folder;
        this.disk = disk;
    }

    /** Refuses a file that is no longer the one the mark was made in: cutting it could destroy someone's work. */
    void verify(String name, Mark mark) {
        Path file = folder.resolve(name);
        if (Files.exists(file) && !Mark.at(file, mark.length()).equals(mark)) {
            throw new BadInputException(
                    file
                            + " has been changed or cut short since the checkpoint; restore it, or move it away to carry on with a new one");
        }
    }

    /** Cuts a file back to its mark. One that has none was begun after the checkpoint. */
    void cutBack(String name, @Nullable Mark mark) {
        if (mark == null) {
            folder.removeIfWritten(name);
        } else if (Files.exists(folder.resolve(name))) {
            folder.adopt(name);
            get(name).cutTo(mark.length());
        } else {
            folder.removeIfWritten(name);
            Log.warn("output-missing", folder.resolve(name) + " is gone, so it begins again from here");
        }
    }

    /** The open file. If someone has moved, replaced or cut it, the writing goes on at the end of what has its name now. */
    OutputFile get(String name) {
        OutputFile current = open.get(name);
        if (current != null && !current.isIntact()) {
            Log.warn(
                    "output-changed",
                    folder.resolve(name)
                            + " was moved or changed during the run; writing goes on at the end of the file of that name");
            current.close();
            open.remove(name);
        }
        return open.computeIfAbsent(name, unused -> {
            OutputFile file = OutputFile.append(folder.claim(name), disk);
            OutputFile.syncFolderOf(folder.resolve(name));
            return file;
        });
    }

    /** Puts all that was written on the disk, so that no checkpoint is ever ahead of these files. */
    SortedMap<String, Mark> syncAndMark() {
        SortedMap<String, Mark> marks = new TreeMap<>();
        for (String name : List.copyOf(open.keySet())) {
            OutputFile file = get(name);
            file.sync();
            marks.put(name, file.mark());
        }
        return marks;
    }

    @Override
    public void close() {
        open.values().forEach(OutputFile::close);
    }
}
