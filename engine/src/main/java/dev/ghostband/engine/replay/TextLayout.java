package dev.ghostband.engine.replay;

import dev.ghostband.config.text.Lines;
import dev.ghostband.engine.format.xyz.XyzComment;
import dev.ghostband.engine.format.xyz.XyzWriter;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Boundary;
import dev.ghostband.regions.space.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** How Ghostband heads a frame in each text format. */
enum TextLayout {
    XYZ("\nLattice=\"", 2) {
        @Override
        Head parse(List<String> head) {
            XyzComment comment = new XyzComment(head.get(1));
            Function<String, List<String>> items = key -> comment.items(key).orElseThrow();
            Box box = box(axis -> {
                double min = Double.parseDouble(items.apply("origin").get(axis));
                Boundary boundary = items.apply("pbc").get(axis).equals("T")
                        ? Boundary.PERIODIC
                        : items.apply("walls").get(axis).equals("T") ? Boundary.WALL : Boundary.OPEN;
                return Axis.of(
                        min, min + Double.parseDouble(items.apply("lattice").get(4 * axis)), boundary);
            });
            return new Head(
                    Long.parseLong(comment.get("step").orElseThrow()),
                    OptionalDouble.of(Double.parseDouble(comment.get("time").orElseThrow())),
                    box,
                    Long.parseLong(head.get(0)),
                    // Like ids, the columns that repeat others for ASE are not shown.
                    XyzWriter.columnsOf(
                            comment.get("properties").orElseThrow().replace(XyzWriter.FOR_ASE, "id:I:1:".repeat(4))));
        }
    },
    DUMP("ITEM: TIMESTEP\n", 9) {
        @Override
        Head parse(List<String> head) {
            Box box = box(axis -> {
                String faces = words(head.get(4)).get(3 + axis);
                List<String> ends = words(head.get(5 + axis));
                return Axis.of(
                        Double.parseDouble(ends.get(0)),
                        Double.parseDouble(ends.get(1)),
                        faces.equals("pp") ? Boundary.PERIODIC : faces.equals("ff") ? Boundary.WALL : Boundary.OPEN);
            });
            String columns = head.get(8).replace("ITEM: ATOMS ", "").replace(" omega", " w");
            // Where types have names, their numbers and elements are more things not to show.
            columns = columns.contains(" typelabel")
                    ? columns.replace("id type ", "id id ")
                            .replace(" typelabel", " type")
                            .replace(" element", " id")
                    : columns;
            return new Head(
                    Long.parseLong(head.get(1)),
                    OptionalDouble.empty(),
                    box,
                    Long.parseLong(head.get(3)),
                    words(columns));
        }
    };

    /** {@code columns} are named as in {@code final.csv}. */
    record Head(long step, OptionalDouble time, Box box, long count, List<String> columns) {}

    private final String marker;
    private final int headLines;

    TextLayout(String marker, int headLines) {
        this.marker = marker;
        this.headLines = headLines;
    }

    /** Text that begins on a frame's first line, and that no row can hold. */
    String marker() {
        return marker;
    }

    abstract Head parse(List<String> head);

    /** Nothing, if the file ends within the head. */
    Optional<Head> readHead(Lines lines) {
        List<String> head = new ArrayList<>();
        while (head.size() < headLines && lines.advance()) {
            head.add(lines.text());
        }
        if (head.size() < headLines || !lines.isEnded()) {
            return Optional.empty();
        }
        try {
            return Optional.of(parse(head));
        } catch (NoSuchElementException | IndexOutOfBoundsException | NumberFormatException foreign) {
            throw lines.problem("this frame was not written by Ghostband");
        }
    }

    private static Box box(IntFunction<Axis> axis) {
        return Box.fromThreeDimensions(IntStream.range(0, 3).mapToObj(axis).toList());
    }

    private static List<String> words(String line) {
        return List.of(line.split(" ", -1));
    }
}
