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
import dev.ghostband.regions.generate.Agitation;
import dev.ghostband.regions.math.Dice;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.particle.Schema;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Vector3;
import dev.ghostband.transport.rank.Ranks;
import dev.ghostband.transport.rank.Reduction;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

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
            return ParticleFiles.read(
                    file, schema, RecipeKeys.defaults(settings, schema), ParticleFiles.options(settings), ranks);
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

        UnusedParticleKeys unused = new UnusedParticleKeys(settings, given);
        unused.warn();

        ParticleFile file = given.map(read -> FileGeometry.completeBox(settings, read, ranks))
                .orElseGet(() -> ParticleFile.of(new Particles(schema(settings)), List.of(), Set.of(), row -> ""));
        Particles particles = file.particles();
        if (settings.dimensions() == 2) {
            FileGeometry.flatten(file, ranks);
        }

        Set<String> names = new TreeSet<>(file.types());
        groups.forEach(group -> names.addAll(group.typeNames(settings)));
        sources.forEach(source -> names.addAll(source.recipe().typeNames(settings)));
        List<String> types = List.copyOf(names);
        World world = WorldSetup.of(settings, BoxSetup.of(settings, file, groups, ranks), particles.schema(), types);
        renumberTypes(file, types);
        FileGeometry.keepInFront(file, world);
        FileWarnings warnings = new FileWarnings(settings, file, ranks);
        if (given.isPresent()) {
            warnings.log(world, generates);
        }
        NetMomentum.apply(settings, file, given.isPresent(), ranks);
        if (!GroupKeys.PARTICLES.isIn(madeWith)) {
            agitatingKey(settings)
                    .ifPresent(
                            ranks.sum(particles.size()) < 2
                                    ? unused::warnOfNothingToAgitate
                                    : warnings::warnOfReplacedVelocities);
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
        new Generation(settings, world, types, ranks).addTo(particles, groups, () -> nextId(particles, ranks));
        place(file, world.box());
        SortedMap<String, Long> counters = new TreeMap<>();
        if (!sources.isEmpty()) {
            counters.put(Flows.NEXT_ID, nextId(particles, ranks));
        }
        if (given.isPresent()) {
            counters.put(State.INPUT_DIGEST, ranks.sum(particles.digest()));
        }
        State state = new State(0, world.box(), types, counters, particles, ranks);
        Models.chosen(settings).prepare(settings, state, world);
        return state;
    }

    /** The key of {@code particles} that asks for random velocities. */
    private static Optional<String> agitatingKey(Settings settings) {
        Agitation agitation = GroupKeys.PARTICLES.agitation(settings);
        return agitation.temperature() > 0
                ? Optional.of("particles.temperature")
                : agitation.spread() > 0 ? Optional.of("particles.velocity-spread") : Optional.empty();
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

    private static void place(ParticleFile file, Box box) {
        Particles particles = file.particles();
        for (int axis = 0; axis < box.dimensions(); axis++) {
            place(particles.column(Field.POSITION.get(axis)), particles.size(), box.axis(axis));
        }
        List<Field> motion = file.motion();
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
