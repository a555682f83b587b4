package dev.ghostband.config.log;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;

/** Warns of settings that are allowed, yet very likely not what was meant. Each message names the key, and ends with the cure. */
public final class Mistakes {
    private Mistakes() {}

    /** Warns if the key was set. */
    public static void noEffect(Settings settings, Key<?> key, String because) {
        if (settings.has(key)) {
            unused(settings, key, "has no effect, as " + because);
        }
    }

    public static void unused(Settings settings, Key<?> key, String reason) {
        Log.warn("unused-settings", settings.problem(key, reason));
    }

    public static void likely(Settings settings, Key<?> key, String reason) {
        Log.warn("likely-mistake", settings.problem(key, reason));
    }
}
