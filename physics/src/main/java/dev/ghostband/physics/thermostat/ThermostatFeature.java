package dev.ghostband.physics.thermostat;

import dev.ghostband.config.Key;
import dev.ghostband.config.Ramp;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.config.log.Mistakes;
import dev.ghostband.physics.keys.SharedKeys;
import dev.ghostband.physics.select.Selections;
import dev.ghostband.physics.step.Feature;
import dev.ghostband.physics.step.PhysicsBuilder;
import dev.ghostband.physics.step.Setup;
import dev.ghostband.physics.step.State;
import dev.ghostband.regions.space.Axis;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds a temperature, if one is set. */
public final class ThermostatFeature implements Feature {
    private static final Key<Ramp> TEMPERATURE = Key.optional(
            "thermostat.temperature",
            Ramp.of(Types.NOT_NEGATIVE),
            "none",
            "Turns on a Langevin thermostat for `lj`, `repulsive` or `custom`; Boltzmann's constant is 1.");
    private static final Key<Double> TIME = Key.optional(
                    "thermostat.time",
                    Types.POSITIVE,
                    "100 steps",
                    "The time in which the thermostat's friction alone would slow a particle to 1/e of its speed.")
            .defaultingTo(settings -> Optional.of(100 * settings.get(SharedKeys.TIME_STEP)));
    private static final Key<String> ON = Selections.key("thermostat.on", "The selection that the thermostat acts on.");
    private static final Key<List<String>> AXES = Key.optional(
                    "thermostat.axes",
                    Types.setOf(Types.word(Axis.NAMES), "any of x, y and z"),
                    "all",
                    "The directions that it acts along. Leave out that of a flow, which its friction would slow.")
            .defaultingTo(settings -> Optional.of(Axis.NAMES.subList(0, settings.dimensions())));

    @Override
    public String name() {
        return "the thermostat";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(TEMPERATURE, TIME, ON, AXES);
    }

    @Override
    public void addTo(PhysicsBuilder physics, Setup setup) {
        Settings settings = setup.settings();
        if (!settings.has(TEMPERATURE)) {
            Stream.of(TIME, ON, AXES)
                    .forEach(key ->
                            Mistakes.noEffect(settings, key, "there is no thermostat; set " + TEMPERATURE.name()));
            return;
        }
        if (settings.get(TIME) < setup.world().timeStep()) {
            throw settings.refusal(TIME, "must be at least time.step, or the friction overshoots");
        }
        if (settings.dimensions() == 2 && settings.get(AXES).contains("z")) {
            throw settings.refusal(AXES, "there is no z in two dimensions");
        }
        new Langevin(
                        settings.get(TEMPERATURE),
                        settings.get(TIME),
                        setup.state().saved().find(State.INPUT_DIGEST).orElse(0L),
                        new Selections(settings, setup.state()).of(ON),
                        settings.get(AXES).stream().map(Axis.NAMES::indexOf).toList())
                .addTo(physics);
    }
}
