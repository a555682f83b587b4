package dev.ghostband.engine.model;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.regions.model.lj.Coefficients;
import dev.ghostband.regions.model.lj.LennardJones;
import dev.ghostband.regions.model.pair.PairLaw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

final class LennardJonesSetup extends PairSetup {
    private static final int MAX_MIXED_TYPES = 1000;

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
    List<Key<?>> lawKeys() {
        return List.of(EPSILON, SIGMA, CUTOFF, PAIR);
    }

    @Override
    PairLaw law(Settings settings, List<String> types) {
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
        return new LennardJones(table);
    }
}
