package dev.ghostband.physics.pair;

import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.BlockList;
import dev.ghostband.regions.search.Blocks;

/** Computes the forces of a whole {@link BlockList} with vectors. */
public interface BlockKernel {
    /** The blocks have been laid out anew. */
    default void afterRebuild(Blocks blocks, Particles particles) {}

    /**
     * For each lane of each listed block, adds the pair's force in quanta to the particle's place in {@code sums}, and subtracts
     * it from the lane's. The force in quanta is the bits of {@code fma(separation, scale, rounder)} less those of the rounder.
     *
     * @param sums laid out like the positions
     * @return no less than the greatest pair force
     */
    double add(BlockList list, Particles particles, FixedPoint fixedPoint, long[] sums);

    /**
     * Adds each listed pair's energy and virial to the totals. Returns false if a term is too large, and the totals are then worthless.
     *
     * @param weights laid out like the x of the positions: how much a pair with that lane counts
     */
    boolean tally(BlockList list, Particles particles, double[] weights, PairTotals totals);
}
