package dev.ghostband.config;

import dev.ghostband.config.text.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Parsed and checked values, each of which remembers where it was set. Immutable. */
public final class Settings {
    private static final int MAX_PROBLEMS = 50;

    private final SortedMap<String, Setting> given = new TreeMap<>();

    /** Defaults that take the place of the keys' own. */
    private final Map<Key<?>, Object> defaults = new LinkedHashMap<>();

    /** These settings with no overlay applied. */
    private Settings base = this;

    private final Catalogue catalogue;

    /** Shared by all that are derived from one parse. */
    private final Loaded loaded;

    /** What has been loaded, and what earlier settings of the run had, which is kept only if it is asked for again. */
    private record Loaded(Map<Object, Object> own, Map<Object, Object> earlier) {}

    private Settings(Catalogue catalogue, Loaded loaded) {
        this.loaded = loaded;
        this.catalogue = catalogue;
    }

    /** Parses {@code layers} of entries, of which later ones win; reports every bad entry at once. */
    public static Settings parse(Catalogue catalogue, List<List<Entry>> layers) {
        List<Key<?>> keys = catalogue.keys();
        List<String> problems = new ArrayList<>();
        Map<String, Setting> typed = new LinkedHashMap<>();
        for (List<Entry> layer : layers) {
            Map<String, Entry> seen = new HashMap<>();
            for (Entry entry : layer) {
                Optional<Setting> known = Setting.identify(catalogue, keys, entry);
                if (known.isPresent()) {
                    String name = known.get().fullName(catalogue);
                    Entry earlier = seen.put(name, entry);
                    if (earlier != null) {
                        problems.add(entry.problem("given twice; it is also at " + earlier.place()));
                    }
                    typed.put(name, known.get());
                } else if (problems.size() < MAX_PROBLEMS) {
                    problems.add(entry.problem("unknown key; the nearest is " + catalogue.nearest(entry.key())));
                }
            }
        }
        Settings settings = new Settings(catalogue, new Loaded(new ConcurrentHashMap<>(), new HashMap<>()));
        typed.values().removeIf(setting -> setting.unsets() && setting.overlay().isEmpty());
        typed.forEach((name, setting) -> settings.parseValue(name, setting, problems));
        for (Key<?> key : keys) {
            if (key.isRequired() && !typed.containsKey(key.name())) {
                problems.add(key.name() + ": required (" + key.type().description() + ")");
            }
        }
        catalogue
                .dimensions()
                .filter(key -> !typed.containsKey(key.name()) || settings.has(key))
                .ifPresent(key -> settings.checkVectors(key, problems));
        BadInputException.throwIfAny(problems.subList(0, Math.min(problems.size(), MAX_PROBLEMS)));
        return settings;
    }

    private void parseValue(String name, Setting typed, List<String> problems) {
        try {
            given.put(name, typed.parsed());
        } catch (IllegalArgumentException bad) {
            problems.add(typed.entry().problem(String.valueOf(bad.getMessage())));
        }
    }

    private void checkVectors(Key<Long> length, List<String> problems) {
        int dimensions = dimensions();
        for (Setting setting : given.values()) {
            setting.vectors().stream()
                    .filter(vector -> vector.size() != dimensions && !vector.equals(List.of(0.0)))
                    .findFirst()
                    .ifPresent(vector -> problems.add(setting.entry()
                            .problem("expected " + dimensions + " numbers, as " + length.name() + " = " + dimensions
                                    + ", not " + vector.size())));
        }
    }

    private Settings copy() {
        Settings copy = new Settings(catalogue, loaded);
        copy.given.putAll(given);
        copy.defaults.putAll(defaults);
        return copy;
    }

    /** The settings with one overlay's values in place of the common ones. Any other overlay that was applied is taken off. */
    public Settings overlaid(String name) {
        Settings overlaid = base.copy();
        overlaid.base = base;
        for (Setting setting : base.given.values()) {
            if (setting.overlay().equals(Optional.of(name))) {
                overlaid.given.compute(setting.plainName(), (unused, common) -> setting.unsets() ? null : setting);
            }
        }
        return overlaid;
    }

    /**
     * A key that one overlay sets.
     *
     * @param name in full, for {@link #problem}
     */
    public record Overlaid(String overlay, Key<?> key, String name) {}

    public List<Overlaid> overlaidKeys() {
        return base.given.values().stream()
                .flatMap(setting ->
                        setting
                                .overlay()
                                .map(name -> new Overlaid(name, setting.key(), setting.fullName(catalogue)))
                                .stream())
                .toList();
    }

    /** The settings that hold here, which leaves out those of other overlays. */
    private Stream<Setting> inForce() {
        return given.entrySet().stream()
                .filter(item -> item.getValue().overlay().isEmpty()
                        || item.getKey().equals(item.getValue().plainName()))
                .map(Map.Entry::getValue);
    }

    /** The keys whose values are ramps, and not constants. */
    public List<String> ramped() {
        return inForce()
                .filter(setting -> setting.value().orElseThrow() instanceof Ramp ramp && !ramp.isConstant())
                .map(Setting::plainName)
                .toList();
    }

    /** The user's names that follow this word in any key, such as each NAME of {@code source.NAME.rate}, in alphabetical order. */
    public List<String> namesUnder(String word) {
        return inForce()
                .filter(setting -> setting.key().name().startsWith(word + ".")
                        && !setting.names().isEmpty())
                .map(setting -> setting.names().get(0))
                .distinct()
                .sorted()
                .toList();
    }

