package dev.ghostband.regions.model.hard;

import dev.ghostband.regions.crew.Needs;
import dev.ghostband.regions.model.SphereSizes;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.stream.Stream;

/** The fields in which a sphere's flight travels through migration and checkpoints. */
public final class Launch {
    /** Wrapped into the box. */
    static final List<Field> ORIGIN = List.of(
            Field.extra("origin-x", 0, false), Field.extra("origin-y", 1, false), Field.extra("origin-z", 2, false));

    static final Field SINCE = Field.extra("since", 3, false);

    private static final List<Field> VELOCITY = List.of(
            Field.extra("launch-vx", 4, false), Field.extra("launch-vy", 5, false), Field.extra("launch-vz", 6, false));

    /** What a sphere costs its region, for a model that knows. A field's place enters the digest, so this one keeps its own. */
    public static final Field WORK = Field.extra("work", 7, false);

    /** The sum that {@link Squeeze} keeps. */
    static final Field SQUEEZE = Field.extra("squeeze", 8, false);

    public static final List<Field> FIELDS = Stream.of(ORIGIN, List.of(SINCE), VELOCITY, List.of(WORK, SQUEEZE))
            .flatMap(List::stream)
            .toList();

    /** In reaches. Spheres need some room to fly before the next search. */
    private static final double LEAST_SKIN = 1.0 / 16;

    /** The square of a much thinner skin would be 0. */
    private static final double THINNEST_SKIN = 1e-120;

    private Launch() {}

    public static Needs needs(SphereSizes sizes, int dimensions, Vector3 gravity) {
        List<Field> carried = Stream.of(
                        ORIGIN.subList(0, dimensions),
                        velocity(gravity).subList(0, dimensions),
                        List.of(SINCE, SQUEEZE, Field.RADIUS, Field.MASS, Field.FIXED))
                .flatMap(List::stream)
                .toList();
        double leastSkin = Math.max(THINNEST_SKIN, LEAST_SKIN * sizes.reach());
        return new Needs(sizes.reach(), List.of(), carried, false, sizes.oversizedReach(), leastSkin);
    }

    /** Without gravity a sphere keeps the velocity that it was launched with. */
    static List<Field> velocity(Vector3 gravity) {
        return gravity.equals(Vector3.ZERO) ? Field.VELOCITY : VELOCITY;
    }

    /** Starts a flight at {@code time} from the particle's position and velocity. */
    static void start(Particles particles, int row, Box box, Vector3 gravity, double time) {
        List<Field> launch = velocity(gravity);
        for (int axis = 0; axis < box.dimensions(); axis++) {
            particles.set(ORIGIN.get(axis), row, box.axis(axis).wrap(particles.get(Field.POSITION.get(axis), row)));
            particles.set(launch.get(axis), row, particles.get(Field.VELOCITY.get(axis), row));
        }
        particles.set(SINCE, row, time);
    }
}
