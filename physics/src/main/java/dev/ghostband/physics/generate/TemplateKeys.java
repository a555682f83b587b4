package dev.ghostband.physics.generate;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.config.ValueType;
import dev.ghostband.config.text.Numbers;
import dev.ghostband.physics.clump.Clumps;
import dev.ghostband.physics.keys.MaterialKeys;
import dev.ghostband.physics.keys.TypeMasses;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Schema;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The keys that say what new particles are like, under some prefix. Those left out follow {@code particles}. */
public record TemplateKeys(
        Key<List<Double>> radius,
        Key<Double> mass,
        Key<Double> massDensity,
        Key<SortedMap<String, Double>> types,
        Key<List<Double>> velocity,
        Key<SortedMap<Double, Double>> sieve) {

    private static final ValueType<List<Double>> RADII = Types.listOf(Types.NOT_NEGATIVE, "")
            .where(
                    "a radius, or the least and the greatest",
                    radii -> radii.size() == 1 || (radii.size() == 2 && radii.get(0) <= radii.get(1)));
    private static final ValueType<SortedMap<String, Double>> SHARES =
            ValueType.of("a name, or names with shares", TemplateKeys::shares);

    /** These also fill in what a particle file lacks. */
    public static final TemplateKeys PARTICLES = new TemplateKeys(
            Key.of(
                    "particles.radius",
                    RADII,
                    "0.5",
                    "Where the file has none. Generated radii are uniform between two numbers. A clump is scaled to fit into a ball of this radius."),
            Key.of(
                    "particles.mass",
                    Types.NOT_NEGATIVE,
                    "1",
                    "Where the file has none. In physical `units`, an element has its own by default. Only `nbody` takes 0."),
            Key.optional(
                    "particles.mass-density",
                    Types.POSITIVE,
                    "none",
                    "Gives each particle the mass of a sphere of this density, where the file has no masses."),
            Key.of("particles.types", SHARES, "1", "The generated types, such as `A:0.8, B:0.2`."),
            Key.of("particles.velocity", Types.VECTOR, "0", "A velocity that all generated particles share."),
            sieveOf("particles"));

    public static TemplateKeys under(String prefix) {
        return new TemplateKeys(
                following(prefix, "radius", PARTICLES.radius),
                following(prefix, "mass", PARTICLES.mass),
                following(prefix, "mass-density", PARTICLES.massDensity),
                following(prefix, "types", PARTICLES.types),
                Key.of(prefix + ".velocity", Types.VECTOR, "0", "A velocity that all share."),
                sieveOf(prefix));
    }

    private static Key<SortedMap<Double, Double>> sieveOf(String prefix) {
        return Key.optional(
                prefix + ".sieve",
                ValueType.of("diameters with shares", SieveTable::parse),
                "none",
                "In place of a radius: diameters with their shares by mass, such as `0.004:0.2, 0.012:0.8`.");
    }

    private static <T> Key<T> following(String prefix, String name, Key<T> common) {
        return Key.optional(
                        prefix + "." + name,
                        common.type(),
                        "`" + common.name() + "`",
                        "As `" + common.name() + "`, for these alone.")
                .defaultingTo(settings -> settings.find(common).filter(value -> !isOverruled(settings, common)));
    }

    /** A common mass is no default where a common density takes its place. */
    private static boolean isOverruled(Settings settings, Key<?> common) {
        return common.equals(PARTICLES.mass) && settings.has(PARTICLES.massDensity);
    }

    public List<Key<?>> all() {
        return List.of(radius, mass, massDensity, types, velocity, sieve);
    }

    /** A value for every field of a particle about which nothing is said. */
    public static double[] defaults(Settings settings, Schema schema) {
        double[] values = new double[schema.fields().size()];
        schema.defaults().forEach((field, value) -> values[schema.indexOf(field)] = value);
        values[Field.RADIUS.index()] = settings.get(PARTICLES.radius).get(0);
        values[Field.MASS.index()] = settings.get(PARTICLES.mass);
        return values;
    }

    /** Refuses a mass of 0, for a model that has no such particles. */
    public static void requireMasses(Settings settings) {
        Stream.concat(
                        Stream.of(PARTICLES),
                        Stream.of("group", "source")
                                .flatMap(word ->
                                        settings.namesUnder(word).stream().map(name -> under(word + "." + name))))
                .filter(keys -> settings.has(keys.mass) && settings.get(keys.mass) == 0)
                .findFirst()
                .ifPresent(keys -> {
                    throw settings.refusal(
                            keys.mass,
                            "expected a number above 0; only bodies of nbody that do not bounce may have no mass");
                });
    }

    /** Refuses what only a generator or a source could use. */
    public static void requireFitForFile(Settings settings) {
        if (Set.copyOf(settings.get(PARTICLES.radius)).size() > 1) {
            throw settings.refusal(PARTICLES.radius, "a range is for generated particles; a file's take one number");
        }
        PlacementKeys.refuseAny(
                settings, "is for generated particles; a file's sizes come from its columns", PARTICLES.sieve);
        if (settings.has(PARTICLES.types)) {
            throw settings.refusal(PARTICLES.types, "is for generated particles; a file's types come from its columns");
        }
    }

    /** Whether these particles take a value from {@code common}, which is one of {@link #PARTICLES}. */
    public boolean follows(Settings settings, Key<?> common) {
        boolean aboutMass = common.equals(PARTICLES.mass) || common.equals(PARTICLES.massDensity);
        boolean hasOwn = aboutMass
                ? settings.has(mass) || settings.has(massDensity)
                : settings.has(all().get(PARTICLES.all().indexOf(common)));
        return !(common.equals(PARTICLES.radius) && settings.has(sieve)) && (equals(PARTICLES) || !hasOwn);
    }

    public Set<String> typeNames(Settings settings) {
        return settings.get(settings.has(types) ? types : PARTICLES.types).keySet();
    }

    public ParticleTemplate read(Settings settings, Schema schema, List<String> allTypes) {
        SortedMap<Integer, Double> shares = new TreeMap<>();
        settings.get(settings.has(types) ? types : PARTICLES.types)
                .forEach((name, share) -> shares.put(allTypes.indexOf(name), share));
        Clumps clumps = Clumps.of(settings, allTypes);
        Sizes sizes =
                sizes(settings, shares.keySet().stream().map(clumps::ownRadius).collect(Collectors.toSet()));
        TemplateKeys weighed = settings.has(mass) || settings.has(massDensity) ? this : PARTICLES;
        boolean byDensity = settings.has(weighed.massDensity);
        if (byDensity && (settings.has(weighed.mass) || sizes.least() == 0)) {
            throw settings.refusal(
                    weighed.massDensity, "needs radii above 0, and takes the place of " + weighed.mass.name());
        }
        boolean byMaterial = !byDensity && weighsByMaterial(settings, weighed);
        Map<String, Double> byName = settings.has(weighed.mass) ? Map.of() : TypeMasses.known(settings, allTypes);
        Map<Integer, Double> masses = shares.keySet().stream()
                .collect(Collectors.toMap(
                        type -> type,
                        type -> byMaterial
                                ? clumps.of(type).volumeShare() * MaterialKeys.densityOf(settings, allTypes.get(type))
                                : byDensity
                                        ? clumps.of(type).volumeShare() * settings.get(weighed.massDensity)
                                        : byName.getOrDefault(allTypes.get(type), settings.get(weighed.mass))));
        return new ParticleTemplate(
                sizes,
                masses,
                byDensity || byMaterial,
                shares,
                clumps,
                Vector3.of(settings.vector(velocity)),
                Arrays.stream(defaults(settings, schema)).boxed().toList());
    }

    /** Whether materials give the masses, as these keys give none. */
    public static boolean weighsByMaterial(Settings settings, TemplateKeys keys) {
        return !MaterialKeys.names(settings).isEmpty() && !settings.has(keys.mass) && !settings.has(keys.massDensity);
    }

    /** {@code ownRadii} are those that the types have from their clumps' tables. */
    private Sizes sizes(Settings settings, Set<Optional<Double>> ownRadii) {
        TemplateKeys sized = settings.has(radius) || settings.has(sieve) ? this : PARTICLES;
        if (settings.has(sized.sieve)) {
            PlacementKeys.refuseAny(
                    settings, "gives way to " + sized.sieve.name() + "; give one of them", sized.radius);
            return Sizes.Sieve.byMass(settings.get(sized.sieve));
        }
        if (!settings.has(sized.radius) && ownRadii.size() > 1) {
            throw settings.refusal(
                    radius,
                    "required, as these types differ in size; or give each its own group or source, where a clump is as large as its table says");
        }
        List<Double> radii = ownRadii.iterator()
                .next()
                .filter(own -> !settings.has(sized.radius))
                .map(List::of)
                .orElseGet(() -> settings.get(sized.radius));
        return new Sizes.Uniform(radii.get(0), radii.get(radii.size() - 1));
    }

    /** Shares may be fractions or percentages: they are scaled to add up to 1. */
    private static SortedMap<String, Double> shares(String text) {
        SortedMap<String, Double> shares = new TreeMap<>();
        double total = 0;
        for (String item : text.split(",|(?<=:\\s?[\\d.]{1,20})\\s+", -1)) {
            String[] parts = item.split(":", -1);
            double share = parts.length == 2 ? Numbers.parseFinite(parts[1].strip()) : 1;
            if (parts.length > 2 || parts[0].isBlank() || share <= 0 || shares.put(parts[0].strip(), share) != null) {
                throw ValueType.expected("distinct names with shares above 0, such as A:0.8, B:0.2", text);
            }
            total += share;
        }
        double whole = total;
        shares.replaceAll((name, share) -> share / whole);
        return shares;
    }
}
