package dev.ghostband.physics.lj;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.config.log.Log;
import dev.ghostband.config.log.Mistakes;
import dev.ghostband.physics.keys.SharedKeys;
import dev.ghostband.physics.pair.PairFeature;
import dev.ghostband.physics.pair.PairLaw;
import dev.ghostband.physics.pair.TypePairs;
import dev.ghostband.physics.step.Setup;
import dev.ghostband.physics.step.Trait;
import dev.ghostband.regions.space.Axis;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Lennard-Jones potential, with its keys and their checks. */
public final class LennardJonesFeature extends PairFeature {
    private static final int MAX_NAMED_PAIRS = 6;

    static final Key<Double> EPSILON = Key.of("lj.epsilon", Types.NOT_NEGATIVE, "1", "The depth of the well.");
    static final Key<Double> SIGMA =
            Key.of("lj.sigma", Types.POSITIVE, "1", "The distance at which the energy is zero.");
    static final Key<Double> CUTOFF =
            Key.of("lj.cutoff", Types.POSITIVE, "2.5", "The range, as a length and not in sigmas.");
    static final Key<List<Double>> PAIR = Key.optional(
            "lj.pair.A.B",
            Types.NUMBERS.where(
                    "epsilon, sigma, cutoff",
                    three -> three.size() == 3 && three.get(0) >= 0 && three.get(1) > 0 && three.get(2) > 0),
            "the three keys above",
            "The constants between the types A and B.");

    static final Key<List<Double>> TYPE = Key.optional(
            "lj.type.A",
            Types.NUMBERS.where("epsilon, sigma", two -> two.size() == 2 && two.get(0) >= 0 && two.get(1) > 0),
            "a data file's `Pair Coeffs`",
            "The constants of the type A, which are mixed with other types'.");
    static final Key<String> MIXING = Key.of(
            "lj.mixing",
            Types.word(List.of("geometric", "arithmetic")),
            "geometric",
            "The mean of two types' sigmas. That of their epsilons is geometric.");
    private static final Key<Boolean> SHIFT =
            Key.of("lj.shift", Types.FLAG, "false", "Subtracts each pair's energy at its cutoff.");
    private static final Key<Boolean> TAIL = Key.of(
            "lj.tail",
            Types.FLAG,
            "false",
            "Adds the energy and the pressure of the pairs beyond the cutoff, as in an even fluid.");

    @Override
    public String name() {
        return "lj";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(EPSILON, SIGMA, CUTOFF, TYPE, MIXING, PAIR, SHIFT, TAIL);
    }

    @Override
    public Set<Trait> traits(Settings settings) {
        return Stream.concat(super.traits(settings).stream(), Stream.of(Trait.PAIR_COEFFICIENTS))
                .collect(Collectors.toSet());
    }

    @Override
    protected PairLaw law(Setup setup) {
        Settings settings = setup.settings();
        List<String> types = setup.state().types();
        TypePairs.check(settings, List.of(PAIR, TYPE), types);
        Mixture mixture = new Mixture(settings, setup.state().saved());
        int size = mixture.tellsTypesApart() ? Math.max(1, types.size()) : 1;
        if (size > TypePairs.MAX_TYPES) {
            throw settings.refusal(
                    SharedKeys.PARTICLES_FILE,
                    "a mixture may have " + TypePairs.MAX_TYPES + " types, and this has " + size);
        }
        Coefficients[][] table = new Coefficients[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = a; b < size; b++) {
                table[a][b] = mixture.tellsTypesApart() && !types.isEmpty()
                        ? mixture.between(types.get(a), types.get(b))
                        : mixture.common();
                table[b][a] = table[a][b];
            }
        }
        mixture.warnOfUnused();
        warnOfCutoffs(settings, types, table);
        if (mixture.usesCommon()) {
            warnOfUnmixed(settings, types);
        }
        checkTail(setup);
        return new LennardJones(table, settings.get(SHIFT), settings.get(TAIL));
    }

    private static void checkTail(Setup setup) {
        Settings settings = setup.settings();
        if (settings.get(TAIL) && (settings.get(SHIFT) || settings.dimensions() == 2)) {
            throw settings.refusal(
                    TAIL,
                    settings.get(SHIFT)
                            ? "cannot be combined with lj.shift: one restores what the other takes away"
                            : "is for three dimensions");
        }
        if (settings.get(TAIL) && !setup.world().box().axes().stream().allMatch(Axis::isPeriodic)) {
            Mistakes.likely(
                    settings, TAIL, "assumes an even fluid in all directions, but the box is not periodic; remove it");
        }
    }

    private static void warnOfCutoffs(Settings settings, List<String> types, Coefficients[][] table) {
        for (List<String> names : settings.names(List.of(PAIR))) {
            warnOfCutoff(
                    settings,
                    PAIR.named(names.get(0), names.get(1)),
                    table[types.indexOf(names.get(0))][types.indexOf(names.get(1))]);
        }
        IntStream.range(0, table.length * table.length)
                .filter(k -> types.isEmpty()
                        || TypePairs.given(settings, PAIR, types.get(k / table.length), types.get(k % table.length))
                                .isEmpty())
                .mapToObj(k -> table[k / table.length][k % table.length])
                .filter(pair -> pair.epsilon() > 0)
                .max(Comparator.comparingDouble(Coefficients::sigma))
                .ifPresent(widest -> warnOfCutoff(settings, CUTOFF, widest));
    }

    private static void warnOfUnmixed(Settings settings, List<String> types) {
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
                    "constants are not mixed, so a pair that is not given takes lj.epsilon, lj.sigma and lj.cutoff; use lj.type.NAME, or give "
                            + String.join(", ", unmixed));
        }
    }

    /** The cutoff is a length, which is easy to forget when sigma is not 1. */
    private static void warnOfCutoff(Settings settings, Key<?> key, Coefficients pair) {
        double sigmas = pair.cutoff() / pair.sigma();
        boolean chosen = settings.has(key) || pair.cutoff() != settings.get(CUTOFF);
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
