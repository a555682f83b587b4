package dev.ghostband.physics.pair;

import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.BlockList;
import dev.ghostband.regions.search.Blocks;

/** Computes the forces of a whole {@link BlockList} with vectors. */
public interface BlockKernel {
    /** The blocks have been laid out anew. */
    default void afterRebuild(Blocks blocks, Particles particles) {}

    /** Adds the force of each listed pair to both its particles, and returns no less than the greatest of them. */
    double add(BlockList list, Particles particles, BlockSums sums);
}
