package dev.ghostband.engine.scenario;

import dev.ghostband.config.Catalogue;
import dev.ghostband.config.Entry;
import dev.ghostband.config.Key;
import dev.ghostband.config.Keys;
import dev.ghostband.config.PropertiesFile;
import dev.ghostband.config.Settings;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.engine.generate.GroupKeys;
import dev.ghostband.engine.generate.SinkKeys;
import dev.ghostband.engine.generate.SourceKeys;
import dev.ghostband.engine.model.Models;
import dev.ghostband.engine.output.FrameFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A properties file with the command line's overrides. */
public record Scenario(Path file, List<List<Entry>> fileLayers, List<Entry> overrides, Settings settings) {
    public static final Catalogue CATALOGUE = new Catalogue(List.of(
            section(
                    "Space",
                    Keys.DIMENSIONS,
                    Keys.BOX_MIN,
                    Keys.BOX_MAX,
                    Keys.BOX_BOUNDARY,
                    Keys.PLANE_POINT,
                    Keys.PLANE_NORMAL,
                    Keys.GRAVITY),
            section("Time", Keys.TIME_STEP, Keys.TIME_STEPS, Keys.TIME_LIMIT, Keys.TIME_GRACE),
            new Catalogue.Section("Models", Models.keys()),
            new Catalogue.Section(
                    "Particles",
                    Stream.<Key<?>>concat(
                                    Stream.of(Keys.PARTICLES_FILE, ParticleFiles.STYLE, NetMomentum.ZERO, Keys.SEED),
                                    GroupKeys.PARTICLES.all().stream())
                            .toList()),
            new Catalogue.Section("Groups", GroupKeys.NAMED.all()),
            new Catalogue.Section("Sources", SourceKeys.NAMED.all()),
            new Catalogue.Section("Sinks", SinkKeys.NAMED.all()),
            section(
                    "Layout",
                    Keys.REGIONS,
                    Keys.REGIONS_PIN,
                    Keys.REGIONS_BARRIER,
                    Keys.REGIONS_BALANCE,
                    Searches.SEARCH,
                    Searches.ORDER,
                    Keys.SEARCH_SKIN,
                    Keys.KERNELS,
                    Keys.MPI_LIBRARY),
            section(
                    "Output",
                    Keys.OUTPUT_DIR,
                    Keys.STATS_EVERY,
                    Keys.FRAMES_EVERY,
                    FrameFormat.KEY,
                    Keys.CHECKPOINT_EVERY,
                    Keys.CHECKPOINT_KEEP),
            section("Logs", Keys.LOG_EVERY, Keys.LOG_LEVEL, Keys.LOG_FORMAT),
            section("Monitor", Keys.MONITOR_PORT, Keys.MONITOR_HOST, Keys.MONITOR_TOKEN)));

    /** {@code overrides} are {@code key=value} words. Of two with the same key, the later wins. */
    public static Scenario load(Path file, List<String> overrides) {
        try {
            return of(
                    file,
                    PropertiesFile.read(file),
                    overrides.stream().map(Entry::ofArgument).toList());
        } catch (BadInputException bad) {
            throw LammpsScript.is(file) ? LammpsScript.refusal(file) : bad;
        }
    }

    public static Scenario of(Path file, List<List<Entry>> fileLayers, List<Entry> overrides) {
        List<List<Entry>> layers = new ArrayList<>(fileLayers);
        overrides.forEach(override -> layers.add(List.of(override)));
        return new Scenario(file, fileLayers, overrides, parse(layers));
    }

    /** The settings, with the defaults of their model. Later layers win. */
    public static Settings parse(List<List<Entry>> layers) {
        Settings settings = Settings.parse(CATALOGUE, layers);
        return Models.chosen(settings).withDefaults(settings);
    }

    /** The file's name without its extension. */
    public String name() {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    public Path outputFolder() {
        return settings.find(Keys.OUTPUT_DIR).orElse(Path.of("out", name()));
    }

    private static Catalogue.Section section(String title, Key<?>... keys) {
        return new Catalogue.Section(title, List.of(keys));
    }
}
