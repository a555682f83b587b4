package dev.ghostband.engine.model;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.SphereSizes;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.model.hard.Bounce;
import dev.ghostband.regions.model.hard.HardSpheres;
import dev.ghostband.regions.model.hard.Launch;
import dev.ghostband.regions.particle.Schema;
import java.util.List;

final class HardSetup implements ModelSetup {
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
                .orElseGet(() -> Spheres.restSpeed(
                        state, world, Math.sqrt(world.gravity().length() * sizes.reach())));
        return new HardSpheres(
                new Bounce(settings.get(RESTITUTION), restSpeed),
                Launch.needs(sizes, state.box().dimensions(), world.gravity()));
    }

    @Override
    public boolean conservesEnergy(Settings settings) {
        return settings.get(RESTITUTION) == 1;
    }
}
