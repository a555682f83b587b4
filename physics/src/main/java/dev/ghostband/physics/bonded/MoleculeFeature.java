package dev.ghostband.physics.bonded;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.config.log.Log;
import dev.ghostband.config.log.Mistakes;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.physics.forcefield.FileCoefficients;
import dev.ghostband.physics.forcefield.TermKind;
import dev.ghostband.physics.forcefield.Topology;
import dev.ghostband.physics.generate.Chains;
import dev.ghostband.physics.keys.SharedKeys;
import dev.ghostband.physics.step.Feature;
import dev.ghostband.physics.step.PartFactory;
import dev.ghostband.physics.step.PhysicsBuilder;
import dev.ghostband.physics.step.SavedState;
import dev.ghostband.physics.step.Setup;
import dev.ghostband.physics.step.State;
import dev.ghostband.physics.step.StateKey;
import dev.ghostband.physics.step.Trait;
import dev.ghostband.regions.domain.Needs;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Schema;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Bonds, angles and dihedrals beside any pair potential, with weights for the pairs that they join. */
public final class MoleculeFeature implements Feature {
    private static final Key<List<Double>> SPECIAL = Key.of(
            "special.pair",
            Types.listOf(Types.SHARE, "").where("three weights from 0 to 1", weights -> weights.size() == 3),
            "0, 0, 0",
            "The weights of the pair force between atoms that are one, two and three bonds apart.");

    /** The weights that the atoms' special pairs have been attached for. */
    private static final StateKey<double[]> ATTACHED = StateKey.ofDoubles("special-pairs");

    private static final Pattern OWN_KEY = Pattern.compile("(stage\\.[^.]+\\.)?(bond|angle|dihedral|special)\\..*");

    @Override
    public String name() {
        return "Molecules";
    }

    @Override
    public List<Key<?>> keys() {
        return Stream.<Key<?>>concat(TermKind.ALL.stream().map(Styles::key), Stream.of(SPECIAL))
                .toList();
    }

    /** Whether any stage asks for bonded terms. */
    private static boolean isAskedFor(Settings settings) {
        return settings.typed().keySet().stream()
                        .anyMatch(key -> OWN_KEY.matcher(key).matches())
                || !Chains.generatedTerms(settings).isEmpty();
    }

    private static boolean showsMolecules(Settings settings) {
        return isAskedFor(settings)
                || settings.typed().entrySet().stream()
                        .anyMatch(setting -> setting.getKey().endsWith(".molecules")
                                || (setting.getKey().endsWith(".kind")
                                        && setting.getValue().equalsIgnoreCase("gyration"))
                                || (setting.getKey().equals(SharedKeys.FRAMES_FIELDS.name())
                                        && setting.getValue()
                                                .toLowerCase(Locale.ROOT)
                                                .contains("molecule")));
    }

    @Override
    public Schema extend(Schema schema, Settings settings) {
        return schema.with(List.of(showsMolecules(settings) ? Topology.SHOWN_MOLECULE : Topology.HIDDEN_MOLECULE))
                .with(Topology.TERMS)
                .with(SpecialPairs.CHANNEL);
    }

    @Override
    public Set<Trait> traits(Settings settings) {
        return isAskedFor(settings) ? Set.of(Trait.BONDS_ASKED_FOR) : Set.of();
    }

    /** A scenario with no key about molecules runs without a topology that lacks constants. */
    @Override
    public void prepare(Setup setup) {
        State state = setup.state();
        Chains.generatedTerms(setup.settings()).forEach(kind -> Topology.declare(state.saved(), kind, Chains.TYPE));
        state.particles().attachments(SpecialPairs.CHANNEL).clear();
        if (!isAskedFor(setup.settings())) {
            try {
                styles(setup);
            } catch (BadInputException lacking) {
                Log.warn(
                        "ignored",
                        "the file's Bonds, Angles and Dihedrals are left out; to use them, set "
                                + String.join("; ", lacking.problems()));
                Topology.remove(state.particles(), state.saved());
            }
        }
        if (Topology.exists(state.saved())) {
            WholeMolecules.unwrap(state);
        } else if (!showsMolecules(setup.settings())) {
            if (state.greatest(Topology.HIDDEN_MOLECULE) > 0) {
                Log.warn(
                        "ignored",
                        "the file's molecules are not used, as there are no bonds, and no selection, measure or frame asks for them");
            }
            Stream.concat(Stream.of(Topology.HIDDEN_MOLECULE), Field.IMAGE.stream())
                    .forEach(field -> state.particles().fill(field, 0));
        }
    }

