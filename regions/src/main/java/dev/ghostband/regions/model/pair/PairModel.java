package dev.ghostband.regions.model.pair;

import dev.ghostband.regions.crew.Needs;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.model.Dynamics;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.model.verlet.Forces;
import dev.ghostband.regions.model.verlet.VelocityVerlet;
import dev.ghostband.regions.particle.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Point particles under a {@link PairLaw}, with an optional thermostat. Walls and planes are mirrors. */
public record PairModel(PairLaw law, Optional<Langevin> thermostat) implements Model {
    @Override
    public Needs needs() {
        return Needs.ofPoints(
                        law.cutoff(),
                        law.readsTypes() ? List.of(Field.TYPE) : List.of(),
                        law.blockKernel().isPresent())
                .pruning();
    }

    @Override
    public Dynamics dynamics(World world, Upkeep upkeep) {
        List<Forces> forces = new ArrayList<>();
        for (Region region : upkeep.crew().regions()) {
            forces.add(new PairForces(region, law, upkeep));
            thermostat.ifPresent(bath -> forces.add(bath.on(region.particles(), world)));
        }
        return new VelocityVerlet(world, upkeep, forces, world.solids());
    }
}
