package dev.ghostband.engine.generate;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.engine.disk.TextOut;
import dev.ghostband.regions.flow.Source;
import dev.ghostband.regions.generate.Recipe;
import dev.ghostband.regions.particle.Schema;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of one source. */
public record SourceKeys(
        String name, ShapeKeys shape, RecipeKeys recipe, Key<Double> rate, Key<Optional<Long>> total, Key<Long> every) {
    public static final SourceKeys NAMED = named("NAME");

    private static SourceKeys named(String name) {
        String prefix = "source." + name;
        return new SourceKeys(
                name,
                ShapeKeys.under(prefix),
                RecipeKeys.under(prefix),
                Key.optional(prefix + ".rate", Types.POSITIVE, "none", "Particles per unit of time."),
                Key.of(prefix + ".count", Types.COUNT.or("forever"), "forever", "How many to pour in all."),
                Key.of(prefix + ".every", Types.POSITIVE_COUNT, "100", "Steps between pours; each costs a search."));
    }

    public static List<SourceKeys> given(Settings settings) {
        return settings.names(NAMED.all()).stream()
                .map(names -> named(names.get(0)))
                .toList();
    }

    public List<Key<?>> all() {
        return Stream.<List<Key<?>>>of(List.of(rate, total, every), shape.all(), recipe.all())
                .flatMap(List::stream)
                .toList();
    }

    public Source read(Settings settings, Box box, Schema schema, List<String> types) {
        Shape volume = shape.read(settings, box);
        shape.requireInside(settings, volume, box);
        Recipe poured = recipe.read(settings, schema, types);
        if (!volume.holds(volume.center(), poured.greatestRadius() * (1 - 1e-9), box.dimensions())) {
            throw settings.refusal(
                    shape.size(settings),
                    "the source is too small for a particle of radius " + TextOut.spell(poured.greatestRadius()));
        }
        return new Source(
                name,
                volume,
                poured,
                settings.get(rate),
                settings.get(total).orElse(Long.MAX_VALUE),
                settings.get(every));
    }
}
