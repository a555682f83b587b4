package dev.ghostband.physics.lj;

import static dev.ghostband.physics.lj.LennardJonesFeature.CUTOFF;
import static dev.ghostband.physics.lj.LennardJonesFeature.EPSILON;
import static dev.ghostband.physics.lj.LennardJonesFeature.MIXING;
import static dev.ghostband.physics.lj.LennardJonesFeature.PAIR;
import static dev.ghostband.physics.lj.LennardJonesFeature.SIGMA;
import static dev.ghostband.physics.lj.LennardJonesFeature.TYPE;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.log.Log;
import dev.ghostband.config.log.Mistakes;
import dev.ghostband.physics.forcefield.FileCoefficients;
import dev.ghostband.physics.pair.TypePairs;
import dev.ghostband.physics.step.SavedState;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the constants of each pair of types. The first of these that has them counts: the pair's own key, the two types' keys, the data file
 * unless {@code lj.epsilon} or {@code lj.sigma} is set, and those two.
 */
final class Mixture {
    private final Settings settings;
    private final Map<List<String>, List<Double>> fromFile = new HashMap<>();
    private final Set<Key<?>> used = new HashSet<>();
    private boolean usedFile;

    Mixture(Settings settings, SavedState saved) {
        this.settings = settings;
        List<FileCoefficients> rows = FileCoefficients.of("pair", saved);
        Optional<FileCoefficients> foreign =
                rows.stream().filter(row -> !isLennardJones(row)).findFirst();
        if (foreign.isPresent()) {
            Log.warn(
                    "ignored",
                    "the data file's pair coefficients are not used, as they are "
                            + (hasOwnStyle(foreign.get())
                                    ? "not epsilon, sigma and perhaps a cutoff in the row for "
                                            + String.join(" ", foreign.get().types())
                                    : "for " + foreign.get().style() + ", not lj/cut")
                            + "; correct the file, or give lj.type.NAME");
        } else {
            rows.forEach(row -> fromFile.put(row.types().stream().sorted().toList(), row.numbers()));
        }
    }

    private static boolean hasOwnStyle(FileCoefficients row) {
        return row.style().isEmpty() || row.style().matches("lj/cut(/(opt|omp|gpu|kk|intel|coul|tip4p).*)?");
    }

    private static boolean isLennardJones(FileCoefficients row) {
        List<Double> numbers = row.numbers();
        return hasOwnStyle(row)
                && (numbers.size() == 2 || numbers.size() == 3)
                && numbers.get(0) >= 0
                && (numbers.get(1) > 0 || numbers.get(0) == 0)
                && numbers.get(numbers.size() - 1) >= 0;
    }

    /** Whether the constants may differ between types. */
    boolean tellsTypesApart() {
        return !settings.names(List.of(PAIR, TYPE)).isEmpty() || (!fromFile.isEmpty() && !overrulesFile());
    }

    private boolean overrulesFile() {
        return settings.has(EPSILON) || settings.has(SIGMA);
    }

    Coefficients common() {
        used.addAll(List.of(EPSILON, SIGMA, CUTOFF));
        return Coefficients.of(settings.get(EPSILON), settings.get(SIGMA), settings.get(CUTOFF));
    }

    Coefficients between(String a, String b) {
        Optional<Key<List<Double>>> own = TypePairs.given(settings, PAIR, a, b);
        if (own.isPresent()) {
            List<Double> values = settings.get(own.get());
            return Coefficients.of(values.get(0), values.get(1), values.get(2));
        }
        boolean typed = settings.has(TYPE.named(a)) || settings.has(TYPE.named(b));
        return (typed
                        ? Optional.<Coefficients>empty()
                        : ofFile(Stream.of(a, b).sorted().toList()))
                .orElseGet(() ->
                        typed || ofFileAlone(a).isPresent() || ofFileAlone(b).isPresent() ? mixed(a, b) : common());
    }

    private Coefficients mixed(String a, String b) {
        Coefficients first = alone(a);
        Coefficients second = alone(b);
        if (a.equals(b)) {
            return first;
        }
        used.add(MIXING);
        return Coefficients.of(
                Math.sqrt(first.epsilon() * second.epsilon()),
                mixedLength(first.sigma(), second.sigma()),
                mixedLength(first.cutoff(), second.cutoff()));
    }

    private double mixedLength(double a, double b) {
        return a == b ? a : settings.get(MIXING).equals("geometric") ? Math.sqrt(a * b) : (a + b) / 2;
    }

    private Coefficients alone(String type) {
        if (!settings.has(TYPE.named(type))) {
            return ofFileAlone(type).orElseGet(this::common);
        }
        used.addAll(List.of(TYPE.named(type), CUTOFF));
        List<Double> values = settings.get(TYPE.named(type));
        return Coefficients.of(values.get(0), values.get(1), settings.get(CUTOFF));
    }

    private Optional<Coefficients> ofFileAlone(String type) {
        return ofFile(List.of(type)).or(() -> ofFile(List.of(type, type)));
    }

    private Optional<Coefficients> ofFile(List<String> types) {
        List<Double> numbers = overrulesFile() ? null : fromFile.get(types);
        if (numbers == null) {
            return Optional.empty();
        }
        usedFile = true;
        boolean ownCutoff = numbers.size() == 3 && numbers.get(2) > 0 && !settings.has(CUTOFF);
        used.add(CUTOFF);
        // Force fields give atoms that do not interact a sigma of 0.
        return Optional.of(Coefficients.of(
                numbers.get(0),
                numbers.get(1) > 0 ? numbers.get(1) : settings.get(SIGMA),
                ownCutoff ? numbers.get(2) : settings.get(CUTOFF)));
    }

    /** Once all pairs have been asked for. */
    void warnOfUnused() {
        Stream.concat(
                        Stream.of(EPSILON, SIGMA, CUTOFF),
                        settings.names(List.of(TYPE)).stream().map(names -> TYPE.named(names.get(0))))
                .filter(key -> !used.contains(key))
                .forEach(key -> Mistakes.noEffect(settings, key, "every pair of types has its own constants"));
        if (!used.contains(MIXING)) {
            Mistakes.noEffect(settings, MIXING, "no pair of types is mixed; give " + TYPE.name());
        }
        if (!fromFile.isEmpty() && !usedFile) {
            Log.warn(
                    "ignored",
                    "the data file's Pair Coeffs are not used, as the settings give constants for all pairs; remove those to use them");
        }
    }

    /** Whether some pair has taken {@code lj.epsilon} and {@code lj.sigma}. */
    boolean usesCommon() {
        return used.contains(EPSILON);
    }
}