    /** These settings with another default for a key, under any of the user's names. */
    public <T> Settings withDefault(Key<T> key, T value) {
        Settings changed = copy();
        changed.defaults.put(key, value);
        return changed;
    }

    /** These settings with the value that a key's {@code auto} has turned out to mean. */
    public <T> Settings withValue(Key<T> key, T value) {
        Settings changed = copy();
        changed.base = base;
        changed.given.computeIfPresent(
                key.name(),
                (name, old) -> new Setting(old.key(), old.names(), old.overlay(), old.entry(), Optional.of(value)));
        return changed;
    }

    /** What a file that a key names holds. It is read once, so all stages see the same, even if the file is edited meanwhile. */
    public <T> T load(Object identity, Class<T> type, Supplier<T> reader) {
        return type.cast(loaded.own()
                .computeIfAbsent(
                        identity,
                        unused -> Objects.requireNonNullElseGet(loaded.earlier().get(identity), reader)));
    }

    /** Takes over what earlier settings of the same run have {@link #load loaded}. */
    public void keepFilesOf(Settings earlier) {
        loaded.earlier().putAll(earlier.loaded.own());
    }

    public int dimensions() {
        return get(catalogue.dimensions().orElseThrow()).intValue();
    }

    public boolean has(Key<?> key) {
        return given.containsKey(key.name());
    }

    public boolean isFromCommandLine(Key<?> key) {
        Setting setting = given.get(key.name());
        return setting != null && setting.entry().place().equals(Entry.COMMAND_LINE);
    }

    /** The value that was set, else the default, else nothing. */
    @SuppressWarnings("unchecked") // The value came from this key's own parser.
    public <T> Optional<T> find(Key<T> key) {
        Setting setting = given.get(key.name());
        return setting != null ? setting.value().map(value -> (T) value) : fallback(key);
    }

    /** As {@link #find}, for a key that the run cannot do without. */
    public <T> T get(Key<T> key) {
        return find(key)
                .orElseThrow(() -> refusal(key, "required here (" + key.type().description() + ")"));
    }

    /** A vector as x, y and z; z is 0 in two dimensions. */
    public double[] vector(Key<List<Double>> key) {
        List<Double> numbers = get(key);
        double[] vector = new double[3];
        Arrays.setAll(vector, axis -> axis < numbers.size() ? numbers.get(axis) : 0);
        return vector;
    }

    /** The users' names under which any of {@code patterns} was set, each once, in alphabetical order. */
    public List<List<String>> names(List<Key<?>> patterns) {
        SortedMap<String, List<String>> names = new TreeMap<>();
        for (Setting setting : inForce().toList()) {
            if (patterns.stream()
                    .anyMatch(pattern -> pattern.name().equals(setting.key().name()))) {
                names.put(String.join(".", setting.names()), setting.names());
            }
        }
        return List.copyOf(names.values());
    }

    /** The keys that were set, by name, with their values as typed. */
    public SortedMap<String, String> typed() {
        SortedMap<String, String> typed = new TreeMap<>();
        given.forEach((name, setting) -> typed.put(name, setting.entry().value()));
        return typed;
    }

    /**
     * The keys of one scope that differ from their defaults, spelled so that equal values give equal text on any JDK.
     * Leaving defaults out lets a later version add keys.
     */
    public SortedMap<String, String> canonical(Scope scope) {
        SortedMap<String, String> canonical = new TreeMap<>();
        given.forEach((name, setting) -> {
            boolean isDefault =
                    name.equals(setting.plainName()) && Spelling.meanTheSame(fallback(setting.key()), setting.value());
            if (setting.key().scope() == scope && !isDefault) {
                canonical.put(name, setting.value().map(Spelling::of).orElse("none"));
            }
        });
        return canonical;
    }

    /** The keys of one scope whose values are not those of a stored {@link #canonical} map, which may have spelled out a default. */
    public List<String> changedSince(Map<String, String> stored, Scope scope) {
        return differences(stored, canonical(scope)).stream()
                .filter(name -> !stored.containsKey(name) || !hasValue(name, stored.get(name)))
                .toList();
    }

    private boolean hasValue(String name, String text) {
        return catalogue.keys().stream()
                .flatMap(key -> key.match(name).map(names -> key.named(names.toArray(String[]::new))).stream())
                .anyMatch(key -> find(key).isPresent() && Spelling.meanTheSame(find(key), key.read(text)));
    }

    /** The keys in which two {@link #canonical} maps differ. */
    public static List<String> differences(Map<String, String> a, Map<String, String> b) {
        return Stream.concat(a.keySet().stream(), b.keySet().stream())
                .filter(key -> !Objects.equals(a.get(key), b.get(key)))
                .distinct()
                .sorted()
                .toList();
    }

    /** A message that names the key, and where it was set. */
    public String problem(Key<?> key, String reason) {
        return problem(key.name(), reason);
    }

    public String problem(String key, String reason) {
        Setting setting = given.get(key);
        return (setting == null ? key : setting.entry().place() + ": " + setting.fullName(catalogue)) + ": " + reason;
    }

    public BadInputException refusal(Key<?> key, String reason) {
        return new BadInputException(problem(key, reason));
    }

    @SuppressWarnings("unchecked") // The value was given for a key of this name, and so of this type.
    private <T> Optional<T> fallback(Key<T> key) {
        for (Map.Entry<Key<?>, Object> other : defaults.entrySet()) {
            if (other.getKey().match(key.name()).isPresent()) {
                return Optional.of((T) other.getValue());
            }
        }
        return Optional.ofNullable(key.fallback())
                .map(text -> key.type().parser().parse(text, Path.of("")))
                .or(() -> key.derived().apply(this));
    }
}
