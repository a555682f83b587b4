package dev.ghostband.regions.model.nbody;

import dev.ghostband.regions.crew.Needs;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.model.Dynamics;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.SphereSizes;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.model.hard.Bounce;
import dev.ghostband.regions.model.hard.Launch;
import dev.ghostband.regions.model.hard.Overlaps;
import dev.ghostband.regions.model.verlet.Forces;
import dev.ghostband.regions.model.verlet.VelocityVerlet;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.Optional;

/** The model. Without a {@code bounce} the bodies are points, and walls and planes are mirrors. */
public record Nbody(Attraction attraction, Optional<Bounce> bounce, Needs needs) implements Model {
    /** How many terms the body's last sum had. */
    static final Field WORK = Launch.WORK;

    public static final List<Field> FIELDS = Launch.FIELDS;

    /** Every process holds every body in one array. */
    public static final int MAX_BODIES = 300_000_000;

    public static Nbody ofPoints(Attraction attraction) {
        return new Nbody(attraction, Optional.empty(), Needs.NOTHING.balancedBy(WORK));
    }

    public static Nbody ofSpheres(Attraction attraction, Bounce bounce, SphereSizes sizes, int dimensions) {
        return new Nbody(
                attraction,
                Optional.of(bounce),
                Launch.needs(sizes, dimensions, Vector3.ZERO).balancedBy(WORK));
    }

    @Override
    public Dynamics dynamics(World world, Upkeep upkeep) {
        Forces pull = new TreeForces(upkeep.crew(), attraction, upkeep.kernels());
        return bounce.isPresent()
                ? new Bouncing(world, upkeep, bounce.get(), pull)
                : new VelocityVerlet(world, upkeep, List.of(pull), world.solids());
    }

    @Override
    public Optional<String> objection(World world, Upkeep upkeep) {
        return bounce.isPresent() ? Overlaps.find(world, upkeep) : Optional.empty();
    }
}
