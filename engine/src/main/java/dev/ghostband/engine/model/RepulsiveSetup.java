package dev.ghostband.engine.model;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.regions.model.pair.PairLaw;
import dev.ghostband.regions.model.repulsive.Repulsion;
import java.util.List;

final class RepulsiveSetup extends PairSetup {
    private static final Key<Double> CUTOFF =
            Key.of("repulsive.cutoff", Types.POSITIVE, "0.01", "The range of the repulsion.");

    @Override
    public String name() {
        return "repulsive";
    }

    @Override
    List<Key<?>> lawKeys() {
        return List.of(CUTOFF);
    }

    @Override
    PairLaw law(Settings settings, List<String> types) {
        return new Repulsion(settings.get(CUTOFF));
    }
}
