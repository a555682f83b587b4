package dev.ghostband.engine.scenario;

import dev.ghostband.config.Settings;
import dev.ghostband.engine.format.ParticleFile;
import dev.ghostband.physics.clump.Clumps;
import dev.ghostband.physics.generate.TemplateKeys;
import dev.ghostband.physics.keys.MaterialKeys;
import dev.ghostband.physics.keys.SharedKeys;
import dev.ghostband.physics.keys.TypeMasses;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Gives a file's particles the radii and masses that it lacks, where those depend on their types. */
final class FileSizes {
    private FileSizes() {}

    /** The particles' types index {@code types}. */
    static void complete(Settings settings, ParticleFile file, List<String> types) {
        Particles particles = file.particles();
        Clumps clumps = Clumps.of(settings, types);
        if (!clumps.isEmpty() && !file.gives(Field.RADIUS) && !settings.has(TemplateKeys.PARTICLES.radius())) {
            IntStream.range(0, particles.size())
                    .forEach(row -> clumps.ownRadius((int) particles.get(Field.TYPE, row))
                            .ifPresent(radius -> particles.set(Field.RADIUS, row, radius)));
        }
        Optional<Double> common = ParticleFiles.options(settings).massDensity();
        if (!file.gives(Field.MASS) && TemplateKeys.weighsByMaterial(settings, TemplateKeys.PARTICLES)) {
            weigh(particles, clumps, type -> MaterialKeys.densityOf(settings, types.get(type)));
        } else if (!file.gives(Field.MASS) && common.isPresent() && !clumps.isEmpty()) {
            weigh(particles, clumps, type -> common.get());
        } else if (!file.gives(Field.MASS) && !ParticleFiles.options(settings).massIsSet()) {
            weighByName(particles, types, TypeMasses.known(settings, types));
        }
        // A checkpoint of nbody may hold such bodies.
        if (file.gives(Field.MASS) && !ParticleFiles.options(settings).massless()) {
            IntStream.range(0, particles.size())
                    .filter(row -> particles.get(Field.MASS, row) == 0)
                    .findFirst()
                    .ifPresent(row -> {
                        throw settings.refusal(
                                SharedKeys.PARTICLES_FILE,
                                "particle " + particles.id(row) + " has no mass, which this model needs");
                    });
        }
    }

    private static void weighByName(Particles particles, List<String> types, Map<String, Double> masses) {
        for (int row = 0; row < particles.size() && !masses.isEmpty(); row++) {
            particles.set(
                    Field.MASS,
                    row,
                    masses.getOrDefault(
                            types.get((int) particles.get(Field.TYPE, row)), particles.get(Field.MASS, row)));
        }
    }

    private static void weigh(Particles particles, Clumps clumps, Function<Integer, Double> densityOf) {
        Map<Integer, Double> densities = new HashMap<>();
        for (int row = 0; row < particles.size(); row++) {
            double density = clumps.of(particles, row).volumeShare()
                    * densities.computeIfAbsent((int) particles.get(Field.TYPE, row), densityOf);
            double radius = particles.get(Field.RADIUS, row);
            particles.set(Field.MASS, row, density * 4 / 3 * Math.PI * radius * radius * radius);
        }
    }
}
