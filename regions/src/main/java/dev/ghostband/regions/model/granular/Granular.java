package dev.ghostband.regions.model.granular;

import dev.ghostband.regions.crew.Needs;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.model.Dynamics;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.SphereSizes;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.model.verlet.Forces;
import dev.ghostband.regions.model.verlet.VelocityVerlet;
import dev.ghostband.regions.particle.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The model. Walls and planes are met by the spheres' surfaces. */
public record Granular(ContactLaw law, int dimensions, SphereSizes sizes) implements Model {
    static final List<Field> SPIN =
            List.of(Field.extra("wx", 0, true), Field.extra("wy", 1, true), Field.extra("wz", 2, true));
    static final List<Field> TORQUE =
            List.of(Field.extra("tx", 3, false), Field.extra("ty", 4, false), Field.extra("tz", 5, false));

    public static final List<Field> FIELDS =
            Stream.concat(SPIN.stream(), TORQUE.stream()).toList();

    /** The statistic that holds the greatest overlap of any contact, over the smaller radius. */
    public static final String DEEPEST_OVERLAP = "deepest-overlap";

    /** A flat run spins about z alone. */
    static int firstSpinAxis(int dimensions) {
        return dimensions == 2 ? 2 : 0;
    }

    @Override
    public Needs needs() {
        List<Field> moving = Stream.concat(
                        Field.VELOCITY.stream().limit(dimensions), SPIN.stream().skip(firstSpinAxis(dimensions)))
                .toList();
        return new Needs(
                sizes.reach(),
                moving,
                List.of(Field.RADIUS, Field.MASS, Field.FIXED),
                false,
                sizes.oversizedReach(),
                0);
    }

    /** A copy of the grain, and a place in the lists, a load and springs for each contact. */
    @Override
    public double workingBytes(double pairs) {
        return 110 + 150 * pairs;
    }

    @Override
    public Dynamics dynamics(World world, Upkeep upkeep) {
        List<Forces> forces = new ArrayList<>();
        for (Region region : upkeep.crew().regions()) {
            forces.add(new GrainForces(region, upkeep, law, world, sizes.reach() / 2));
            forces.add(new Spin(region.particles(), dimensions, world.timeStep()));
        }
        return new VelocityVerlet(world, upkeep, forces, List.of());
    }
}