    @Override
    public void adopt(Setup setup) {
        State state = setup.state();
        List<Double> weights = setup.settings().get(SPECIAL);
        double[] wanted = weights.stream().mapToDouble(Double::doubleValue).toArray();
        if (Topology.exists(state.saved())
                && !Arrays.equals(state.saved().find(ATTACHED).orElse(new double[0]), wanted)) {
            SpecialPairs.attach(state.particles(), state.ranks(), weights);
            state.saved().put(ATTACHED, wanted);
        }
    }

    /** By the head of each type's terms. */
    private static SortedMap<Long, Style> styles(Setup setup) {
        SortedMap<Long, Style> styles = new TreeMap<>();
        for (TermKind kind : TermKind.ALL) {
            Map<String, FileCoefficients> rows = new HashMap<>();
            FileCoefficients.of(kind.toString(), setup.state().saved())
                    .forEach(row -> rows.put(row.types().get(0), row));
            for (String type : Topology.types(setup.state().saved(), kind)) {
                try {
                    styles.put(
                            Topology.head(kind, type),
                            Styles.of(setup.settings(), kind, type, Optional.ofNullable(rows.get(type))));
                } catch (IllegalArgumentException lacking) {
                    throw setup.settings().refusal(Styles.key(kind).named(type), String.valueOf(lacking.getMessage()));
                }
            }
        }
        return styles;
    }

    @Override
    public void addTo(PhysicsBuilder physics, Setup setup) {
        Settings settings = setup.settings();
        SavedState saved = setup.state().saved();
        for (TermKind kind : TermKind.ALL) {
            List<String> types = Topology.types(saved, kind);
            settings.namesUnder(kind.toString()).stream()
                    .filter(type -> !types.contains(type))
                    .forEach(type -> Mistakes.noEffect(
                            settings,
                            Styles.key(kind).named(type),
                            types.isEmpty()
                                    ? "there are no " + kind + "s"
                                    : "the " + kind + " types are " + String.join(", ", types)));
        }
        if (Topology.types(saved, TermKind.BOND).isEmpty()) {
            Mistakes.noEffect(settings, SPECIAL, "there are no bonds");
        }
        if (!Topology.exists(saved)) {
            if (settings.get(SharedKeys.STATS_EXTRA).contains("bonded")) {
                Mistakes.unused(settings, SharedKeys.STATS_EXTRA, "bonded gives no columns, as there are no bonds");
            }
            return;
        }
        checkCombinations(setup);
        SortedMap<Long, Style> styles = styles(setup);
        long[] bonds = {0};
        Topology.forEachOwnTerm(
                setup.state().particles(),
                (words, at) -> bonds[0] += Topology.kind(words[at]) == TermKind.BOND ? 1 : 0);
        double allBonds = (double) setup.state().ranks().sum(bonds[0]);
        Needs needs = Needs.NOTHING.withBytes(100, 0).withNanos(15, 0);
        physics.need(
                        settings.get(SPECIAL).equals(List.of(1.0, 1.0, 1.0))
                                ? needs
                                : needs.excluding(SpecialPairs.CHANNEL))
                .force(PartFactory.collective(context -> new BondedForces(
                        context,
                        ForceField.of(styles, context.decomposition().needs().reach() / 2),
                        allBonds)));
    }

    private static void checkCombinations(Setup setup) {
        Settings settings = setup.settings();
        settings.namesUnder("sink").stream().findFirst().ifPresent(name -> {
            throw new BadInputException(
                    "sink." + name + ": cannot be combined with bonds, as it could take part of a molecule");
        });
        if (setup.traits().contains(Trait.MANY_BODY)
                && settings.get(SPECIAL).stream().anyMatch(weight -> weight % 1 != 0)) {
            throw settings.refusal(SPECIAL, "may have only 0 and 1 for eam, whose energy is no sum of pairs");
        }
    }
}
