package dev.ghostband.physics.granular;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.config.log.Log;
import dev.ghostband.config.log.Mistakes;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.physics.flow.FlowFeature;
import dev.ghostband.physics.flow.Source;
import dev.ghostband.physics.sphere.Spheres;
import dev.ghostband.physics.step.Feature;
import dev.ghostband.physics.step.PhysicsBuilder;
import dev.ghostband.physics.step.Setup;
import dev.ghostband.physics.step.State;
import dev.ghostband.physics.step.Statistics;
import dev.ghostband.physics.step.Trait;
import dev.ghostband.physics.step.Watcher;
import dev.ghostband.physics.step.World;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.particle.Schema;
import dev.ghostband.regions.space.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Frictional spheres, as in the discrete element method (DEM): their keys, and the checks of those. */
public final class GranularFeature implements Feature {
    private static final Key<String> CONTACT = Key.optional(
                    "granular.contact",
                    Types.word(List.of("hooke", "hertz")),
                    "hertz if `granular.young` is set, else hooke",
                    "The contact law.")
            .defaultingTo(settings -> Optional.of(settings.has(GranularFeature.YOUNG) ? "hertz" : "hooke"));
    private static final Key<Double> KN =
            Key.optional("granular.kn", Types.POSITIVE, "none", "The normal stiffness, as LAMMPS has it.");
    private static final Key<Double> KT = Key.optional(
                    "granular.kt", Types.NOT_NEGATIVE, "2/7 of kn", "The tangential stiffness.")
            .defaultingTo(settings -> settings.find(KN).map(kn -> kn * 2 / 7));
    private static final Key<Double> YOUNG = Key.optional(
            "granular.young", Types.POSITIVE, "none", "Young's modulus, in place of kn and kt, for `hertz`.");
    private static final Key<Double> POISSON = Key.of(
            "granular.poisson",
            Types.NUMBER.where("a number above -1, up to 0.5", ratio -> ratio > -1 && ratio <= 0.5),
            "0.3",
            "Poisson's ratio, with `granular.young`.");
    private static final Key<Double> GAMMA_N =
            Key.of("granular.gamma-n", Types.NOT_NEGATIVE, "0", "The normal damping, as LAMMPS has it.");
    private static final Key<Double> GAMMA_T = Key.optional(
                    "granular.gamma-t", Types.NOT_NEGATIVE, "half of gamma-n", "The tangential damping.")
            .defaultingTo(settings -> Optional.of(settings.get(GAMMA_N) / 2));
    private static final Key<Double> RESTITUTION = Key.optional(
            "granular.restitution",
            Types.NUMBER.where("a number above 0, up to 1", share -> share > 0 && share <= 1),
            "none",
            "The share of speed that a head-on impact returns, in place of the gammas.");
    private static final Key<Double> FRICTION =
            Key.of("granular.friction", Types.NOT_NEGATIVE, "0.5", "Coulomb's coefficient of sliding friction.");
    private static final Key<Double> ROLLING = Key.of(
            "granular.rolling-friction",
            Types.NOT_NEGATIVE,
            "0",
            "The greatest torque against rolling, over the normal force and the reduced radius.");

    /** Fewer steps than this to a contact and its outcome depends on the step. */
    private static final int STEPS_PER_CONTACT = 10;

    /** As a share of the radius. The contact laws assume overlaps of a few percent at most. */
    private static final double DEEP_OVERLAP = 0.2;

    @Override
    public String name() {
        return "granular";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(CONTACT, KN, KT, YOUNG, POISSON, GAMMA_N, GAMMA_T, RESTITUTION, FRICTION, ROLLING);
    }

    @Override
    public List<Field> fields() {
        return Granular.FIELDS;
    }

    @Override
    public Schema extend(Schema schema, Settings settings) {
        return schema.with(Granular.CONTACT_HISTORY);
    }

    @Override
    public Set<Trait> traits(Settings settings) {
        return Set.of(Trait.SOFT_SPHERES);
    }

    @Override
    public void addTo(PhysicsBuilder physics, Setup setup) {
        Settings settings = setup.settings();
        ContactLaw law = law(settings);
        new Granular(law, Spheres.sizes(setup), setup.traits().contains(Trait.FORCES_OBSERVED))
                .addTo(physics, settings.dimensions());
        warnOfLongStep(law, setup);
        warnOfIdleSprings(settings, law);
        physics.watch(Watcher.once("deep-overlap", (step, statistics) -> deepOverlap(settings, step, statistics)));
    }

