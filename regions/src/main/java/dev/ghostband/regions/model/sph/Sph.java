package dev.ghostband.regions.model.sph;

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
import java.util.stream.Stream;

/**
 * The model. Density is integrated like a velocity, and each step makes one pass over the pairs, with both carried
 * forward by the last half kick to the time of the positions.
 */
public record Sph(Water water) implements Model {
    public static final Field DENSITY = Field.extra("density", 0, true);
    static final Field PRESSURE = Field.extra("pressure", 1, true);
    static final Field DENSITY_RATE = Field.extra("density-rate", 2, false);

    /** What the last half kick added to the velocity. */
    static final List<Field> KICK =
            List.of(Field.extra("kx", 3, false), Field.extra("ky", 4, false), Field.extra("kz", 5, false));

    public static final List<Field> FIELDS = Stream.concat(Stream.of(DENSITY, PRESSURE, DENSITY_RATE), KICK.stream())
            .toList();

    /** The column of the statistics. */
    public static final String MAX_SPEED = "max_speed";

    @Override
    public Needs needs() {
        int dimensions = water.dimensions();
        List<Field> moving = Stream.of(
                        Field.VELOCITY.subList(0, dimensions),
                        KICK.subList(0, dimensions),
                        List.of(DENSITY, DENSITY_RATE))
                .flatMap(List::stream)
                .toList();
        return new Needs(water.reach(), moving, List.of(Field.MASS, Field.FIXED), true, 0, 0);
    }

    /** Its sample and sums, and its share of the images behind walls. */
    @Override
    public double workingBytes(double pairs) {
        return 250;
    }

    @Override
    public Dynamics dynamics(World world, Upkeep upkeep) {
        List<Forces> forces = new ArrayList<>();
        for (Region region : upkeep.crew().regions()) {
            forces.add(new WaterForces(region, upkeep, water, world));
            forces.add(new Continuity(region.particles(), water, world.timeStep()));
        }
        // The images hold the water. The mirrors only catch a drop that gets through to a wall.
        return new VelocityVerlet(world, upkeep, forces, world.solids());
    }

    /** Why this particle cannot be one of the water's, if it cannot. */
    public Optional<String> objectionTo(double mass, double density) {
        if (!Terms.allowsMass(water, mass)) {
            return Optional.of("a mass over " + Terms.MASS_FACTOR + " times off");
        }
        return Terms.allowsDensity(water, density)
                ? Optional.empty()
                : Optional.of("a density over " + Terms.DENSITY_FACTOR + " times off");
    }
}
