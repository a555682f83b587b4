package dev.ghostband.engine.format.xyz;

import dev.ghostband.config.text.BadInputException;
import dev.ghostband.engine.format.Intake;
import dev.ghostband.engine.format.RowLayout;
import dev.ghostband.engine.format.TypeNames;
import dev.ghostband.engine.format.text.Cells;
import dev.ghostband.engine.log.Log;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.space.Axis;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/** Reads the rows of a frame by its {@code Properties}: triples of a name, a kind and a count of cells. */
final class XyzProperties {
    static final String PLAIN = "species:S:1:pos:R:3";

    private final Intake intake;
    private final RowLayout layout;
    private final Map<String, Property> unread = new LinkedHashMap<>();
    private final boolean momenta;
    private int width;

    private record Property(int cell, int count) {}

    XyzProperties(String properties, Intake intake, Cells cells) {
        this.intake = intake;
        layout = new RowLayout(intake, cells, TypeNames::fromWord);
        parse(properties.split(":", -1));
        if (!vector("", "pos", "positions", "position")) {
            throw intake.lines().problem("Properties has no pos:R:3");
        }
        take(1, "species", "element", "type", "z").ifPresent(layout::type);
        take(1, "id").ifPresent(layout::id);
        take(1, "fixed").ifPresent(cell -> layout.fixed(cell, false));
        take(1, "move_mask").ifPresent(cell -> layout.fixed(cell, true));
        take(1, "radius", "radii").ifPresent(cell -> layout.number(cell, "radius"));
        OptionalInt mass = take(1, "mass", "masses");
        mass.ifPresent(cell -> layout.number(cell, "mass"));
        momenta = !vector("v", "velo", "vel", "velocity", "velocities") && vector("v", "momenta", "momentum");
        if (momenta && mass.isEmpty()) {
            Log.warn(
                    "no-masses",
                    intake.lines().name() + " has momenta and no masses, so they are divided by particles.mass");
        }
        if (intake.particles().schema().find("wx").isPresent()) {
            vector("w", "omega", "angular_velocity");
        }
        if (intake.particles().schema().find("density").isPresent()) {
            take(1, "density").ifPresent(cell -> layout.number(cell, "density"));
        }
        unread.keySet().forEach(name -> intake.ignore("column " + name));
    }

    private void parse(String[] parts) {
        for (int k = 0; k < parts.length; k += 3) {
            if (k + 2 >= parts.length
                    || !parts[k + 1].matches("[SRILsril]")
                    || !parts[k + 2].matches("[1-9]\\d{0,3}")) {
                throw intake.lines()
                        .problem("Properties needs triples such as pos:R:3, and has "
                                + BadInputException.quote(parts[k]) + " with none");
            }
            Property property = new Property(width, Integer.parseInt(parts[k + 2]));
            if (unread.put(parts[k].toLowerCase(Locale.ROOT), property) != null) {
                throw intake.lines().problem("Properties has " + BadInputException.quote(parts[k]) + " twice");
            }
            width += property.count();
            if (width > Cells.MAX_COLUMNS) {
                throw intake.lines().problem("more than the limit of " + Cells.MAX_COLUMNS + " columns");
            }
        }
    }

    /** The first cell of the first of {@code names} that is there with {@code count} cells. */
    private OptionalInt take(int count, String... names) {
        for (String name : names) {
            Property property = unread.get(name);
            if (property != null && property.count() == count) {
                unread.remove(name);
                return OptionalInt.of(property.cell());
            }
        }
        return OptionalInt.empty();
    }

    private boolean vector(String prefix, String... names) {
        OptionalInt first = take(3, names);
        for (int axis = 0; axis < 3 && first.isPresent(); axis++) {
            layout.number(first.getAsInt() + axis, prefix + Axis.NAMES.get(axis));
        }
        return first.isPresent();
    }

    int width() {
        return width;
    }

    void addRow() {
        double[] values = layout.parse();
        for (int axis = 0; axis < 3 && momenta; axis++) {
            values[Field.VELOCITY.get(axis).index()] /= values[Field.MASS.index()];
        }
        layout.add();
    }
}
