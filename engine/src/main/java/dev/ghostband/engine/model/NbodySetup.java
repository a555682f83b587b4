package dev.ghostband.engine.model;

import dev.ghostband.config.Key;
import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.engine.generate.RecipeKeys;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.SphereSizes;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.model.hard.Bounce;
import dev.ghostband.regions.model.nbody.Attraction;
import dev.ghostband.regions.model.nbody.Nbody;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.particle.Schema;
import dev.ghostband.regions.space.Axis;
import java.util.List;
import java.util.stream.IntStream;

final class NbodySetup implements ModelSetup {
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
                .orElseGet(() -> Spheres.restSpeed(
                        state,
                        world,
                        Math.max(
                                state.ranks().max(orbitalSpeed(state.particles(), attraction)),
                                Math.sqrt(world.gravity().length() * sizes.reach()))));
        return Nbody.ofSpheres(
                attraction,
                new Bounce(settings.get(RESTITUTION), restSpeed),
                sizes,
                world.box().dimensions());
    }

    /** The greatest speed of an orbit that grazes a body. */
    private static double orbitalSpeed(Particles particles, Attraction attraction) {
        return Math.sqrt(IntStream.range(0, particles.size())
                .mapToDouble(row ->
                        attraction.constant() * particles.get(Field.MASS, row) / particles.get(Field.RADIUS, row))
                .max()
                .orElse(0));
    }

    @Override
    public boolean conservesEnergy(Settings settings) {
        return settings.get(RESTITUTION) == 1;
    }
}
