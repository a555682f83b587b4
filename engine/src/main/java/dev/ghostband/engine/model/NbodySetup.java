package dev.ghostband.engine.model;

import dev.ghostband.config.Key;
import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.engine.generate.RecipeKeys;
import dev.ghostband.engine.log.Log;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.crew.Needs;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.SphereSizes;
import dev.ghostband.regions.model.Statistics;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.model.hard.Bounce;
import dev.ghostband.regions.model.nbody.Attraction;
import dev.ghostband.regions.model.nbody.Nbody;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.particle.Schema;
import dev.ghostband.regions.space.Axis;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

final class NbodySetup implements ModelSetup, Advisor {
    /** A body of this mass is given in kilograms or grams, and not in units that make G equal 1. */
    private static final double HUGE_MASS = 1e18;

    private static final Key<Double> SOFTENING =
            Key.of("nbody.softening", Types.NOT_NEGATIVE, "0", "The length below which the pull stops growing.");
    private static final Key<Double> THETA = Key.of(
            "nbody.theta",
            Types.SHARE,
            "0.5",
            "The tree's opening angle. Lower is slower and more exact, and 0 is the direct sum.");
    private static final Key<Boolean> COLLISIONS =
            Key.of("nbody.collisions", Types.FLAG, "false", "Whether the bodies are hard spheres that bounce.");
    private static final Key<Double> RESTITUTION =
            Key.of("nbody.restitution", Types.SHARE, "1", "As `hard.restitution`.");
    private static final Key<Double> REST_SPEED = Key.optional(
            "nbody.rest-speed",
            Types.POSITIVE,
            "1/500 of a typical speed",
            "Slower impacts are elastic. Higher makes heaps of rubble cheaper.");

    @Override
    public String name() {
        return "nbody";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(Keys.NBODY_G, SOFTENING, THETA, COLLISIONS, RESTITUTION, REST_SPEED);
    }

    @Override
    public Schema schema(Settings settings) {
        return Schema.with(Nbody.FIELDS);
    }

    @Override
    public Settings withDefaults(Settings settings) {
        Settings open = settings.withDefault(Keys.BOX_BOUNDARY, List.of("open"));
        return settings.get(COLLISIONS) ? open : open.withDefault(RecipeKeys.PARTICLES.radius(), List.of(0.0));
    }

    @Override
    public Model create(Settings settings, State state, World world) {
        if (world.box().axes().stream().anyMatch(Axis::isPeriodic)) {
            throw settings.refusal(
                    Keys.BOX_BOUNDARY,
                    "gravity has no end, so a periodic box would need a sum over all its images; use open or wall");
        }
        if (state.count() > Nbody.MAX_BODIES) {
            throw settings.refusal(Models.MODEL, "the limit is " + Nbody.MAX_BODIES + " bodies");
        }
        Attraction attraction =
                new Attraction(settings.get(Keys.NBODY_G), settings.get(SOFTENING), settings.get(THETA));
        if (!settings.get(COLLISIONS)) {
            for (Key<?> key : List.of(RESTITUTION, REST_SPEED)) {
                if (settings.has(key)) {
                    throw settings.refusal(key, "needs " + COLLISIONS.name() + " = true");
                }
            }
            return Nbody.ofPoints(attraction);
        }
        SphereSizes sizes = Spheres.sizes(settings, state, world);
        double restSpeed = settings.find(REST_SPEED)
                .orElseGet(() -> Spheres.restSpeed(state, typicalSpeed(settings, state, world, sizes.reach())));
        return Nbody.ofSpheres(
                attraction,
                new Bounce(settings.get(RESTITUTION), restSpeed),
                sizes,
                world.box().dimensions());
    }

    private static double typicalSpeed(Settings settings, State state, World world, double reach) {
        return Math.max(
                Spheres.typicalSpeed(state, world, reach),
                state.ranks().max(orbitalSpeed(state.particles(), settings.get(Keys.NBODY_G))));
    }

    /** The greatest speed of an orbit that grazes a body. */
    private static double orbitalSpeed(Particles particles, double constant) {
        return Math.sqrt(IntStream.range(0, particles.size())
                .mapToDouble(row -> constant * particles.get(Field.MASS, row) / particles.get(Field.RADIUS, row))
                .max()
                .orElse(0));
    }

    @Override
    public List<Warning> likelyMistakes(Settings settings, State state, World world, Needs needs) {
        double longest =
                world.box().axes().stream().mapToDouble(Axis::length).max().orElseThrow();
        double heaviest = greatest(state, Field.MASS);
        Stream<Optional<Warning>> ofGravity = Stream.of(
                BounceAdvice.warnIf(
                        state.count() > 1 && settings.get(SOFTENING) > longest,
                        "long-softening",
                        "nbody.softening is longer than the box, " + Log.significant(longest, 3)
                                + ", so the bodies hardly attract; lower it, or check its units"),
                BounceAdvice.warnIf(
                        heaviest > HUGE_MASS && !settings.has(Keys.NBODY_G),
                        "default-g",
                        "a body has a mass of " + Log.significant(heaviest, 3)
                                + ", but nbody.g is left at 1; set it, in SI units to 6.6743e-11"));
        return Stream.concat(
                        ofGravity,
                        settings.get(COLLISIONS) ? ofSpheres(settings, state, world, needs) : ofPoints(settings, state))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Stream<Optional<Warning>> ofSpheres(Settings settings, State state, World world, Needs needs) {
        BounceAdvice advice = new BounceAdvice(settings, RESTITUTION, REST_SPEED);
        double typical = typicalSpeed(settings, state, world, needs.reach());
        return Stream.of(
                advice.idleRestSpeed(false),
                advice.highRestSpeed(state.step() == 0 ? typical : 0),
                advice.tinySpheres(world, needs),
                advice.thinSkin(world, needs, Spheres.typicalSpeed(state, world, needs.reach())));
    }

    private static Stream<Optional<Warning>> ofPoints(Settings settings, State state) {
        return Stream.of(BounceAdvice.warnIf(
                greatest(state, Field.RADIUS) > 0 && !settings.has(COLLISIONS),
                "no-collisions",
                "the bodies have a radius, as from particles.radius, but pass through each other; set"
                        + " nbody.collisions to true, or to false if the radius is only to be drawn"));
    }

    /** Collective. */
    private static double greatest(State state, Field field) {
        Particles particles = state.particles();
        return state.ranks()
                .max(IntStream.range(0, particles.size())
                        .mapToDouble(row -> particles.get(field, row))
                        .max()
                        .orElse(0));
    }

    @Override
    public boolean conservesEnergy(Settings settings) {
        return settings.get(RESTITUTION) == 1;
    }

    @Override
    public Optional<Warning> warning(Settings settings, long step, Statistics statistics) {
        return settings.get(COLLISIONS) ? BounceAdvice.wedged(step, statistics) : Optional.empty();
    }
}
