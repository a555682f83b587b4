package dev.ghostband.engine.format.xyz;

import dev.ghostband.config.text.Numbers;
import dev.ghostband.engine.format.Intake;
import dev.ghostband.regions.space.Boundary;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The box that an extended XYZ frame gives in {@code Lattice}, {@code Origin}, {@code pbc} and {@code walls}. */
final class XyzBox {
    private XyzBox() {}

    static void read(XyzComment comment, Intake intake) {
        boolean extended = comment.get("properties").isPresent();
        // Free text may well say "lattice=fcc".
        Optional<List<String>> lattice = comment.items("lattice").filter(items -> items.size() > 1 || extended);
        if (lattice.isPresent()) {
            double[] cell = numbers(lattice.get(), 9, "Lattice", intake);
            double[] origin = numbers(comment.items("origin").orElse(List.of("0", "0", "0")), 3, "Origin", intake);
            if (cell[0] != 0 || cell[4] != 0 || cell[8] != 0) {
                intake.setBox(IntStream.range(0, 6)
                        .mapToObj(k -> origin[k / 2] + k % 2 * cell[4 * (k / 2)])
                        .toList());
            }
            IntStream.range(0, 9)
                    .filter(k -> k % 4 != 0)
                    .forEach(k -> intake.requireUpright(cell[k], intake.lines().number()));
        } else if (extended && comment.get("origin").isPresent()) {
            intake.ignore("Origin, as there is no Lattice");
        }
        if (comment.get("pbc").isPresent()) {
            intake.setBoundaries(boundaries(flags(comment, "pbc", intake), flags(comment, "walls", intake), intake));
        } else if (extended && comment.get("walls").isPresent()) {
            intake.ignore("walls, as there is no pbc");
        }
    }

    private static List<Boundary> boundaries(List<Boolean> periodic, List<Boolean> walls, Intake intake) {
        if (IntStream.range(0, 3).anyMatch(axis -> periodic.get(axis) && walls.get(axis))) {
            intake.ignore("walls on an axis that pbc makes periodic");
        }
        return IntStream.range(0, 3)
                .mapToObj(axis ->
                        periodic.get(axis) ? Boundary.PERIODIC : walls.get(axis) ? Boundary.WALL : Boundary.OPEN)
                .toList();
    }

    /** One for each axis; all false if the key is not there. */
    private static List<Boolean> flags(XyzComment comment, String key, Intake intake) {
        List<String> flags = comment.items(key).orElse(List.of("F"));
        if ((flags.size() != 1 && flags.size() != 3)
                || !flags.stream().allMatch(flag -> flag.matches("(?i)[tf01]|true|false"))) {
            throw intake.lines().problem(key + " needs three of T and F");
        }
        return IntStream.range(0, 3)
                .mapToObj(axis -> flags.get(axis % flags.size()).matches("(?i)t|true|1"))
                .toList();
    }

    private static double[] numbers(List<String> items, int count, String key, Intake intake) {
        if (items.size() != count || !items.stream().allMatch(Numbers::isNumber)) {
            throw intake.lines().problem(key + " needs " + count + " finite numbers");
        }
        return items.stream().mapToDouble(Numbers::parseFinite).toArray();
    }
}
