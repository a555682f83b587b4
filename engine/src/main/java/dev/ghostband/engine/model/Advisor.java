package dev.ghostband.engine.model;

import dev.ghostband.config.Settings;
import dev.ghostband.engine.model.ModelSetup.Warning;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.crew.Needs;
import dev.ghostband.regions.model.World;
import java.util.List;

/** A {@link ModelSetup} that knows which of its settings have no effect, or are very likely mistakes. */
public interface Advisor {
    /** Collective. Each message names the key and the cure; one rank logs them. */
    List<Warning> likelyMistakes(Settings settings, State state, World world, Needs needs);
}
