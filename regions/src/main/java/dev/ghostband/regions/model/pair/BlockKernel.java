package dev.ghostband.regions.model.pair;

import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.BlockList;
import dev.ghostband.regions.search.Blocks;

/** Computes the forces of a whole {@link BlockList} with vectors. */
public interface BlockKernel {
    /** The blocks have been laid out anew. */
    default void regrouped(Blocks blocks, Particles particles) {}

    /**
     * Adds each pair's force, as a number of quanta, to {@code sums}, which is laid out like the positions.
     *
     * @return no less than the greatest pair force
     */
    double add(BlockList list, Particles particles, Quantum quantum, long[] sums);
}
