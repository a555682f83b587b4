package dev.ghostband.physics.lj;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.config.log.Log;
import dev.ghostband.config.log.Mistakes;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.physics.pair.PairFeature;
import dev.ghostband.physics.pair.PairLaw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The Lennard-Jones potential, with its keys and their checks. */
public final class LennardJonesFeature extends PairFeature {
    private static final int MAX_MIXED_TYPES = 1000;
    private static final int MAX_NAMED_PAIRS = 6;

    private static final Key<Double> EPSILON = Key.of("lj.epsilon", Types.NOT_NEGATIVE, "1", "The depth of the well.");
    private static final Key<Double> SIGMA =
            Key.of("lj.sigma", Types.POSITIVE, "1", "The distance at which the energy is zero.");
    private static final Key<Double> CUTOFF =
            Key.of("lj.cutoff", Types.POSITIVE, "2.5", "The range, as a length and not in sigmas.");
    private static final Key<List<Double>> PAIR = Key.optional(
            "lj.pair.A.B",
            Types.NUMBERS.where(
                    "epsilon, sigma, cutoff",
                    three -> three.size() == 3 && three.get(0) >= 0 && three.get(1) > 0 && three.get(2) > 0),
            "the three keys above",
            "The constants between the types A and B.");

    @Override
    public String name() {
        return "lj";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(EPSILON, SIGMA, CUTOFF, PAIR);
    }

    @Override
    protected PairLaw law(Settings settings, List<String> types) {
        List<List<String>> pairs = settings.names(List.of(PAIR));
        int size = pairs.isEmpty() ? 1 : types.size();
        if (size > MAX_MIXED_TYPES) {
            throw settings.refusal(PAIR, "a mixture may have " + MAX_MIXED_TYPES + " types, and this has " + size);
        }
        Coefficients common = Coefficients.of(settings.get(EPSILON), settings.get(SIGMA), settings.get(CUTOFF));
        Coefficients[][] table = new Coefficients[size][size];
        for (Coefficients[] row : table) {
            Arrays.fill(row, common);
        }
        List<String> problems = new ArrayList<>();
        for (List<String> names : pairs) {
            Key<List<Double>> key = PAIR.named(names.get(0), names.get(1));
            Key<List<Double>> reversed = PAIR.named(names.get(1), names.get(0));
            int a = types.indexOf(names.get(0));
            int b = types.indexOf(names.get(1));
            if (a < 0 || b < 0) {
                problems.add(settings.problem(
                        key,
                        "there is no type " + names.get(a < 0 ? 0 : 1) + "; the types are "
                                + String.join(", ", types)));
            } else if (a < b && settings.has(reversed)) {
                problems.add(settings.problem(key, "the same pair is also given as " + reversed.name()));
            } else {
                List<Double> values = settings.get(key);
                table[a][b] = Coefficients.of(values.get(0), values.get(1), values.get(2));
                table[b][a] = table[a][b];
            }
        }
        BadInputException.throwIfAny(problems);
        warnOfMistakes(settings, types, table);
        return new LennardJones(table);
    }

    private static void warnOfMistakes(Settings settings, List<String> types, Coefficients[][] table) {
        List<List<String>> given = settings.names(List.of(PAIR));
        for (List<String> names : given) {
            warnOfCutoff(
                    settings,
                    PAIR.named(names.get(0), names.get(1)),
                    table[types.indexOf(names.get(0))][types.indexOf(names.get(1))]);
        }
        if (given.size() == table.length * (table.length + 1) / 2) {
            Stream.of(EPSILON, SIGMA, CUTOFF)
                    .forEach(key -> Mistakes.noEffect(settings, key, "every pair of types has its own " + PAIR.name()));
            return;
        }
        warnOfCutoff(
                settings, CUTOFF, Coefficients.of(settings.get(EPSILON), settings.get(SIGMA), settings.get(CUTOFF)));
        List<String> unmixed = types.stream()
                .filter(a -> settings.has(PAIR.named(a, a)))
                .flatMap(a -> types.stream()
                        .filter(b -> !settings.has(PAIR.named(a, b)) && !settings.has(PAIR.named(b, a)))
                        .map(b -> (a.compareTo(b) < 0 ? PAIR.named(a, b) : PAIR.named(b, a)).name()))
                .distinct()
                .limit(MAX_NAMED_PAIRS)
                .toList();
        if (!unmixed.isEmpty()) {
            Mistakes.likely(
                    settings,
                    PAIR,
                    "constants are not mixed, so a pair that is not given takes lj.epsilon, lj.sigma and lj.cutoff; give "
                            + String.join(", ", unmixed));
        }
    }

    /** The cutoff is a length, which is easy to forget when sigma is not 1. */
    private static void warnOfCutoff(Settings settings, Key<?> key, Coefficients pair) {
        double sigmas = pair.cutoff() / pair.sigma();
        boolean chosen = settings.has(key);
        boolean odd = chosen ? sigmas < 1.1 : sigmas < 2 || sigmas > 6;
        if (odd && pair.epsilon() > 0) {
            Mistakes.likely(
                    settings,
                    key,
                    "the cutoff is a length, and " + Log.significant(pair.cutoff(), 12) + " is "
                            + Log.significant(sigmas, 3)
                            + " times sigma; the usual 2.5 sigma is " + Log.significant(2.5 * pair.sigma(), 6)
                            + ", and repulsion alone needs "
                            + Log.significant(Math.pow(2, 1.0 / 6) * pair.sigma(), 6));
        }
    }
}
