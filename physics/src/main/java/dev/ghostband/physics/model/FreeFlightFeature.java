package dev.ghostband.physics.model;

import dev.ghostband.config.Settings;
import dev.ghostband.physics.step.Feature;
import dev.ghostband.physics.step.PhysicsBuilder;
import dev.ghostband.physics.step.Setup;
import dev.ghostband.physics.step.Trait;
import java.util.Set;

/** States that particles do not act on each other. It adds no part. */
final class FreeFlightFeature implements Feature {
    @Override
    public String name() {
        return "free flight";
    }

    @Override
    public Set<Trait> traits(Settings settings) {
        return Set.of(Trait.FREE_FLIGHT);
    }

    @Override
    public void addTo(PhysicsBuilder physics, Setup setup) {}
}
