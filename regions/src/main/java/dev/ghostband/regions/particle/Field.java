package dev.ghostband.regions.particle;

import static dev.ghostband.regions.particle.Quantity.Dialect.XYZ;
import static dev.ghostband.regions.particle.Quantity.Kind.AXIAL_VECTOR;
import static dev.ghostband.regions.particle.Quantity.Kind.INTEGER;
import static dev.ghostband.regions.particle.Quantity.Kind.INTEGER_VECTOR;
import static dev.ghostband.regions.particle.Quantity.Kind.SCALAR;
import static dev.ghostband.regions.particle.Quantity.Kind.VECTOR;
import static dev.ghostband.regions.particle.Quantity.Use.ACCUMULATOR;
import static dev.ghostband.regions.particle.Quantity.Use.INPUT;
import static dev.ghostband.regions.particle.Quantity.Use.MOTION;
import static dev.ghostband.regions.particle.Quantity.Use.OUTPUT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One number that every particle has: a scalar {@link Quantity}, or one component of a vector. The fields below are shared by all
 * runs. A feature declares its own through {@link Quantity#field}, and the {@link Schema} gives them their places.
 */
public final class Field {
    static final int NOT_SHARED = -1;

    private static final List<Field> DECLARED = new ArrayList<>();

    /** An index into the run's type names. */
    public static final Field TYPE = shared(Quantity.of("type", INTEGER, OUTPUT).field());

    public static final List<Field> POSITION = shared(Quantity.of("position", VECTOR, INPUT, OUTPUT)
            .namedIn(XYZ, "pos", "positions", "position")
            .fields(""));
    public static final List<Field> VELOCITY = shared(Quantity.of("velocity", VECTOR, INPUT, OUTPUT, MOTION)
            .namedIn(XYZ, "velo", "vel", "velocity", "velocities")
            .fields("v"));
    public static final List<Field> FORCE = shared(Quantity.of("force", VECTOR, OUTPUT, ACCUMULATOR)
            .namedIn(XYZ, "forces")
            .fields("f"));
    public static final Field RADIUS =
            shared(Quantity.of("radius", SCALAR, INPUT, OUTPUT).field());
    public static final Field MASS =
            shared(Quantity.of("mass", SCALAR, INPUT, OUTPUT).field());

    /** Image flags: the periodic faces crossed since step 0. */
    public static final List<Field> IMAGE = shared(Quantity.of("crossings", INTEGER_VECTOR, OUTPUT)
            .namedIn(XYZ, "map_shift")
            .fields("i"));

    /** 1 for a particle that never moves, else 0. */
    public static final Field FIXED =
            shared(Quantity.of("fixed", INTEGER, INPUT, OUTPUT).field());

    static final List<Field> SHARED = List.copyOf(DECLARED);

    private final String name;
    private final Quantity quantity;
    private final int axis;
    private final int sharedIndex;

    Field(String name, Quantity quantity, int axis, int sharedIndex) {
        this.name = name;
        this.quantity = quantity;
        this.axis = axis;
        this.sharedIndex = sharedIndex;
    }

    /** The force for each unit of acceleration. A particle of no mass holds its acceleration as its force. */
    public static double inertia(double mass) {
        return mass == 0 ? 1 : mass;
    }

    private static Field shared(Field field) {
        DECLARED.add(new Field(field.name, field.quantity, field.axis, DECLARED.size()));
        return DECLARED.get(DECLARED.size() - 1);
    }

    private static List<Field> shared(List<Field> components) {
        return components.stream().map(Field::shared).toList();
    }

    /** Its column in {@code final.csv}, and its name in checkpoints. */
    public String name() {
        return name;
    }

    /** Its column in a format that gives each component of a vector one. */
    public String nameIn(Quantity.Dialect dialect) {
        return quantity.aliases().containsKey(dialect)
                ? quantity.namesIn(dialect).get(0) + (quantity.kind().isVector() ? "xyz".substring(axis, axis + 1) : "")
                : name;
    }

    public Quantity quantity() {
        return quantity;
    }

    /** Whether a user means it by this word: its own name, its vector's, or what comes before the underscore in {@code stress_xx}. */
    public boolean isCalled(String word) {
        return Stream.of(name, quantity.name(), name.split("_", -1)[0]).anyMatch(word::equalsIgnoreCase);
    }

    /** Which component of its vector it is; 0 for a scalar. */
    public int axis() {
        return axis;
    }

    public boolean is(Quantity.Use use) {
        return quantity.uses().contains(use);
    }

    /** Whether it can differ from zero in a run of so many dimensions. */
    public boolean existsIn(int dimensions) {
        return dimensions == 3 || !quantity.kind().isVector() || (axis == 2) == (quantity.kind() == AXIAL_VECTOR);
    }

    /** The place of a shared field, which is the same in every schema. For any other, ask {@link Schema#indexOf}. */
    public int index() {
        return sharedIndex;
    }

    @Override
    public String toString() {
        return name;
    }
}
