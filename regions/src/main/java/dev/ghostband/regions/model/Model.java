package dev.ghostband.regions.model;

import dev.ghostband.regions.crew.Needs;
import dev.ghostband.regions.crew.Upkeep;
import java.util.Optional;

/** A kind of physics with its constants. Immutable, and shared by all threads. */
public interface Model {
    Needs needs();

    /** Makes the part of the model that steps one crew's regions. */
    Dynamics dynamics(World world, Upkeep upkeep);

    /** Why the particles cannot start as they stand, if they cannot. Collective. */
    default Optional<String> objection(World world, Upkeep upkeep) {
        return Optional.empty();
    }
}
