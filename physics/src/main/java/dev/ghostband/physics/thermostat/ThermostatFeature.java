package dev.ghostband.physics.thermostat;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.config.log.Mistakes;
import dev.ghostband.physics.keys.SharedKeys;
import dev.ghostband.physics.step.Feature;
import dev.ghostband.physics.step.PhysicsBuilder;
import dev.ghostband.physics.step.Setup;
import dev.ghostband.physics.step.State;
import java.util.List;
import java.util.Optional;

/** Holds a temperature, if one is set. */
public final class ThermostatFeature implements Feature {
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
            .defaultingTo(settings -> Optional.of(100 * settings.get(SharedKeys.TIME_STEP)));

    @Override
    public String name() {
        return "the thermostat";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(TEMPERATURE, TIME);
    }

    @Override
    public void addTo(PhysicsBuilder physics, Setup setup) {
        Settings settings = setup.settings();
        if (!settings.has(TEMPERATURE)) {
            Mistakes.noEffect(settings, TIME, "there is no thermostat; set " + TEMPERATURE.name());
            return;
        }
        if (settings.get(TIME) < setup.world().timeStep()) {
            throw settings.refusal(TIME, "must be at least time.step, or the friction overshoots");
        }
        new Langevin(
                        settings.get(TEMPERATURE),
                        settings.get(TIME),
                        setup.state().saved().find(State.INPUT_DIGEST).orElse(0L))
                .addTo(physics);
    }
}
