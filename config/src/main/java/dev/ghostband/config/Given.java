package dev.ghostband.config;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The values that were set, by their full names. One parse has one, which all its settings share. */
final class Given {
    private final SortedMap<String, Setting> all;
    private final SortedMap<String, Setting> common = new TreeMap<>();

    /** For each overlay, its values by their plain names. */
    private final Map<String, SortedMap<String, Setting>> overlays = new HashMap<>();

    private final Set<String> replaced;

    /** {@code replaced} are the names to which a later layer has given another value. */
    Given(SortedMap<String, Setting> all, Set<String> replaced) {
        this.replaced = replaced;
        this.all = Collections.unmodifiableSortedMap(all);
        all.forEach((name, setting) -> setting.overlay()
                .map(overlay -> overlays.computeIfAbsent(overlay, unused -> new TreeMap<>()))
                .orElse(common)
                .put(setting.plainName(), setting));
    }

    boolean isReplaced(String name) {
        return replaced.contains(name);
    }

    SortedMap<String, Setting> all() {
        return all;
    }

    /** Those that belong to no overlay. */
    SortedMap<String, Setting> common() {
        return common;
    }

    SortedMap<String, Setting> of(String overlay) {
        return overlays.getOrDefault(overlay, Collections.emptySortedMap());
    }
}
