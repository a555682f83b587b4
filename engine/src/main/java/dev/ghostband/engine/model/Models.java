package dev.ghostband.engine.model;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.regions.api.PairForce;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every model. */
public final class Models {
    public static final List<ModelSetup> ALL = List.of(
            new FreeFlightSetup(),
            new RepulsiveSetup(),
            new LennardJonesSetup(),
            new CustomSetup(Optional.empty()),
            new GranularSetup(),
            new HardSetup(),
            new SphSetup(),
            new NbodySetup());

    public static final Key<String> MODEL = Key.required(
            "model", Types.word(ALL.stream().map(ModelSetup::name).toList()), "The physics; `none` is free flight.");

    private Models() {}

    public static ModelSetup chosen(Settings settings) {
        return ALL.stream()
                .filter(setup -> setup.name().equals(settings.get(MODEL)))
                .findFirst()
                .orElseThrow();
    }

    /** The model {@code custom}, with a program's own force. */
    public static ModelSetup custom(PairForce force) {
        return new CustomSetup(Optional.of(force));
    }

    /** {@code model}, then each model's keys, once. */
    public static List<Key<?>> keys() {
        Map<String, Key<?>> keys = new LinkedHashMap<>(Map.of(MODEL.name(), MODEL));
        ALL.forEach(setup -> setup.keys().forEach(key -> keys.put(key.name(), key)));
        return List.copyOf(keys.values());
    }

    /** The keys that were set for some other model than the chosen one. */
    public static List<String> unusedKeys(Settings settings) {
        List<String> used = chosen(settings).keys().stream().map(Key::name).toList();
        return keys().stream()
                .skip(1)
                .filter(key -> !used.contains(key.name())
                        && !settings.names(List.of(key)).isEmpty())
                .map(Key::name)
                .toList();
    }
}
