package dev.ghostband.engine.format.xyz;

import dev.ghostband.config.text.Numbers;
import dev.ghostband.engine.format.Intake;
import dev.ghostband.regions.space.Boundary;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The box that an extended XYZ frame gives in {@code Lattice}, {@code Origin} and {@code pbc}. */
final class XyzBox {
    /** A right angle in degrees leaves this much in a cell made from lengths and angles. */
    private static final double ROUNDING = 1e-12;

    private XyzBox() {}

    static void read(XyzComment comment, Intake intake) {
        // Free text may well say "lattice=fcc".
        Optional<List<String>> lattice = comment.items("lattice")
                .filter(items -> items.size() > 1 || comment.get("properties").isPresent());
        if (lattice.isPresent()) {
            double[] cell = numbers(lattice.get(), 9, "Lattice", intake);
            double[] origin = numbers(comment.items("origin").orElse(List.of("0", "0", "0")), 3, "Origin", intake);
            double size = Math.abs(cell[0]) + Math.abs(cell[4]) + Math.abs(cell[8]);
            if (IntStream.range(0, 9).anyMatch(k -> k % 4 != 0 && Math.abs(cell[k]) > ROUNDING * size)) {
                throw intake.tilted();
            }
            if (size > 0) {
                intake.setBox(IntStream.range(0, 6)
                        .mapToObj(k -> origin[k / 2] + k % 2 * cell[4 * (k / 2)])
                        .toList());
            }
        }
        comment.items("pbc")
                .ifPresent(flags -> intake.setBoundaries(
                        boundaries(flags, comment.items("walls").orElse(List.of()), intake)));
    }

    private static List<Boundary> boundaries(List<String> periodic, List<String> walls, Intake intake) {
        if ((periodic.size() != 1 && periodic.size() != 3)
                || !periodic.stream().allMatch(flag -> flag.matches("(?i)[tf01]|true|false"))) {
            throw intake.lines().problem("pbc needs three of T and F");
        }
        return IntStream.range(0, 3)
                .mapToObj(axis -> isTrue(periodic, axis % periodic.size())
                        ? Boundary.PERIODIC
                        : isTrue(walls, axis) ? Boundary.WALL : Boundary.OPEN)
                .toList();
    }

    private static boolean isTrue(List<String> flags, int axis) {
        return axis < flags.size() && flags.get(axis).matches("(?i)t|true|1");
    }

    private static double[] numbers(List<String> items, int count, String key, Intake intake) {
        if (items.size() != count || !items.stream().allMatch(Numbers::isNumber)) {
            throw intake.lines().problem(key + " needs " + count + " finite numbers");
        }
        return items.stream().mapToDouble(Numbers::parseFinite).toArray();
    }
}
