package dev.ghostband.engine.format.lammps;

import dev.ghostband.config.log.Log;
import dev.ghostband.engine.disk.TextOut;
import dev.ghostband.engine.format.RowWriter;
import dev.ghostband.engine.format.TypeNames;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.physics.forcefield.Topology;
import dev.ghostband.physics.keys.Units;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.particle.Quantity;
import dev.ghostband.regions.space.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a state as a data file that LAMMPS reads: of the style {@code sphere} for particles that spin, {@code molecular} for molecules, and else {@code atomic}. */
public final class DataWriter {
    public static final String TITLE = "LAMMPS data file from Ghostband";

    /** LAMMPS reads 254 bytes of a line, and a character has up to three. */
    private static final int MAX_NAME = 70;

    private final Snapshot snapshot;
    private final TextOut out;
    private final List<Field> spin;
    private final TopologyWriter topology;
    private final Optional<Field> molecule;

    /** LAMMPS numbers its types from 1. */
    private final List<String> typeNumbers;

    private final double[] masses;
    private final double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    private final double[] greatest = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    private boolean massesDiffer;
    private boolean idsFit = true;

    private DataWriter(Snapshot snapshot, TextOut out) {
        this.snapshot = snapshot;
        this.out = out;
        spin = Stream.of("omegax", "omegay", "omegaz")
                .flatMap(name -> snapshot.schema().findIn(Quantity.Dialect.LAMMPS, name).stream())
                .toList();
        topology = new TopologyWriter(snapshot);
        molecule = Topology.molecule(snapshot.schema())
                .filter(field -> !topology.isEmpty() || field.is(Quantity.Use.OUTPUT));
        typeNumbers = numbered(snapshot.header().types());
        masses = new double[typeNumbers.size()];
    }

    /** Names that are all small numbers are kept. */
    static List<String> numbered(List<String> names) {
        return names.stream().allMatch(name -> name.matches("[1-9]\\d{0,3}"))
                ? names
                : IntStream.rangeClosed(1, names.size())
                        .mapToObj(String::valueOf)
                        .toList();
    }

    /** Says which number each name has got. These are comments, as LAMMPS has had sections for labels only since 2022. */
    static void writeNames(String kind, List<String> names, TextOut out) {
        List<String> numbers = numbered(names);
        for (int type = 0; type < names.size() && !numbers.equals(names); type++) {
            String word = TypeNames.toWord(names.get(type));
            out.text((type == 0 ? "\n" : "") + "# " + kind + " type " + numbers.get(type) + " is "
                    + word.substring(0, Math.min(word.length(), MAX_NAME)) + "\n");
        }
    }

    static int count(List<String> numbers) {
        return numbers.stream().mapToInt(Integer::parseInt).max().orElse(0);
    }

    public static void write(Snapshot snapshot, Units units, TextOut out) {
        DataWriter writer = new DataWriter(snapshot, out);
        snapshot.forEachPiece(writer::survey);
        writer.warnOfLosses();
        writer.header(units);
        writeNames("atom", snapshot.header().types(), out);
        writer.topology.writeNames(out);
        if (!writer.areSpheres()) {
            writer.masses();
        }
        if (snapshot.size() > 0) {
            writer.atoms();
            writer.velocities();
            writer.topology.writeSections(out);
        }
    }

    private void survey(Particles piece) {
        topology.survey(piece);
        for (int row = 0; row < piece.size(); row++) {
            idsFit &= piece.id(row) >= 1 && piece.id(row) <= Integer.MAX_VALUE;
            int type = (int) piece.get(Field.TYPE, row);
            massesDiffer |= masses[type] != 0 && masses[type] != piece.get(Field.MASS, row);
            masses[type] = piece.get(Field.MASS, row);
            for (int axis = 0; axis < 3; axis++) {
                least[axis] = Math.min(least[axis], piece.get(Field.POSITION.get(axis), row));
                greatest[axis] = Math.max(greatest[axis], piece.get(Field.POSITION.get(axis), row));
            }
        }
    }

