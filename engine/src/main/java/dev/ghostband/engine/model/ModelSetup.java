package dev.ghostband.engine.model;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Field;
import java.util.List;

/** Ties a model to its keys. A new model is a package in {@code regions}, one of these, and a line in {@link Models}. */
public interface ModelSetup {
    /** The value of {@code model} that chooses it. */
    String name();

    /** The keys that it reads, its own and those that it shares with other models. */
    List<Key<?>> keys();

    /** The fields that its particles have beside the shared ones. */
    default List<Field> fields() {
        return List.of();
    }

    /** Checks the keys against each other and against the particles. */
    Model create(Settings settings, State state, World world);

    /** Whether kinetic plus potential energy should stay constant when nothing outside acts. */
    default boolean conservesEnergy(Settings settings) {
        return false;
    }
}
