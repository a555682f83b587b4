package dev.ghostband.engine.format.xyz;

import dev.ghostband.engine.disk.TextOut;
import dev.ghostband.engine.format.RowWriter;
import dev.ghostband.engine.format.TypeNames;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Boundary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes one frame of extended XYZ. */
public final class XyzWriter {
    private static final Set<String> ELEMENTS =
            Set.of(("H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge "
                            + "As Se Br Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho "
                            + "Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr")
                    .split(" ", -1));

    /** The properties that begin at these fields; the names are those that OVITO knows. */
    private static final Map<String, String> VECTORS =
            Map.of("x", "pos:R:3", "vx", "velo:R:3", "fx", "forces:R:3", "ix", "map_shift:I:3", "wx", "omega:R:3");

    private XyzWriter() {}

    public static void write(Snapshot snapshot, TextOut out) {
        Snapshot.Header header = snapshot.header();
        List<RowWriter.Column> columns = new ArrayList<>();
        // ASE refuses a species that is not an element, and OVITO takes either name for the type.
        StringJoiner properties =
                new StringJoiner(":").add(ELEMENTS.containsAll(header.types()) ? "species:S:1" : "type:S:1");
        columns.add(RowWriter.Column.ofTypes(
                header.types().stream().map(TypeNames::toWord).toList()));
        List<Field> fields = RowWriter.outputFields(snapshot.schema());
        for (int k = 0;
                k < fields.size();
                k += VECTORS.containsKey(fields.get(k).name()) ? 3 : 1) {
            Field field = fields.get(k);
            properties.add(
                    VECTORS.getOrDefault(field.name(), field.name() + (field.equals(Field.FIXED) ? ":I:1" : ":R:1")));
        }
        fields.forEach(field -> columns.add(RowWriter.Column.of(field)));
        properties.add("id:I:1");
        columns.add(RowWriter.Column.ID);

        List<Axis> axes = header.box().inThreeDimensions();
        out.whole(snapshot.size()).ascii('\n');
        out.text("Lattice=\"" + join(axes, axis -> TextOut.spell(axis.length()), " 0 0 0 "));
        out.text("\" Properties=" + properties);
        out.text(" Origin=\"" + join(axes, axis -> TextOut.spell(axis.min()), " "));
        out.text("\" pbc=\"" + join(axes, axis -> axis.isPeriodic() ? "T" : "F", " "));
        out.text("\" walls=\"" + join(axes, axis -> axis.boundary() == Boundary.WALL ? "T" : "F", " "));
        out.text("\" step=")
                .whole(header.step())
                .text(" Time=")
                .number(header.time())
                .ascii('\n');
        RowWriter.write(snapshot, columns, ' ', out);
    }

    /** The fields in the cells of a row, from the {@code Properties} that {@link #write} gave it. */
    public static List<String> columnsOf(String properties) {
        return Pattern.compile("(\\w+):[SRI]:\\d")
                .matcher(properties)
                .results()
                .flatMap(property -> RowWriter.componentsOf(property.group(), VECTORS)
                        .orElse(List.of(property.group(1).replace("species", "type")))
                        .stream())
                .toList();
    }

    private static String join(List<Axis> axes, Function<Axis, String> word, String separator) {
        return axes.stream().map(word).collect(Collectors.joining(separator));
    }
}
