package dev.ghostband.engine.picture;

import java.util.Map;
import java.util.function.Supplier;

/**
 * All that a picture shows beside its particles: walls in their poses, sources and sinks, bonds, and the shapes of clumps.
 *
 * @param description small, and ready to be spelled as JSON; empty if there is nothing to show
 * @param arrays the large data that it names. A name follows from the content, so each is stored and sent once
 */
public record Scenery(Map<String, Object> description, Map<Long, Supplier<float[]>> arrays) {
    /** In an output folder: a line of JSON for each frame. */
    public static final String FILE = "frames.scene";

    public static final String ARRAYS = "frames.arrays/";

    public static String fileOf(long array) {
        return ARRAYS + array + ".f32";
    }
}
