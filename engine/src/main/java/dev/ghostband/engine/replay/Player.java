package dev.ghostband.engine.replay;

import dev.ghostband.config.text.BadInputException;
import dev.ghostband.engine.format.frames.FrameFormat;
import dev.ghostband.engine.format.frames.Frames;
import dev.ghostband.engine.format.registry.Formats;
import dev.ghostband.engine.web.PictureReply;
import dev.ghostband.engine.web.Reply;
import dev.ghostband.engine.web.Route;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

/** Answers the page from an output folder. It takes no lock and writes nothing. */
public final class Player {
    private final Path folder;

    public Player(Path folder) {
        this.folder = folder;
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(folder + ": "
                    + (Files.exists(folder) ? "this is a file; give the output folder of a run" : "no such folder"));
        }
        frames().ceiling(0);
    }

    public Map<String, Route> routes() {
        return Map.of("/page/status", query -> status(), "/page/picture", this::picture);
    }

    /** A run that was resumed with another format has two kinds of frames; the newer are played. */
    Frames frames() {
        FrameFormat format = Formats.FRAMES.stream()
                .filter(candidate -> Files.isRegularFile(folder.resolve(candidate.fileName())))
                .max(Comparator.comparingLong(candidate ->
                        folder.resolve(candidate.fileName()).toFile().lastModified()))
                .orElseThrow(() -> new BadInputException(
                        folder + ": there are no frames here; run with output.frames.every to write some"));
        return format.open(folder);
    }

    private Reply status() {
        Frames frames = frames();
        return Reply.json(Map.of(
                "mode",
                "replay",
                "name",
                String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
                "firstStep",
                frames.ceiling(0),
                "lastStep",
                frames.floor(Long.MAX_VALUE),
                "history",
                Energies.read(folder.resolve("stats.csv"))));
    }

    /** The first frame {@code from} a step, or the last {@code upto} one. */
    private Reply picture(Map<String, Long> query) {
        Frames frames = frames();
        Optional<Long> step = query.containsKey("upto")
                ? frames.floor(query.get("upto"))
                : frames.ceiling(query.getOrDefault("from", 0L));
        return step.map(found -> PictureReply.of(frames.read(found), Map.of())).orElseGet(Reply::nothing);
    }
}