    private static void warnOfIdleSprings(Settings settings, ContactLaw law) {
        if (law.friction() == 0 && law.rollingFriction() == 0) {
            Stream.of(KT, GAMMA_T)
                    .filter(key -> settings.find(key).orElse(0.0) > 0)
                    .forEach(key -> Mistakes.noEffect(
                            settings, key, FRICTION.name() + " is 0, which allows no tangential force"));
        }
        if (law.kt() == 0) {
            Stream.of(FRICTION, ROLLING)
                    .filter(key -> settings.has(key) && settings.get(key) > 0)
                    .forEach(key -> Mistakes.likely(
                            settings,
                            key,
                            "cannot hold a grain at rest, as " + KT.name() + " is 0; leave that out, or raise it"));
        }
    }

    private static Optional<String> deepOverlap(Settings settings, long step, Statistics statistics) {
        double overlap = statistics.unlisted(Granular.DEEPEST_OVERLAP);
        return overlap < DEEP_OVERLAP
                ? Optional.empty()
                : Optional.of("at step " + step + " a grain overlaps by " + Math.round(100 * overlap)
                        + "% of its radius, so the grains are too soft for their load; raise "
                        + (settings.has(YOUNG) ? YOUNG : KN).name()
                        + ", or check their masses and particles.mass-density");
    }

    private static ContactLaw law(Settings settings) {
        boolean engineering = settings.has(YOUNG);
        boolean hertz = settings.get(CONTACT).equals("hertz");
        List<String> problems = new ArrayList<>();
        for (Key<Double> key : List.of(KN, KT, GAMMA_N, GAMMA_T)) {
            Key<Double> rival = List.of(KN, KT).contains(key) ? YOUNG : RESTITUTION;
            if (settings.has(key) && settings.has(rival)) {
                problems.add(settings.problem(key, rival.name() + " already sets this; give one of them"));
            }
        }
        if (engineering && !hertz) {
            problems.add(settings.problem(YOUNG, "needs granular.contact = hertz"));
        }
        if (!engineering && (settings.has(POISSON) || !settings.has(KN))) {
            problems.add(
                    settings.has(POISSON)
                            ? settings.problem(POISSON, "needs granular.young, in place of granular.kn and granular.kt")
                            : settings.problem(KN, "required, or granular.young"));
        }
        BadInputException.throwIfAny(problems);
        double poisson = settings.get(POISSON);
        double kn = engineering ? 2 * settings.get(YOUNG) / (3 * (1 - poisson * poisson)) : settings.get(KN);
        double kt = engineering ? 2 * settings.get(YOUNG) / ((2 - poisson) * (1 + poisson)) : settings.get(KT);
        ContactLaw law = new ContactLaw(
                hertz,
                kn,
                kt,
                settings.get(GAMMA_N),
                settings.get(GAMMA_T),
                false,
                settings.get(FRICTION),
                settings.get(ROLLING));
        return settings.find(RESTITUTION).map(law::withRestitution).orElse(law);
    }

    /** The impact is taken to be the fastest grain's, head on, after a fall through the whole box. */
    private static void warnOfLongStep(ContactLaw law, Setup setup) {
        State state = setup.state();
        World world = setup.world();
        List<Source> sources = FlowFeature.sources(setup);
        Particles particles = state.particles();
        double fall = IntStream.range(0, world.box().dimensions())
                .mapToDouble(axis -> Math.abs(world.gravity().get(axis))
                        * world.box().axis(axis).length())
                .sum();
        double fastest = DoubleStream.concat(
                        IntStream.range(0, particles.size())
                                .mapToDouble(row -> Vector3.of(particles, Field.VELOCITY, row)
                                        .length()),
                        sources.stream()
                                .mapToDouble(
                                        source -> source.template().velocity().length()))
                .max()
                .orElse(0);
        double speed = state.ranks().max(Math.sqrt(4 * fastest * fastest + 2 * fall));
        double shortest = DoubleStream.concat(
                        IntStream.range(0, particles.size())
                                .filter(row -> particles.get(Field.FIXED, row) == 0)
                                .mapToDouble(row -> law.contactTime(
                                        particles.get(Field.MASS, row), particles.get(Field.RADIUS, row), speed)),
                        sources.stream()
                                .map(Source::template)
                                .flatMapToDouble(template -> DoubleStream.of(
                                                template.leastRadius(), template.greatestRadius())
                                        .map(radius -> law.contactTime(template.massAt(radius), radius, speed))))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        shortest = state.ranks().min(shortest);
        if (world.timeStep() > shortest / STEPS_PER_CONTACT) {
            Log.warn(
                    "long-step",
                    "time.step is over a tenth of the shortest contact time, " + Log.significant(shortest, 3)
                            + "; try time.step = " + Log.significant(shortest / (2 * STEPS_PER_CONTACT), 1));
        }
    }
}
