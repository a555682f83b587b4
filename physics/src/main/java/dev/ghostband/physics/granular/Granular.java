package dev.ghostband.physics.granular;

import static dev.ghostband.regions.particle.Quantity.Dialect.LAMMPS;
import static dev.ghostband.regions.particle.Quantity.Dialect.XYZ;
import static dev.ghostband.regions.particle.Quantity.Kind.AXIAL_VECTOR;
import static dev.ghostband.regions.particle.Quantity.Use.ACCUMULATOR;
import static dev.ghostband.regions.particle.Quantity.Use.INPUT;
import static dev.ghostband.regions.particle.Quantity.Use.MOTION;
import static dev.ghostband.regions.particle.Quantity.Use.OUTPUT;

import dev.ghostband.physics.sphere.SphereSizes;
import dev.ghostband.physics.step.PartFactory;
import dev.ghostband.physics.step.PhysicsBuilder;
import dev.ghostband.regions.particle.Channel;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Quantity;
import java.util.List;
import java.util.stream.Stream;

/** The parts for frictional spheres with these constants: contact forces, and the integrator of spin. Walls are met by the spheres' surfaces. */
record Granular(ContactLaws laws, SphereSizes sizes, boolean keepsForces) {
    static final List<Field> SPIN = Quantity.of("spin", AXIAL_VECTOR, INPUT, OUTPUT, MOTION)
            .namedIn(XYZ, "omega", "angular_velocity")
            .namedIn(LAMMPS, "omega")
            .fields("w");
    static final List<Field> TORQUE =
            Quantity.of("torque", AXIAL_VECTOR, ACCUMULATOR).fields("t");
    static final List<Field> FIELDS =
            Stream.concat(SPIN.stream(), TORQUE.stream()).toList();
    static final Channel CONTACT_HISTORY = new Channel("contact history");

    /** The statistic that holds the greatest overlap of any contact, over the smaller radius. */
    static final String DEEPEST_OVERLAP = "deepest-overlap";

    /** A flat run spins about z alone. */
    static int firstSpinAxis(int dimensions) {
        return dimensions == 2 ? 2 : 0;
    }

    void addTo(PhysicsBuilder physics, int dimensions) {
        List<Field> motion = Stream.concat(Field.VELOCITY.stream(), SPIN.stream())
                .filter(field -> field.existsIn(dimensions))
                .toList();
        // The memory is a copy of the grain and its sums, and for each contact a place in the lists and its springs.
        physics.need(sizes.needs()
                        .reaching(sizes.reach() + laws.gap(sizes.reach() / 2))
                        .carrying(laws.materials() > 1 ? List.of(Field.TYPE) : List.of())
                        .refreshing(motion)
                        .usingContacts()
                        .withBytes(140, 110)
                        .withNanos(20, 15))
                .changesEnergy()
                .force(PartFactory.perRegion((context, region) -> new ContactForces(context, region, this)))
                .integrator(PartFactory.perRegion(
                        (context, region) -> new SpinIntegrator(region.particles(), dimensions, context.timeStep())));
    }
}
