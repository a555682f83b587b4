package dev.ghostband.engine.format.csv;

import dev.ghostband.config.table.Table;
import dev.ghostband.config.text.Lines;
import dev.ghostband.engine.format.Intake;
import dev.ghostband.engine.format.ParticleFile;
import dev.ghostband.engine.format.ParticleReader;
import dev.ghostband.engine.format.RowLayout;
import dev.ghostband.engine.format.TypeNames;
import dev.ghostband.physics.model.Models;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A table with a header that names at least x and y. Any text that no other reader knows is tried as one. */
public final class CsvReader implements ParticleReader {
    private static final Map<String, String> ALIASES = paraViewsNames();

    private static Map<String, String> paraViewsNames() {
        Map<String, String> names = new HashMap<>();
        for (Field field : Models.allFields().fields(Quantity.Use.OUTPUT)) {
            if (field.quantity().kind().isVector()) {
                String vector = Field.POSITION.contains(field)
                        ? "points"
                        : field.quantity().name();
                names.putAll(Table.paraViewsNames(vector, field.axis(), field.name()));
            }
        }
        return Map.copyOf(names);
    }

    @Override
    public boolean recognises(List<String> start) {
        return true;
    }

    @Override
    public ParticleFile read(Intake intake, Supplier<Lines> reopen) {
        Table table = new Table(intake.lines(), List.of("x", "y"), ALIASES);
        RowLayout layout = new RowLayout(intake, table.cells(), TypeNames::fromCsv);
        for (String name : table.names()) {
            String field = meaning(name, table);
            if (field.equals("id")) {
                layout.id(table.numberColumn(name));
            } else if (field.equals("type")) {
                layout.type(table.column(name));
            } else if (field.equals("fixed")) {
                layout.fixed(table.numberColumn(name));
            } else if (field.equals("diameter") && !table.names().contains("radius")) {
                layout.diameter(table.numberColumn(name));
            } else if (intake.particles()
                    .schema()
                    .find(field)
                    .filter(known -> known.is(Quantity.Use.INPUT))
                    .isPresent()) {
                layout.number(table.numberColumn(name), field);
            } else if (name.matches("f[xyz]") && !table.names().contains("ix")) {
                // In any table but one that Ghostband wrote, it may be meant as a force to apply.
                intake.ignore("column " + name);
            } else if (!name.isEmpty()) {
                intake.ignoreColumn(name);
            }
        }
        table.warnOfMixedLengths();
        while (table.nextRow()) {
            layout.parseAndAdd();
        }
        return intake.finish(intake.types());
    }

    /** A letter stands for a word only if the word is not there too. */
    private static String meaning(String name, Table table) {
        return switch (name) {
            case "r" -> table.hasRadiusAsR() ? "radius" : name;
            case "m" -> table.names().contains("mass") ? name : "mass";
            default -> name;
        };
    }
}
