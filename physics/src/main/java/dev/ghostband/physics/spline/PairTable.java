package dev.ghostband.physics.spline;

import dev.ghostband.config.table.Cells;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.config.text.Lines;
import dev.ghostband.regions.math.CounterRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One section of a LAMMPS table file. Between its rows, the energy and the force are each the cubic through the four nearest. */
public final class PairTable implements Potential {
    private static final int MAX_ROWS = 1_000_000;
    private static final int ORDER = 4;

    private final double[] distances;
    private final double[] energies;
    private final double[] forces;

    private PairTable(int rows) {
        distances = new double[rows];
        energies = new double[rows];
        forces = new double[rows];
    }

    /** Reads the section of this keyword, or the only one. */
    public static PairTable read(Lines lines, Optional<String> keyword) {
        Cells cells = new Cells(lines);
        Map<String, PairTable> found = new LinkedHashMap<>();
        List<String> keywords = new ArrayList<>();
        while (nextRow(cells)) {
            String name = cells.text(0);
            PairTable table = readSection(cells, name);
            keywords.add(name);
            if (keyword.map(name::equals).orElse(found.isEmpty())) {
                found.putIfAbsent(name, table);
            }
        }
        if (found.isEmpty() || (keyword.isEmpty() && keywords.size() > 1)) {
            throw new BadInputException(lines.name() + ": "
                    + (keywords.isEmpty()
                            ? "it holds no table"
                            : "it has the sections "
                                    + String.join(", ", keywords.subList(0, Math.min(keywords.size(), 20)))
                                    + "; name one as the pair's keyword"));
        }
        return found.values().iterator().next();
    }

    private static boolean nextRow(Cells cells) {
        while (cells.lines().advance()) {
            cells.splitWordsBeforeComment();
            if (cells.count() > 0) {
                return true;
            }
        }
        return false;
    }

    private static PairTable readSection(Cells cells, String name) {
        Lines lines = cells.lines();
        if (!nextRow(cells) || cells.count() < 2 || !cells.text(0).equals("N")) {
            throw lines.problem("expected N and the count of rows, after the keyword " + BadInputException.quote(name));
        }
        long rows = cells.whole(1, "N");
        if (rows < ORDER || rows > MAX_ROWS) {
            throw lines.problem("a table has " + ORDER + " to " + MAX_ROWS + " rows");
        }
        Optional<DoubleUnaryOperator> spacing = spacing(cells);
        PairTable table = new PairTable((int) rows);
        for (int row = 0; row < rows; row++) {
            if (!nextRow(cells)) {
                throw lines.problem("the file is cut: it ends after " + row + " of the " + rows + " rows of " + name);
            }
            if (cells.count() != 4) {
                throw lines.problem("expected row " + (row + 1) + " of " + rows
                        + ", with an index, a distance, an energy and a force");
            }
            cells.warnIfCutOff();
            table.distances[row] =
                    spacing.isPresent() ? spacing.get().applyAsDouble(row / (rows - 1.0)) : cells.number(1, "distance");
            table.energies[row] = cells.number(2, "energy");
            table.forces[row] = cells.number(3, "force");
            if (row == 0 ? !(table.distances[0] >= 0) : !(table.distances[row] > table.distances[row - 1])) {
                throw lines.problem("the distances must rise from 0 or more");
            }
        }
        return table;
    }

    /** {@code R} and {@code RSQ} take the place of the column of distances, which is often rounded. */
    private static Optional<DoubleUnaryOperator> spacing(Cells cells) {
        Optional<DoubleUnaryOperator> spacing = Optional.empty();
        for (int cell = 2; cell < cells.count(); cell += 3) {
            String word = cells.text(cell);
            if (!word.matches("R|RSQ|FPRIME") || cell + 2 >= cells.count()) {
                throw cells.lines()
                        .problem("expected R, RSQ or FPRIME with two numbers, not " + BadInputException.quote(word));
            }
            double low = cells.number(cell + 1, word);
            double high = cells.number(cell + 2, word);
            if (!word.equals("FPRIME")) {
                spacing = Optional.of(
                        word.equals("R")
                                ? share -> low + share * (high - low)
                                : share -> Math.sqrt(low * low + share * (high * high - low * low)));
            }
        }
        return spacing;
    }

    @Override
    public double energy(double distance) {
        return interpolate(energies, distance);
    }

    @Override
    public double force(double distance) {
        return interpolate(forces, distance);
    }

    @Override
    public double nearest() {
        return distances[0];
    }

    double farthest() {
        return distances[distances.length - 1];
    }

    private double interpolate(double[] values, double distance) {
        int found = Arrays.binarySearch(distances, distance);
        int first = Math.max(0, Math.min(distances.length - ORDER, (found >= 0 ? found : -found - 2) - 1));
        double sum = 0;
        for (int row = first; row < first + ORDER; row++) {
            double weight = 1;
            for (int other = first; other < first + ORDER; other++) {
                weight *= other == row ? 1 : (distance - distances[other]) / (distances[row] - distances[other]);
            }
            sum += weight * values[row];
        }
        return sum;
    }

    /** Whether in most rows the force is about what the energy loses. A wrong sign or unit spoils nearly all. */
    boolean forceIsSlope() {
        return 2
                        * IntStream.range(1, distances.length)
                                .filter(row -> {
                                    double loss = energies[row - 1] - energies[row];
                                    double work =
                                            (forces[row - 1] + forces[row]) / 2 * (distances[row] - distances[row - 1]);
                                    return Math.abs(loss - work) > 0.3 * (Math.abs(loss) + Math.abs(work));
                                })
                                .count()
                < distances.length;
    }

    long fingerprint() {
        return Stream.of(distances, energies, forces)
                .flatMapToDouble(Arrays::stream)
                .mapToLong(Double::doubleToLongBits)
                .reduce(0, (hash, next) -> CounterRandom.mix(hash + next));
    }
}
