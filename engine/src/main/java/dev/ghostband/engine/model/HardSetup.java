package dev.ghostband.engine.model;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.engine.log.Log;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.crew.Needs;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.SphereSizes;
import dev.ghostband.regions.model.Statistics;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.model.hard.Bounce;
import dev.ghostband.regions.model.hard.HardSpheres;
import dev.ghostband.regions.model.hard.Launch;
import dev.ghostband.regions.particle.Schema;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class HardSetup implements ModelSetup, Advisor {
    /** With more hops than this in a step, each sphere at rest costs a good part of a second. */
    private static final double MANY_HOPS = 1e6;

    private static final Key<Double> RESTITUTION = Key.of(
            "hard.restitution", Types.SHARE, "1", "The share of the speed along the normal that an impact returns.");

    private static final Key<Double> REST_SPEED = Key.optional(
            "hard.rest-speed",
            Types.POSITIVE,
            "1/500 of a typical speed",
            "Slower impacts are elastic, and a sphere that lies on a solid hops this fast. Higher makes heaps cheaper.");

    @Override
    public String name() {
        return "hard";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(RESTITUTION, REST_SPEED);
    }

    @Override
    public Schema schema(Settings settings) {
        return Schema.with(Launch.FIELDS);
    }

    @Override
    public Model create(Settings settings, State state, World world) {
        SphereSizes sizes = Spheres.sizes(settings, state, world);
        double restSpeed = settings.find(REST_SPEED)
                .orElseGet(() -> Spheres.restSpeed(state, Spheres.typicalSpeed(state, world, sizes.reach())));
        return new HardSpheres(
                new Bounce(settings.get(RESTITUTION), restSpeed),
                Launch.needs(sizes, state.box().dimensions(), world.gravity()));
    }

    @Override
    public List<Warning> likelyMistakes(Settings settings, State state, World world, Needs needs) {
        BounceAdvice advice = new BounceAdvice(settings, RESTITUTION, REST_SPEED);
        double typical = Spheres.typicalSpeed(state, world, needs.reach());
        double pull = world.gravity().length();
        double hops = settings.find(REST_SPEED)
                .map(speed -> pull * world.timeStep() / (2 * speed))
                .orElse(0.0);
        boolean starts = state.step() == 0 && state.count() > 0;
        return Stream.of(
                        advice.idleRestSpeed(pull > 0),
                        advice.highRestSpeed(state.step() == 0 ? typical : 0),
                        advice.tinySpheres(world, needs),
                        advice.thinSkin(world, needs, typical),
                        BounceAdvice.warnIf(
                                hops > MANY_HOPS && settings.get(RESTITUTION) < 1,
                                "low-rest-speed",
                                "hard.rest-speed is so low that a sphere at rest would hop " + Log.significant(hops, 1)
                                        + " times in a step; raise it or remove it"),
                        BounceAdvice.warnIf(
                                starts && typical == 0 && world.sources().isEmpty(),
                                "nothing-moves",
                                "all spheres are at rest and nothing will move them; set particles.temperature or gravity"))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public boolean conservesEnergy(Settings settings) {
        return settings.get(RESTITUTION) == 1;
    }

    @Override
    public Optional<Warning> warning(Settings settings, long step, Statistics statistics) {
        return BounceAdvice.wedged(step, statistics);
    }
}
