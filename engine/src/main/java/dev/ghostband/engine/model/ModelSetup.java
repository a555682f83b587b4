package dev.ghostband.engine.model;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.Statistics;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Schema;
import java.util.List;
import java.util.Optional;

/** Ties a model to its keys. A new model is a package in {@code regions}, one of these, and a line in {@link Models}. */
public interface ModelSetup {
    /** The value of {@code model} that chooses it. */
    String name();

    /** The keys that it reads, its own and those that it shares with other models. */
    List<Key<?>> keys();

    /** The fields of its particles. */
    default Schema schema(Settings settings) {
        return Schema.BASIC;
    }

    /** Changes the defaults of shared keys to ones that suit it. */
    default Settings withDefaults(Settings settings) {
        return settings;
    }

    /** Collective. Checks and completes the particles of step 0. */
    default void prepare(Settings settings, State state, World world) {}

    /** Collective. Checks the keys against each other and against the particles. */
    Model create(Settings settings, State state, World world);

    /** Whether kinetic plus potential energy should stay constant when nothing outside acts. */
    default boolean conservesEnergy(Settings settings) {
        return false;
    }

    /** What the statistics show to be amiss; logged once in a run. */
    default Optional<Warning> warning(Settings settings, long step, Statistics statistics) {
        return Optional.empty();
    }

    /** An event of the log, with its message. */
    record Warning(String event, String message) {}
}
