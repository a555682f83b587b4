package dev.ghostband.engine.state;

import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Box;
import dev.ghostband.transport.rank.Ranks;
import java.util.List;
import java.util.SortedMap;

/**
 * Everything that a run goes on from.
 *
 * @param types the names that {@link Field#TYPE} indexes, in alphabetical order
 * @param counters whole numbers that the model carries beside the particles
 * @param particles this rank's share, which has nothing to do with where they are
 */
public record State(
        long step, Box box, List<String> types, SortedMap<String, Long> counters, Particles particles, Ranks ranks) {
    /** The limit on particles in one process. */
    public static final int MAX_PARTICLES = 1_000_000_000;

    /** The counter that fingerprints the particles of step 0, in a run that was given them instead of generating them all. */
    public static final String INPUT_DIGEST = "input-digest";

    /** Collective. The particles of all ranks. */
    public long count() {
        return ranks.sum(particles.size());
    }

    /** The value that was kept under this name, in this run or before a resume; else keeps {@code value}. */
    public double remembered(String name, double value) {
        return Double.longBitsToDouble(counters.computeIfAbsent(name, unused -> Double.doubleToRawLongBits(value)));
    }
}
