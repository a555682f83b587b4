package dev.ghostband.engine.format.csv;

import dev.ghostband.config.text.Lines;
import dev.ghostband.engine.format.Intake;
import dev.ghostband.engine.format.ParticleFile;
import dev.ghostband.engine.format.ParticleReader;
import dev.ghostband.engine.format.RowLayout;
import dev.ghostband.engine.format.TypeNames;
import dev.ghostband.engine.format.text.Table;
import java.util.List;
import java.util.function.Supplier;

/** A table with a header that names at least x and y. Any text that no other reader knows is tried as one. */
public final class CsvReader implements ParticleReader {
    @Override
    public boolean recognises(List<String> start) {
        return true;
    }

    @Override
    public ParticleFile read(Intake intake, Supplier<Lines> reopen) {
        Table table = new Table(intake.lines(), List.of("x", "y"));
        RowLayout layout = new RowLayout(intake, table.cells(), TypeNames::fromCsv);
        for (String name : table.names()) {
            if (name.equals("id")) {
                layout.id(table.numberColumn(name));
            } else if (name.equals("type")) {
                layout.type(table.column(name));
            } else if (name.equals("fixed")) {
                layout.fixed(table.numberColumn(name), false);
            } else if (Intake.NUMBER_COLUMNS.contains(name)
                    && intake.particles().schema().find(name).isPresent()) {
                layout.number(table.numberColumn(name), name);
            } else if (!name.isEmpty()) {
                intake.ignore("column " + name);
            }
        }
        while (table.nextRow()) {
            layout.parseAndAdd();
        }
        return intake.finish(intake.types());
    }
}
