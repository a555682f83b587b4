package dev.ghostband.physics.step;

import dev.ghostband.config.Settings;
import java.util.Set;

/**
 * What a feature is built from. All ranks set up together, so a feature may make collective calls through the state's ranks.
 *
 * @param traits of all of the run's features
 */
public record Setup(Settings settings, State state, World world, Set<Trait> traits) {
    /** The value that this stage began with, also across a resume. If it is only now beginning, that is {@code value}. */
    public double remember(String name, double value) {
        int stage = world.clock().stage();
        return state.saved().remember(StateKey.ofDouble(stage == 0 ? name : name + "@" + stage), value);
    }
}
