package dev.ghostband.engine.model;

import dev.ghostband.config.Settings;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.engine.generate.RecipeKeys;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.flow.Source;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.model.SphereSizes;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Vector3;

/**
 * What the models of solid spheres learn from the particles at step 0. It is kept in the counters, as a run must go on
 * in the same way after it has cooled or sinks have changed the mix.
 */
final class Spheres {
    private static final double REST_SHARE = 1.0 / 500;

    private Spheres() {}

    /** Refuses a sphere with no size. */
    static SphereSizes sizes(Settings settings, State state, World world) {
        Particles particles = state.particles();
        for (int row = 0; row < particles.size(); row++) {
            if (particles.get(Field.RADIUS, row) == 0) {
                throw settings.refusal(
                        RecipeKeys.PARTICLES.radius(),
                        "a sphere needs a radius above 0, and particle " + particles.id(row) + " has none");
            }
        }
        for (Source source : world.sources()) {
            if (source.recipe().leastRadius() == 0) {
                throw new BadInputException(
                        settings.problem("source." + source.name() + ".radius", "a sphere needs a radius above 0"));
            }
        }
        SphereSizes now = SphereSizes.of(particles, world.sources(), state.ranks());
        return new SphereSizes(
                state.remembered("reach", now.reach()), state.remembered("oversized-reach", now.oversizedReach()));
    }

    /** The default, from the {@link #typicalSpeed} at step 0. */
    static double restSpeed(State state, double typicalSpeed) {
        return state.remembered("rest-speed", REST_SHARE * typicalSpeed);
    }

    /** Collective. The greatest of the root-mean-square speed, the sources' and that of a fall over about {@code reach}. */
    static double typicalSpeed(State state, World world, double reach) {
        Particles particles = state.particles();
        ExactSum squares = new ExactSum();
        for (int row = 0; row < particles.size(); row++) {
            Vector3 velocity = Vector3.of(particles, Field.VELOCITY, row);
            squares.add(velocity.dot(velocity));
        }
        double typical = world.sources().stream()
                .mapToDouble(source -> source.recipe().velocity().length())
                .reduce(Math.sqrt(squares.valueOver(state.ranks()) / (double) Math.max(1, state.count())), Math::max);
        return Math.max(typical, Math.sqrt(world.gravity().length() * reach));
    }
}
