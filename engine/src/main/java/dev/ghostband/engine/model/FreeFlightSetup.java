package dev.ghostband.engine.model;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.model.verlet.FreeFlight;
import java.util.List;

final class FreeFlightSetup implements ModelSetup {
    @Override
    public String name() {
        return "none";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of();
    }

    @Override
    public Model create(Settings settings, State state, World world) {
        return new FreeFlight();
    }
}
