package dev.ghostband.engine.format.csv;

import dev.ghostband.engine.disk.TextOut;
import dev.ghostband.engine.format.RowWriter;
import dev.ghostband.engine.format.TypeNames;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.regions.particle.Field;
import java.util.ArrayList;
import java.util.List;

/** Writes {@code final.csv}. */
public final class CsvWriter {
    private CsvWriter() {}

    public static void write(Snapshot snapshot, TextOut out) {
        List<RowWriter.Column> columns = new ArrayList<>();
        columns.add(RowWriter.Column.ID);
        columns.add(RowWriter.Column.ofTypes(
                snapshot.header().types().stream().map(TypeNames::toCsv).toList()));
        out.text("id,type");
        for (Field field : snapshot.fields()) {
            columns.add(RowWriter.Column.of(field));
            out.ascii(',').text(field.name());
        }
        out.ascii('\n');
        RowWriter.write(snapshot, columns, ',', out);
    }
}
