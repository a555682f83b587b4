package dev.ghostband.physics.keys;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.ValueType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The masses that types have by their names, where neither a file nor a key gives one. */
@FunctionalInterface
public interface TypeMasses {
    /** No user can set it. A feature that knows masses gives it a default. */
    Key<TypeMasses> OF_THE_MODEL =
            Key.optional("type-masses", ValueType.of("", text -> (settings, types) -> Map.of()), "none", "");

    /** By the type's name. */
    Map<String, Double> of(Settings settings, List<String> types);

    /** The model's own, and else in physical units an element's atomic weight. */
    static Map<String, Double> known(Settings settings, List<String> types) {
        Units units = settings.get(Units.KEY);
        Map<String, Double> masses = new HashMap<>();
        for (String type : units == Units.REDUCED ? List.<String>of() : types) {
            Elements.mass(type).ifPresent(weight -> masses.put(type, weight * units.dalton()));
        }
        settings.find(OF_THE_MODEL).ifPresent(model -> masses.putAll(model.of(settings, types)));
        return masses;
    }
}
