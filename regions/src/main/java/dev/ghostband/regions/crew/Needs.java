package dev.ghostband.regions.crew;

import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a model asks of the regions.
 *
 * @param reach the distance beyond which ordinary particles do not interact; 0 if they never do
 * @param moving the fields that ghosts need anew at every step, beside their position
 * @param constant the fields that ghosts need once
 * @param blocks whether the model has a kernel for a {@link dev.ghostband.regions.search.BlockList}
 * @param oversizedReach 0, or the longest distance at which two particles touch if some radius is over half the reach
 * @param leastSkin above 0 for a model that cannot advance at all without a skin
 * @param work the field that tells what a particle costs, where that differs among them
 * @param prunes whether the model keeps its flat list as {@link dev.ghostband.regions.search.PrunedPairs}
 */
public record Needs(
        double reach,
        List<Field> moving,
        List<Field> constant,
        boolean blocks,
        double oversizedReach,
        double leastSkin,
        Optional<Field> work,
        boolean prunes) {
    public static final Needs NOTHING = ofPoints(0, List.of(), false);

    /** For particles that interact within one distance of their centres. */
    public static Needs ofPoints(double reach, List<Field> constant, boolean blocks) {
        return new Needs(reach, List.of(), constant, blocks, 0, 0);
    }

    public Needs(
            double reach,
            List<Field> moving,
            List<Field> constant,
            boolean blocks,
            double oversizedReach,
            double leastSkin) {
        this(reach, moving, constant, blocks, oversizedReach, leastSkin, Optional.empty(), false);
    }

    public Needs balancedBy(Field field) {
        return new Needs(reach, moving, constant, blocks, oversizedReach, leastSkin, Optional.of(field), prunes);
    }

    public Needs pruning() {
        return new Needs(reach, moving, constant, blocks, oversizedReach, leastSkin, work, true);
    }

    /** What one particle weighs in the balance between regions. */
    public long load(Particles particles, int row) {
        return work.isPresent() ? 1 + (long) particles.get(work.get(), row) : 1;
    }

    public long load(Particles particles) {
        return work.isPresent()
                ? IntStream.range(0, particles.size())
                        .mapToLong(row -> load(particles, row))
                        .sum()
                : particles.size();
    }
}
