package dev.ghostband.physics.step;

import dev.ghostband.config.Settings;
import dev.ghostband.config.text.BadInputException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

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

    /** Collective. Refuses files, given by their keys and fingerprints, that differ between the ranks. */
    public void requireSameFiles(Map<String, Long> contents) {
        new TreeMap<>(contents).forEach((key, content) -> {
            if (!state.ranks().agreeOn(content)) {
                throw new BadInputException(settings.problem(key, "the ranks see different files under this name"));
            }
        });
    }
}
