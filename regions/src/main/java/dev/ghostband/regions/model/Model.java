package dev.ghostband.regions.model;

import dev.ghostband.regions.crew.Needs;
import dev.ghostband.regions.crew.Upkeep;
import java.util.Optional;

/** A kind of physics with its constants. Immutable, and shared by all threads. */
public interface Model {
    Needs needs();

    /** About how many bytes it keeps for a particle with this many {@code pairs} in range, beside its fields and their list. */
    default double workingBytes(double pairs) {
        return 0;
    }

    /** Makes the part of the model that steps one crew's regions. */
    Dynamics dynamics(World world, Upkeep upkeep);

    /** Why the particles cannot start as they stand, if they cannot. Collective. */
    default Optional<String> objection(World world, Upkeep upkeep) {
        return Optional.empty();
    }
}
