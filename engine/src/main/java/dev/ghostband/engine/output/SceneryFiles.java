package dev.ghostband.engine.output;

import dev.ghostband.engine.disk.Disk;
import dev.ghostband.engine.disk.FileFailure;
import dev.ghostband.engine.picture.Floats;
import dev.ghostband.engine.picture.Scenery;
import dev.ghostband.engine.web.Json;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes what the player draws beside each frame's particles. */
record SceneryFiles(OutputFolder folder, Disk disk, GrowingFiles growing) {
    static final OutputName NAME = new OutputName(Scenery.FILE, Signature.of("\\[(\\d{1,18}),\\{"));
    private static final Signature ANY = Signature.of("");

    void write(long step, Scenery scenery) {
        if (scenery.description().isEmpty()) {
            return;
        }
        scenery.arrays().forEach((name, numbers) -> {
            if (!folder.has(Scenery.fileOf(name))) {
                Path parent = folder.resolve(Scenery.ARRAYS);
                FileFailure.run("create", parent, () -> Files.createDirectories(parent));
                folder.writeOnce(
                        new OutputName(Scenery.fileOf(name), ANY),
                        disk,
                        out -> out.write(ByteBuffer.wrap(Floats.bytes(numbers.get()))));
            }
        });
        growing.get(NAME)
                .text()
                .bytes(Json.of(List.of(step, scenery.description())))
                .ascii('\n')
                .flush();
    }

    /** Only a run that starts over needs this: one that resumes makes the same arrays again. */
    void removeArrays() {
        folder.remove(
                folder.written().stream()
                        .filter(name -> name.startsWith(Scenery.ARRAYS))
                        .toList(),
                ANY);
    }
}
