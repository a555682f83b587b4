package dev.ghostband.physics.step;

import dev.ghostband.config.Settings;
import java.util.Set;

/**
 * What a feature is built from. All ranks set up together, so a feature may make collective calls through the state's ranks.
 *
 * @param traits of all of the run's features
 */
public record Setup(Settings settings, State state, World world, Set<Trait> traits) {}
