package dev.ghostband.regions.model.verlet;

import dev.ghostband.regions.crew.Needs;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.model.Dynamics;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.World;
import java.util.List;

/** No forces between particles. */
public final class FreeFlight implements Model {
    @Override
    public Needs needs() {
        return Needs.NOTHING;
    }

    @Override
    public Dynamics dynamics(World world, Upkeep upkeep) {
        return new VelocityVerlet(world, upkeep, List.of(), world.solids());
    }
}
