package dev.ghostband.engine.format.vtk;

import dev.ghostband.engine.disk.TextOut;
import dev.ghostband.physics.step.Report;
import dev.ghostband.regions.space.Box;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the reports of measures as VTK files. */
public final class ReportVtk {
    private ReportVtk() {}

    public static String extensionOf(Report.Kind series) {
        return series == Report.Kind.IMAGE_SERIES ? ".vti" : ".vtp";
    }

    /** As ImageData. A flat box has no extent along z, so its cells are pixels. */
    public static void write(double time, Report.Image image, TextOut out) {
        Box box = image.box();
        String extent =
                triple(axis -> "0 " + (axis < box.dimensions() ? image.cells().get(axis) : 0));
        String origin = triple(
                axis -> TextOut.spell(axis < box.dimensions() ? box.axis(axis).min() : 0));
        String spacing = triple(axis -> TextOut.spell(
                axis < box.dimensions()
                        ? box.axis(axis).length() / image.cells().get(axis)
                        : 1));
        VtkXml.begin(
                "ImageData",
                " WholeExtent=\"" + extent + "\" Origin=\"" + origin + "\" Spacing=\"" + spacing + "\"",
                time,
                out);
        out.text("</FieldData>\n<Piece Extent=\"" + extent + "\">\n");
        writeCellData(image.arrays(), image.cells().stream().reduce(1, Math::multiplyExact), out);
        out.text("</Piece>\n</ImageData>\n</VTKFile>\n");
    }

    private static void writeCellData(List<Report.Array> arrays, int cells, TextOut out) {
        out.text("<CellData>\n");
        arrays.forEach(array -> writeArray(array, cells, out));
        out.text("</CellData>\n");
    }

    private static void writeArray(Report.Array array, int count, TextOut out) {
        int components = array.components().size();
        VtkXml.writeArray(
                "Float64",
                array.name(),
                components,
                count,
                components * Double.BYTES,
                (bytes, k) ->
                        array.components().forEach(component -> bytes.putDouble(component.applyAsDouble(k) + 0.0)),
                out);
    }

    private static String triple(IntFunction<String> word) {
        return IntStream.range(0, 3).mapToObj(word).collect(Collectors.joining(" "));
    }
}
