package dev.ghostband.config;

import dev.ghostband.config.text.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Parsed and checked values, each of which remembers where it was set. Immutable. */
public final class Settings {
    private static final int MAX_PROBLEMS = 50;

    private final SortedMap<String, Setting> given = new TreeMap<>();

    /** Defaults that take the place of the keys' own. */
    private final Map<Key<?>, Object> defaults = new LinkedHashMap<>();

    /** A value under {@code key}, with the user's {@code names} for the key's capitals. */
    private record Setting(Key<?> key, List<String> names, Entry entry, Object value) {}

    private final Catalogue catalogue;

    private Settings(Catalogue catalogue) {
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
                Optional<Setting> known = identify(keys, entry);
                if (known.isPresent()) {
                    String name = known.get()
                            .key()
                            .named(known.get().names().toArray(String[]::new))
                            .name();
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
        Settings settings = new Settings(catalogue);
        typed.values()
                .removeIf(setting -> setting.key().isUnsetBy(setting.entry().value()));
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

    private static Optional<Setting> identify(List<Key<?>> keys, Entry entry) {
        for (Key<?> key : keys) {
            Optional<List<String>> names = key.match(entry.key());
            if (names.isPresent()) {
                return Optional.of(new Setting(key, names.get(), entry, entry.value()));
            }
        }
        return Optional.empty();
    }

    private void parseValue(String name, Setting typed, List<String> problems) {
        Entry entry = typed.entry();
        try {
            if (entry.value().isEmpty()) {
                throw new IllegalArgumentException(
                        "has no value; expected " + typed.key().type().description());
            }
            Object value = typed.key().type().parser().parse(entry.value(), entry.folder());
            given.put(name, new Setting(typed.key(), typed.names(), entry, value));
        } catch (IllegalArgumentException bad) {
            problems.add(entry.problem(String.valueOf(bad.getMessage())));
        }
    }

    private void checkVectors(Key<Long> length, List<String> problems) {
        int dimensions = dimensions();
        for (Setting setting : given.values()) {
            if (setting.key().type().isVector()
                    && setting.value() instanceof List<?> list
                    && list.size() != dimensions) {
                boolean zero = list.equals(List.of(0.0));
                if (!zero) {
                    problems.add(setting.entry()
                            .problem("expected " + dimensions + " numbers, as " + length.name() + " = " + dimensions
                                    + ", not " + list.size()));
                }
            }
        }
    }

    /** These settings with another default for a key, under any of the user's names. */
    public <T> Settings withDefault(Key<T> key, T value) {
        Settings changed = new Settings(catalogue);
        changed.given.putAll(given);
        changed.defaults.putAll(defaults);
        changed.defaults.put(key, value);
        return changed;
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
        return setting != null ? Optional.of((T) setting.value()) : fallback(key);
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
        for (Setting setting : given.values()) {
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
            if (setting.key().scope() == scope && !isSame(fallback(setting.key()), Optional.of(setting.value()))) {
                canonical.put(name, spell(setting.value()));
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
                .anyMatch(key -> find(key).isPresent() && isSame(find(key), key.read(text)));
    }

    /** A list that repeats one item means what that item means alone, as in {@code 0, 0, 0} and {@code 0}. */
    private static boolean isSame(Optional<?> a, Optional<?> b) {
        Function<Object, Object> plain =
                value -> value instanceof List<?> list && Set.copyOf(list).size() == 1 ? list.subList(0, 1) : value;
        return a.map(plain).equals(b.map(plain));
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
        return (setting == null ? "" : setting.entry().place() + ": ") + key + ": " + reason;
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

    private static String spell(Object value) {
        if (value instanceof Double number) {
            return shortest(number);
        }
        if (value instanceof Enum<?> constant) {
            return Types.spell(constant);
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Settings::spell).collect(Collectors.joining(","));
        }
        if (value instanceof Map<?, ?> map) {
            return spell(map.entrySet().stream()
                    .map(item -> item.getKey() + ":" + spell(item.getValue()))
                    .toList());
        }
        return value.toString();
    }

    /** {@link Double#toString} differs between JDKs, and this does not. */
    private static String shortest(double number) {
        BigDecimal exact = new BigDecimal(number);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (Double.parseDouble(rounded.toString()) == number) {
                return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
            }
        }
    }
}
