package dev.ghostband.regions.model.hard;

import dev.ghostband.regions.crew.Needs;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.model.Dynamics;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.World;
import java.util.Optional;

/** The model. Walls and planes are met by the spheres' surfaces. */
public record HardSpheres(Bounce bounce, Needs needs) implements Model {
    @Override
    public Optional<String> objection(World world, Upkeep upkeep) {
        return Overlaps.find(world, upkeep);
    }

    /** Its path, event, partners and journal. */
    @Override
    public double workingBytes(double pairs) {
        return 200;
    }

    @Override
    public Dynamics dynamics(World world, Upkeep upkeep) {
        return new HardDynamics(world, upkeep, bounce);
    }
}
