package dev.ghostband.engine.generate;

import dev.ghostband.config.Key;
import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.engine.disk.TextOut;
import dev.ghostband.regions.generate.Agitation;
import dev.ghostband.regions.generate.Group;
import dev.ghostband.regions.generate.Recipe;
import dev.ghostband.regions.particle.Schema;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Shape;
import dev.ghostband.regions.space.Vector3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The keys of one group of generated particles: {@code particles.*}, or {@code group.NAME.*}. */
public final class GroupKeys {
    public static final GroupKeys PARTICLES = new GroupKeys("particles", RecipeKeys.PARTICLES);
    public static final GroupKeys NAMED = named("NAME");

    private final String prefix;
    private final PlacementKeys placement;
    private final ShapeKeys shape;
    private final RecipeKeys recipe;
    private final Key<Double> tilt;
    private final Key<Boolean> fixed;
    private final Key<Double> temperature;
    private final Key<Double> spread;

    private GroupKeys(String prefix, RecipeKeys recipe) {
        this.prefix = prefix;
        this.recipe = recipe;
        placement = PlacementKeys.under(prefix);
        shape = ShapeKeys.under(prefix);
        tilt = Key.of(
                prefix + ".tilt",
                Types.NUMBER,
                "0",
                "Degrees to turn the shape about its centre, raising its +x end along the last axis.");
        fixed = Key.of(prefix + ".fixed", Types.FLAG, "false", "Whether the generated particles never move.");
        temperature = Key.of(
                prefix + ".temperature",
                Types.NOT_NEGATIVE,
                "0",
                "Random velocities at exactly this temperature, with no net momentum.");
        spread = Key.of(
                prefix + ".velocity-spread",
                Types.NOT_NEGATIVE,
                "0",
                "Random velocity components within this either way, less their mean.");
    }

    private static GroupKeys named(String name) {
        return new GroupKeys("group." + name, RecipeKeys.under("group." + name));
    }

    /** The groups that the settings ask for: fixed ones first, then {@code particles}, then the rest by name. */
    public static List<GroupKeys> given(Settings settings) {
        List<GroupKeys> groups = new ArrayList<>();
        List<Key<?>> shared = List.of(
                RecipeKeys.PARTICLES.radius(),
                RecipeKeys.PARTICLES.mass(),
                RecipeKeys.PARTICLES.massDensity(),
                RecipeKeys.PARTICLES.types());
        for (Key<?> key : PARTICLES.all()) {
            if (settings.has(key) && !shared.contains(key) && settings.has(Keys.PARTICLES_FILE)) {
                throw settings.refusal(
                        key,
                        "is for generated particles; to add some to a file's, use group.NAME"
                                + key.name().substring(PARTICLES.prefix.length()));
            }
            if (settings.has(key) && !shared.contains(key) && groups.isEmpty()) {
                groups.add(PARTICLES);
            }
        }
        settings.names(NAMED.all()).forEach(names -> groups.add(named(names.get(0))));
        groups.sort(Comparator.comparing(group -> !settings.get(group.fixed)));
        return groups;
    }

    public List<Key<?>> all() {
        return Stream.<List<Key<?>>>of(
                        placement.all(), shape.all(), List.of(tilt), recipe.all(), List.of(fixed, temperature, spread))
                .flatMap(List::stream)
                .toList();
    }

    public Set<String> typeNames(Settings settings) {
        return recipe.typeNames(settings);
    }

    /** The size of this group's lattice, if its keys alone tell it. */
    public Optional<Vector3> latticeSize(Settings settings) {
        return placement.size(settings);
    }

    /** This group's shape, if its keys alone tell it. */
    public Optional<Shape> shape(Settings settings) {
        return shape.complete(settings);
    }

    public Group read(Settings settings, Box box, Schema schema, List<String> types) {
        Shape volume = shape.read(settings, box);
        shape.requireInside(settings, volume, box);
        Recipe made = recipe.read(settings, schema, types);
        if (settings.has(temperature) && settings.has(spread)) {
            throw settings.refusal(spread, "takes the place of " + temperature.name() + "; give one of them");
        }
        return new Group(
                prefix,
                volume,
                settings.get(tilt) * (Math.PI / 180),
                placement.read(settings, volume, box, made),
                made,
                settings.get(fixed),
                new Agitation(settings.get(temperature), settings.get(spread)));
    }

    /** Refuses a group that came out short or empty. */
    public void checkPlaced(Settings settings, Group group, int placed) {
        long wanted = group.placement().wanted().orElse(1);
        if (placed < wanted) {
            throw settings.refusal(
                    placement.generator(),
                    placed == 0 && wanted == 1
                            ? "no particle fits; the shape is too small, or filled by another group"
                            : "only " + placed + " of " + wanted + " particles of radius "
                                    + TextOut.spell(group.recipe().greatestRadius()) + " fit without overlap; lower "
                                    + recipe.radius().name() + " or use a lattice");
        }
    }
}
