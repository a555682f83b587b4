package dev.ghostband.engine.model;

import dev.ghostband.config.Key;
import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.engine.log.Mistakes;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.model.pair.Langevin;
import dev.ghostband.regions.model.pair.PairLaw;
import dev.ghostband.regions.model.pair.PairModel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the models of smooth pair forces share: a thermostat. */
abstract class PairSetup implements ModelSetup {
    private static final Key<Double> TEMPERATURE = Key.optional(
            "thermostat.temperature",
            Types.NOT_NEGATIVE,
            "none",
            "Turns on a Langevin thermostat for `lj`, `repulsive` or `custom`; Boltzmann's constant is 1.");
    private static final Key<Double> TIME = Key.optional(
                    "thermostat.time",
                    Types.POSITIVE,
                    "100 steps",
                    "The time in which the thermostat's friction alone would slow a particle to 1/e of its speed.")
            .defaultingTo(settings -> Optional.of(100 * settings.get(Keys.TIME_STEP)));

    abstract List<Key<?>> lawKeys();

    abstract PairLaw law(Settings settings, List<String> types);

    @Override
    public final List<Key<?>> keys() {
        return Stream.<Key<?>>concat(lawKeys().stream(), Stream.of(TEMPERATURE, TIME))
                .toList();
    }

    @Override
    public final Model create(Settings settings, State state, World world) {
        double time = settings.get(TIME);
        if (settings.has(TIME) && !settings.has(TEMPERATURE)) {
            Mistakes.noEffect(settings, TIME, "there is no thermostat; set " + TEMPERATURE.name());
        }
        if (settings.has(TEMPERATURE) && time < world.timeStep()) {
            throw settings.refusal(TIME, "must be at least time.step, or the friction overshoots");
        }
        return new PairModel(
                law(settings, state.types()),
                settings.find(TEMPERATURE)
                        .map(temperature -> new Langevin(
                                temperature, time, state.counters().getOrDefault(State.INPUT_DIGEST, 0L))));
    }

    @Override
    public final boolean conservesEnergy(Settings settings) {
        return !settings.has(TEMPERATURE);
    }
}
