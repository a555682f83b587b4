package dev.ghostband.physics.bonded;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Spelling;
import dev.ghostband.config.Types;
import dev.ghostband.config.ValueType;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.physics.forcefield.FileCoefficients;
import dev.ghostband.physics.forcefield.TermKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The styles that are built, and the keys that give each type one. */
final class Styles {
    private static final List<Known> ALL = List.of(
            new Known(TermKind.BOND, "harmonic", "K, r0", c -> new HarmonicBond(c.get(0), c.get(1))),
            new Known(TermKind.BOND, "fene", "K, R0, ε, σ", c -> new FeneBond(c.get(0), c.get(1), c.get(2), c.get(3))),
            new Known(TermKind.ANGLE, "harmonic", "K, θ0", c -> new HarmonicAngle(c.get(0), c.get(1))),
            new Known(TermKind.ANGLE, "cosine", "K", c -> new CosineAngle(c.get(0))),
            new Known(
                    TermKind.DIHEDRAL,
                    "opls",
                    "K1, K2, K3, K4",
                    c -> new OplsDihedral(c.get(0), c.get(1), c.get(2), c.get(3))));

    private Styles() {}

    private record Known(TermKind kind, String name, String constants, Function<List<Double>, Style> maker) {
        @Override
        public String toString() {
            return name + ", " + constants;
        }
    }

    /** A style by its name. With no constants, it takes those of a data file that names no style. */
    record Choice(String style, List<Double> constants) {
        @Override
        public String toString() {
            return style + (constants.isEmpty() ? "" : "," + Spelling.of(constants));
        }
    }

    static Key<Choice> key(TermKind kind) {
        return Key.optional(
                kind + ".TYPE",
                ValueType.of("a style and its constants", text -> parse(kind, text)),
                "the data file's",
                "One of: "
                        + ALL.stream()
                                .filter(known -> known.kind == kind)
                                .map(known -> "`" + known + "`")
                                .collect(Collectors.joining("; "))
                        + ".");
    }

    private static Choice parse(TermKind kind, String text) {
        String[] parts = text.split("\\s*[,;]\\s*|\\s+", 2);
        Choice choice = new Choice(
                parts[0].toLowerCase(Locale.ROOT),
                parts.length == 1 ? List.of() : Types.NUMBERS.parser().parse(parts[1], Path.of("")));
        if (choice.constants.isEmpty()) {
            known(kind, choice.style);
        } else {
            make(kind, choice);
        }
        return choice;
    }

    /** LAMMPS's accelerated styles are the plain ones. */
    private static Known known(TermKind kind, String name) {
        List<Known> ofKind = ALL.stream().filter(known -> known.kind == kind).toList();
        return ofKind.stream()
                .filter(known -> name.matches(known.name + "(/(omp|opt|kk|intel))?"))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the " + kind + " style " + BadInputException.quote(name) + " is not built; there is "
                                + ofKind.stream().map(Known::name).collect(Collectors.joining(", "))));
    }

    private static Style make(TermKind kind, Choice choice) {
        Known known = known(kind, choice.style);
        if (choice.constants.size() != known.constants.split(",", -1).length) {
            throw new IllegalArgumentException("expected " + known + ", not " + choice.constants.size() + " constants");
        }
        return known.maker.apply(choice.constants);
    }

    /** From the settings, or else the file. Throws an {@link IllegalArgumentException} that says why a type has none. */
    static Style of(Settings settings, TermKind kind, String type, Optional<FileCoefficients> row) {
        Optional<Choice> given = settings.find(key(kind).named(type));
        if (given.isPresent() && !given.get().constants.isEmpty()) {
            return make(kind, given.get());
        }
        FileCoefficients constants = row.orElseThrow(
                () -> new IllegalArgumentException("the " + kind + " type " + type + " has no constants"));
        String style = given.map(Choice::style).orElse(constants.style());
        if (style.isEmpty()) {
            throw new IllegalArgumentException(
                    "the file's " + kind.title() + " Coeffs name no style, which alone would do as the value");
        }
        if (!constants.style().isEmpty() && !constants.style().startsWith(style)) {
            throw new IllegalArgumentException("the file's " + kind.title() + " Coeffs name the style "
                    + BadInputException.quote(constants.style()) + "; correct that, or give the constants here");
        }
        if (constants.numbers().isEmpty()) {
            throw new IllegalArgumentException("expected " + known(kind, style) + ", but the row in the file's "
                    + kind.title() + " Coeffs has no numbers, or has a word among them");
        }
        return make(kind, new Choice(style, constants.numbers()));
    }
}