    private void warnOfLosses() {
        if (snapshot.schema().findIn(Quantity.Dialect.LAMMPS, "quatw").isPresent()) {
            Log.warn(
                    "clumps-as-spheres",
                    "final.data has one sphere for each clump, without its shape or orientation; final.csv has the orientations");
        }
        if (!idsFit) {
            Log.warn(
                    "ids-out-of-range",
                    "final.data keeps the particles' ids, but LAMMPS takes only those from 1 to " + Integer.MAX_VALUE
                            + " unless it is built for larger ones; number the particles from 1");
        }
    }

    /** Only spheres have masses of their own. */
    private boolean areSpheres() {
        return molecule.isEmpty() && (!spin.isEmpty() || massesDiffer);
    }

    /** LAMMPS refuses atoms beyond a face that is not periodic, so the bounds grow to hold them. */
    private void header(Units units) {
        out.text(TITLE + ", timestep = " + snapshot.header().step() + ", units = "
                + (units == Units.REDUCED ? "lj" : units) + "\n\n");
        out.text(snapshot.size() + " atoms\n" + count(typeNumbers) + " atom types\n");
        topology.writeCounts(out);
        out.ascii('\n');
        for (int axis = 0; axis < 3; axis++) {
            Axis along = snapshot.header().box().inThreeDimensions().get(axis);
            double room = 1e-6 * along.length();
            String name = Axis.NAMES.get(axis);
            out.number(least[axis] < along.min() ? least[axis] - room : along.min())
                    .ascii(' ')
                    .number(greatest[axis] >= along.max() ? greatest[axis] + room : along.max())
                    .text(" " + name + "lo " + name + "hi\n");
        }
    }

    private void masses() {
        if (massesDiffer) {
            Log.warn(
                    "masses-differ",
                    "final.data has one mass for each type, but those of a type differ; final.csv has them all");
        }
        out.text("\nMasses\n\n");
        for (int number = 1; number <= count(typeNumbers); number++) {
            int type = typeNumbers.indexOf(String.valueOf(number));
            String name = type < 0 ? "" : snapshot.header().types().get(type);
            out.whole(number)
                    .ascii(' ')
                    .number(type >= 0 && masses[type] > 0 ? masses[type] : 1)
                    .text(name.matches("\\p{Alpha}\\w*") ? " # " + name + "\n" : "\n");
        }
    }

    private void atoms() {
        List<RowWriter.Column> columns =
                new ArrayList<>(List.of(RowWriter.Column.ID, RowWriter.Column.ofTypes(typeNumbers)));
        molecule.ifPresent(field -> columns.add(1, RowWriter.Column.of(field)));
        if (areSpheres()) {
            columns.add((piece, row, text) -> text.number(2 * piece.get(Field.RADIUS, row)));
            columns.add((piece, row, text) -> {
                double radius = piece.get(Field.RADIUS, row);
                text.number(piece.get(Field.MASS, row) / (radius > 0 ? 4 * Math.PI / 3 * radius * radius * radius : 1));
            });
        }
        Stream.concat(Field.POSITION.stream(), Field.IMAGE.stream())
                .map(RowWriter.Column::of)
                .forEach(columns::add);
        out.text("\nAtoms # " + (areSpheres() ? "sphere" : molecule.isPresent() ? "molecular" : "atomic") + "\n\n");
        RowWriter.write(snapshot, columns, ' ', out);
    }

    private void velocities() {
        List<RowWriter.Column> columns = new ArrayList<>(List.of(RowWriter.Column.ID));
        Stream.concat(Field.VELOCITY.stream(), spin.stream())
                .map(RowWriter.Column::of)
                .forEach(columns::add);
        if (areSpheres() && spin.isEmpty()) {
            columns.add((piece, row, text) -> text.text("0 0 0"));
        }
        out.text("\nVelocities\n\n");
        RowWriter.write(snapshot, columns, ' ', out);
    }
}
