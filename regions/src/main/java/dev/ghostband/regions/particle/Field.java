package dev.ghostband.regions.particle;

import java.util.List;
import java.util.stream.Stream;

/**
 * One number that every particle has. A model adds its own with {@link #extra}.
 *
 * @param index its place in a {@link Schema}
 * @param isOutput whether users see it; the others are only in checkpoints
 */
public record Field(String name, int index, boolean isOutput) {
    /** An index into the run's type names. */
    public static final Field TYPE = new Field("type", 0, true);

    public static final List<Field> POSITION = triple("", 1);
    public static final List<Field> VELOCITY = triple("v", 4);
    public static final List<Field> FORCE = triple("f", 7);
    public static final Field RADIUS = new Field("radius", 10, true);
    public static final Field MASS = new Field("mass", 11, true);

    /** Periodic faces crossed since step 0. */
    public static final List<Field> IMAGE = triple("i", 12);

    /** 1 for a particle that never moves, else 0. */
    public static final Field FIXED = new Field("fixed", 15, true);

    static final List<Field> SHARED = Stream.of(
                    List.of(TYPE), POSITION, VELOCITY, FORCE, List.of(RADIUS, MASS), IMAGE, List.of(FIXED))
            .flatMap(List::stream)
            .toList();

    /** A model's own field; {@code place} counts its fields from 0. */
    public static Field extra(String name, int place, boolean isOutput) {
        return new Field(name, SHARED.size() + place, isOutput);
    }

    private static List<Field> triple(String prefix, int first) {
        return List.of(
                new Field(prefix + "x", first, true),
                new Field(prefix + "y", first + 1, true),
                new Field(prefix + "z", first + 2, true));
    }
}
