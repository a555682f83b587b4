package dev.ghostband.engine.scenario;

import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.engine.format.ParticleFile;
import dev.ghostband.engine.generate.GroupKeys;
import dev.ghostband.engine.generate.RecipeKeys;
import dev.ghostband.engine.generate.SourceKeys;
import dev.ghostband.engine.model.Models;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.flow.Flows;
import dev.ghostband.regions.generate.Group;
import dev.ghostband.regions.math.Dice;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.particle.Schema;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Vector3;
import dev.ghostband.transport.rank.Ranks;
import dev.ghostband.transport.rank.Reduction;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Makes this rank's share of step 0: the particle file's particles, then the generated groups. All ranks do so together. */
public final class InitialState {
    private InitialState() {}

    public static Schema schema(Settings settings) {
        return Models.chosen(settings).schema(settings);
    }

    public static Optional<ParticleFile> readFile(Settings settings, Ranks ranks) {
        Schema schema = schema(settings);
        return settings.find(Keys.PARTICLES_FILE).map(file -> {
            if (!Files.exists(file)) {
                throw settings.refusal(Keys.PARTICLES_FILE, file + ": no such file");
            }
            return ParticleFiles.read(file, schema, RecipeKeys.defaults(settings, schema), ranks);
        });
    }

    /** {@code given} is what {@link #readFile} returned; its table becomes the state's. */
    public static State of(Settings settings, Optional<ParticleFile> given, Ranks ranks) {
        Set<String> madeWith = given.map(ParticleFile::madeWith).orElse(Set.of());
        List<GroupKeys> groups = GroupKeys.given(settings, given.isPresent(), madeWith);
        List<SourceKeys> sources = SourceKeys.given(settings);
        boolean generates = !groups.isEmpty() || !sources.isEmpty();
        if (!generates && given.isEmpty()) {
            throw settings.refusal(
                    Keys.PARTICLES_FILE,
                    "there are no particles; give a file, particles.generator, a group or a source");
        }
        if (!generates && madeWith.isEmpty()) {
            RecipeKeys.requireFitForFile(settings);
        }

        ParticleFile file = given.orElseGet(() -> new ParticleFile(
                new Particles(schema(settings)), List.of(), List.of(), List.of(), row -> "", Set.of()));
        Particles particles = file.particles();
        if (settings.dimensions() == 2) {
            flatten(file, ranks);
        }

        Set<String> names = new TreeSet<>(file.types());
        groups.forEach(group -> names.addAll(group.typeNames(settings)));
        sources.forEach(source -> names.addAll(source.recipe().typeNames(settings)));
        List<String> types = List.copyOf(names);
        World world = WorldSetup.of(settings, BoxSetup.of(settings, file, groups, ranks), particles.schema(), types);
        renumberTypes(file, types);
        checkSides(file, world);
        if (!GroupKeys.PARTICLES.isIn(madeWith)) {
            GroupKeys.PARTICLES
                    .agitation(settings)
                    .apply(
                            particles,
                            0,
                            settings.dimensions(),
                            Vector3.ZERO,
                            new Dice(world.seed(), "file velocity"),
                            ranks);
        }
        for (GroupKeys keys : groups) {
            Group group = keys.read(settings, world.box(), particles.schema(), types);
            MemoryEstimate.ofTable(
                            particles.size()
                                    + group.placement()
                                                    .wanted()
                                                    .orElse(group.placement().sites())
                                            / ranks.size(),
                            world.box().dimensions())
                    .requireFits();
            keys.checkPlaced(
                    settings,
                    group,
                    group.addTo(particles, nextId(particles, ranks), world.box(), world.solids(), world.seed(), ranks));
        }
        place(particles, world.box());
        State state = new State(
                0,
                world.box(),
                types,
                new TreeMap<>(sources.isEmpty() ? Map.of() : Map.of(Flows.NEXT_ID, nextId(particles, ranks))),
                particles,
                ranks);
        Models.chosen(settings).prepare(settings, state, world);
        return state;
    }

    private static long nextId(Particles particles, Ranks ranks) {
        long greatest = ranks.reduce(
                        Reduction.MAX,
                        Arrays.stream(particles.ids(), 0, particles.size())
                                .max()
                                .orElse(0))[0];
        if (greatest > Long.MAX_VALUE / 2) {
            throw new BadInputException(
                    "the id " + greatest + " leaves no room for new particles' ids, which follow the greatest");
        }
        return Math.max(0, greatest) + 1;
    }

    /** A flat file may lie at any one height. */
    private static void flatten(ParticleFile file, Ranks ranks) {
        Particles particles = file.particles();
        Field z = Field.POSITION.get(2);
        List<Field> outOfPlane = fields(particles, "vz", "wx", "wy");
        double height = ranks.min(particles.size() > 0 ? particles.get(z, 0) : Double.POSITIVE_INFINITY);
        for (int row = 0; row < particles.size(); row++) {
            if (particles.get(z, row) != height || isAnySet(particles, row, outOfPlane)) {

                throw new BadInputException(file.place().apply(row) + ": particle " + particles.id(row)
                        + " lies, moves or spins out of the plane, but dimensions = 2");
            }
        }
        particles.fill(z, 0);
        outOfPlane.forEach(field -> particles.fill(field, 0));
    }

    private static List<Field> fields(Particles particles, String... names) {
        return Stream.of(names)
                .flatMap(name -> particles.schema().find(name).stream())
                .toList();
    }

    private static boolean isAnySet(Particles particles, int row, List<Field> fields) {
        for (Field field : fields) {
            if (particles.get(field, row) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Types are numbered alphabetically, so that the order of a file's rows changes no bit. */
    private static void renumberTypes(ParticleFile file, List<String> sorted) {
        int[] numbers = file.types().stream()
                .mapToInt(name -> Collections.binarySearch(sorted, name))
                .toArray();
        Particles particles = file.particles();
        if (particles.isUniform(Field.TYPE) && particles.size() > 0) {
            particles.fill(Field.TYPE, numbers[(int) particles.get(Field.TYPE, 0)]);
            return;
        }
        for (int row = 0; row < particles.size(); row++) {
            particles.set(Field.TYPE, row, numbers[(int) particles.get(Field.TYPE, row)]);
        }
    }

    private static void checkSides(ParticleFile file, World world) {
        Particles particles = file.particles();
        for (Plane solid : world.solids()) {
            double rounding = 4 * Math.ulp(solid.offset());
            for (int row = 0; row < particles.size(); row++) {
                if (solid.distance(Vector3.of(particles, Field.POSITION, row)) < -rounding) {
                    String kind = world.planes().contains(solid) ? "plane" : "wall";
                    throw new BadInputException(file.place().apply(row) + ": particle " + particles.id(row)
                            + " is behind the " + kind + " " + solid.name());
                }
            }
        }
    }

    private static void place(Particles particles, Box box) {
        for (int axis = 0; axis < box.dimensions(); axis++) {
            place(particles.column(Field.POSITION.get(axis)), particles.size(), box.axis(axis));
        }
        List<Field> motion = fields(particles, "vx", "vy", "vz", "wx", "wy", "wz");
        for (int row = 0; row < particles.size(); row++) {
            for (int k = 0; particles.get(Field.FIXED, row) != 0 && k < motion.size(); k++) {
                particles.set(motion.get(k), row, 0);
            }
        }
    }

    private static void place(double[] x, int count, Axis axis) {
        for (int row = 0; row < count; row++) {
            x[row] = axis.place(x[row]);
        }
    }
}
