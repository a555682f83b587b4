package dev.ghostband.engine.format.lammps;

import dev.ghostband.config.Types;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The atom styles that a data file can be told to have, with the columns of their {@code Atoms} sections. */
enum AtomStyle {
    ATOMIC(true, "id type x y z"),
    SPHERE(true, "id type diameter density x y z"),
    CHARGE(true, "id type charge x y z"),
    MOLECULAR(true, "id molecule type x y z"),
    FULL(true, "id molecule type charge x y z"),
    // These are as wide as one above, and would be misread as it.
    ELECTRON(false, "id type charge spin radius x y z"),
    ELLIPSOID(false, "id type flag density x y z"),
    BODY(false, "id type flag mass x y z"),
    LINE(false, "id molecule type flag density x y z"),
    TRI(false, "id molecule type flag density x y z");

    static final List<String> READABLE = List.of("atomic", "sphere", "charge", "bond", "angle", "molecular", "full");

    private static final int IMAGE_FLAGS = 3;

    private final boolean readable;
    private final String columns;

    AtomStyle(boolean readable, String columns) {
        this.readable = readable;
        this.columns = columns;
    }

    static Optional<AtomStyle> named(String name) {
        return name.matches("bond|angle")
                ? Optional.of(MOLECULAR)
                : Arrays.stream(values())
                        .filter(style -> style.toString().equals(name))
                        .findFirst();
    }

    boolean isReadable() {
        return readable;
    }

    /** Without the optional image flags that follow them. */
    List<String> columns() {
        return List.of(columns.split(" ", -1));
    }

    boolean fitsWidth(int width) {
        return width == columns().size() || width == columns().size() + IMAGE_FLAGS;
    }

    /** The cells in a row of {@code Velocities}. */
    int velocityWidth() {
        return switch (this) {
            case ATOMIC, CHARGE, MOLECULAR, FULL -> 4;
            case ELECTRON -> 5;
            case SPHERE, ELLIPSOID, BODY, LINE -> 7;
            case TRI -> 10;
        };
    }

    /** The section that holds the particles' shapes, in the styles that have one. */
    Optional<String> shapeSection() {
        return switch (this) {
            case ELLIPSOID -> Optional.of("Ellipsoids");
            case BODY -> Optional.of("Bodies");
            case LINE -> Optional.of("Lines");
            case TRI -> Optional.of("Triangles");
            default -> Optional.empty();
        };
    }

    @Override
    public String toString() {
        return Types.spell(this);
    }
}
