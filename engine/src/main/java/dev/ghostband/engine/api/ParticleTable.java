package dev.ghostband.engine.api;

import static java.util.Objects.requireNonNull;

import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.regions.particle.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A copy of all particles at one step, in the order of their ids and wrapped into the box, as in {@code final.csv}. Immutable. */
public final class ParticleTable {
    private final long[] ids;
    private final List<String> types;
    private final Map<String, double[]> columns = new LinkedHashMap<>();

    ParticleTable(Snapshot snapshot) {
        ids = new long[Math.toIntExact(snapshot.size())];
        List<Field> fields = snapshot.fields();
        fields.forEach(field -> columns.put(field.name(), new double[ids.length]));
        List<String> names = new ArrayList<>(ids.length);
        snapshot.forEachPiece(piece -> {
            int first = names.size();
            System.arraycopy(piece.ids(), 0, ids, first, piece.size());
            for (Field field : fields) {
                double[] column = requireNonNull(columns.get(field.name()));
                for (int row = 0; row < piece.size(); row++) {
                    column[first + row] = piece.get(field, row);
                }
            }
            for (int row = 0; row < piece.size(); row++) {
                names.add(snapshot.header().types().get((int) piece.get(Field.TYPE, row)));
            }
        });
        types = Collections.unmodifiableList(names);
    }

    /** How many particles there are. */
    public int size() {
        return ids.length;
    }

    /** A new array of the ids, ascending. */
    public long[] ids() {
        return ids.clone();
    }

    /** The name of each particle's type. */
    public List<String> types() {
        return types;
    }

    /** The names that {@link #column} takes: {@code x}, {@code vx}, {@code fx}, {@code mass} and so on, and the model's own. */
    public List<String> columnNames() {
        return List.copyOf(columns.keySet());
    }

    /**
     * A new array with one number for each particle.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public double[] column(String name) {
        double[] column = columns.get(name);
        if (column == null) {
            throw new IllegalArgumentException("there is no column '" + name + "'; there are " + columns.keySet());
        }
        return column.clone();
    }
}
