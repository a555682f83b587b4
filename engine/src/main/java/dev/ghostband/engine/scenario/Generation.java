package dev.ghostband.engine.scenario;

import dev.ghostband.config.Settings;
import dev.ghostband.engine.generate.Contact;
import dev.ghostband.engine.generate.FlowWarnings;
import dev.ghostband.engine.generate.GroupKeys;
import dev.ghostband.engine.generate.GroupWarnings;
import dev.ghostband.engine.generate.UnusedGroupKeys;
import dev.ghostband.engine.model.Models;
import dev.ghostband.regions.generate.Generator;
import dev.ghostband.regions.generate.Group;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.transport.rank.Ranks;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Adds the generated groups to step 0, and warns of likely mistakes in the keys of groups, sources and sinks. */
record Generation(Settings settings, World world, List<String> types, Ranks ranks) {
    /** Collective. {@code nextId} gives the first free id of {@code particles} as they then are. */
    void addTo(Particles particles, List<GroupKeys> keys, LongSupplier nextId) {
        Contact contact = contact();
        List<Group> groups = keys.stream()
                .map(group -> group.read(settings, world.box(), particles.schema(), types))
                .toList();
        long most = groups.stream().mapToLong(Group::mostParticles).sum();
        MemoryEstimate.ofTable(particles.size() + most / ranks.size(), settings.dimensions())
                .requireFits();
        List<Group> fitted = IntStream.range(0, keys.size())
                .mapToObj(k -> contact == Contact.HARD
                        ? keys.get(k).clearOfWalls(settings, groups.get(k), world.box(), ranks.leads())
                        : groups.get(k))
                .toList();
        Generator generator = new Generator(fitted, world.box(), world.solids(), world.seed(), ranks);
        for (int k = 0; k < keys.size(); k++) {
            Generator.Outcome outcome = generator.addNext(particles, nextId.getAsLong());
            keys.get(k).checkPlaced(settings, fitted.get(k), outcome.count());
            if (ranks.leads()) {
                new GroupWarnings(settings, keys.get(k), fitted.get(k)).log(outcome, contact, isModel("nbody"));
            }
        }
        double leastRadius = leastFreeRadius(particles);
        if (ranks.leads()) {
            new UnusedGroupKeys(settings, keys).log();
            new FlowWarnings(settings, world).log(contact == Contact.NONE ? 0 : leastRadius);
        }
    }

    private boolean isModel(String name) {
        return settings.get(Models.MODEL).equals(name);
    }

    private Contact contact() {
        boolean colliding = Models.chosen(settings).keys().stream()
                .anyMatch(key -> key.name().equals("nbody.collisions")
                        && settings.get(key).equals(true));
        return isModel("hard") || colliding ? Contact.HARD : isModel("granular") ? Contact.SOFT : Contact.NONE;
    }

    /** Collective. Of the particles and of those to be poured; 0 if there are none. */
    private double leastFreeRadius(Particles particles) {
        double least = ranks.min(DoubleStream.concat(
                        IntStream.range(0, particles.size())
                                .filter(row -> particles.get(Field.FIXED, row) == 0)
                                .mapToDouble(row -> particles.get(Field.RADIUS, row)),
                        world.sources().stream()
                                .mapToDouble(source -> source.recipe().leastRadius()))
                .min()
                .orElse(Double.POSITIVE_INFINITY));
        return Double.isFinite(least) ? least : 0;
    }
}
