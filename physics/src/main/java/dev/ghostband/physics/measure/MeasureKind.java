package dev.ghostband.physics.measure;

import dev.ghostband.config.Key;
import dev.ghostband.physics.step.PhysicsBuilder;
import dev.ghostband.physics.step.Setup;
import dev.ghostband.regions.particle.Field;
import java.util.List;

/** A value of {@code measure.NAME.kind}. A new kind is one class, and one line in {@link MeasureFeature}. */
interface MeasureKind {
    String name();

    /** Its own keys, with the capitals NAME. */
    List<Key<?>> keys();

    /** Whether it reads the forces between particles. */
    default boolean observesForces() {
        return false;
    }

    /** The bookkeeping fields that one such measure gives each particle. */
    default List<Field> fields(String name) {
        return List.of();
    }

    /** The measure begins with this state. */
    default void begin(Request request, Setup setup) {}

    /** Collective. Checks its keys, and adds its part. */
    void addTo(PhysicsBuilder physics, Request request, Setup setup);
}
