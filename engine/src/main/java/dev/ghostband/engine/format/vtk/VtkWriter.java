package dev.ghostband.engine.format.vtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ghostband.engine.disk.TextOut;
import dev.ghostband.engine.format.RowWriter;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.particle.Quantity;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Boundary;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes one frame as PolyData, one {@code Piece} per piece of the snapshot, with its arrays in base64. */
public final class VtkWriter {

    /** In the order of their numbers in {@code box_boundaries}. */
    public static final List<Boundary> BOUNDARIES = List.of(Boundary.PERIODIC, Boundary.WALL, Boundary.OPEN);

    private VtkWriter() {}

    /** The fields that an array holds. */
    public static List<String> columnsOf(String array) {
        return RowWriter.componentsOf(array, Quantity::name);
    }

    public static void write(Snapshot snapshot, TextOut out) {
        out.text(
                "<?xml version=\"1.0\"?>\n<VTKFile type=\"PolyData\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n");
        out.text("<PolyData>\n<FieldData>\n");
        List<Axis> axes = snapshot.header().box().inThreeDimensions();
        writeFieldData("TimeValue", List.of(snapshot.header().time()), out);
        writeFieldData("particles", List.of(snapshot.size()), out);
        writeFieldData(
                "box_bounds",
                axes.stream().flatMap(axis -> Stream.of(axis.min(), axis.max())).toList(),
                out);
        writeFieldData(
                "box_boundaries",
                axes.stream().map(axis -> BOUNDARIES.indexOf(axis.boundary())).toList(),
                out);
        writeTypeNames(snapshot.header().types(), out);
        out.text("</FieldData>\n");
        List<Field> fields = RowWriter.outputFields(snapshot.schema());
        if (snapshot.size() == 0) {
            writePiece(new Particles(snapshot.schema()), fields, out);
        }
        snapshot.forEachPiece(piece -> writePiece(piece, fields, out));
        out.text("</PolyData>\n</VTKFile>\n");
    }

    private static void writeFieldData(String name, List<? extends Number> values, TextOut out) {
        out.text("<DataArray type=\"Float64\" Name=\"" + name + "\" NumberOfTuples=\"" + values.size()
                + "\" format=\"ascii\">");
        out.text(values.stream()
                        .map(value -> TextOut.spell(value.doubleValue()))
                        .collect(Collectors.joining(" ")))
                .text("</DataArray>\n");
    }

    /** VTK spells a string as its bytes' numbers and a zero, so no name can be taken for markup. */
    private static void writeTypeNames(List<String> types, TextOut out) {
        out.text(
                "<Array type=\"String\" Name=\"type_names\" NumberOfTuples=\"" + types.size() + "\" format=\"ascii\">");
        for (String name : types) {
            for (byte code : name.getBytes(UTF_8)) {
                out.whole(code).ascii(' ');
            }
            out.text("0 ");
        }
        out.text("</Array>\n");
    }

    private static void writePiece(Particles piece, List<Field> fields, TextOut out) {
        int size = piece.size();
        out.text("<Piece NumberOfPoints=\"" + size + "\" NumberOfVerts=\"" + size + "\">\n<Points>\n");
        writeNumbers(piece, Field.POSITION, out);
        out.text("</Points>\n<Verts>\n");
        writeArray("Int32", "connectivity", 1, size, Integer.BYTES, (bytes, row) -> bytes.putInt(row), out);
        writeArray("Int32", "offsets", 1, size, Integer.BYTES, (bytes, row) -> bytes.putInt(row + 1), out);
        out.text("</Verts>\n<PointData Vectors=\"velocity\">\n");
        writeArray("Int64", "id", 1, size, Long.BYTES, (bytes, row) -> bytes.putLong(piece.id(row)), out);
        writeArray(
                "Int32",
                "type",
                1,
                size,
                Integer.BYTES,
                (bytes, row) -> bytes.putInt((int) piece.get(Field.TYPE, row)),
                out);
        for (Field field : fields) {
            if (field.axis() == 0 && !Field.POSITION.contains(field)) {
                writeNumbers(piece, piece.schema().components(field.quantity()), out);
            }
        }
        out.text("</PointData>\n</Piece>\n");
    }

    private static void writeNumbers(Particles piece, List<Field> components, TextOut out) {
        String name = components.get(0).quantity().name();
        writeArray(
                "Float64",
                name,
                components.size(),
                piece.size(),
                components.size() * Double.BYTES,
                (bytes, row) -> components.forEach(field -> bytes.putDouble(piece.get(field, row))),
                out);
    }

    private static void writeArray(
            String type,
            String name,
            int components,
            int rows,
            int rowBytes,
            ObjIntConsumer<ByteBuffer> rowWriter,
            TextOut out) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + rows * rowBytes).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putLong((long) rows * rowBytes);
        for (int row = 0; row < rows; row++) {
            rowWriter.accept(bytes, row);
        }
        out.text("<DataArray type=\"" + type + "\" Name=\"" + name + "\" NumberOfComponents=\"" + components
                + "\" format=\"binary\">");
        out.bytes(Base64.getEncoder().encode(bytes.array())).text("</DataArray>\n");
    }
}
