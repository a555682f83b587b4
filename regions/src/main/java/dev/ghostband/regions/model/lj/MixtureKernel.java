package dev.ghostband.regions.model.lj;

import dev.ghostband.regions.model.pair.BlockKernel;
import dev.ghostband.regions.model.pair.Quantum;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.BlockList;

/** Placeholder until the pure kernel is tuned. */
record MixtureKernel(Coefficients[][] table, double core) implements BlockKernel {
    @Override
    public double add(BlockList list, Particles particles, Quantum quantum, long[] sums) {
        return Double.POSITIVE_INFINITY;
    }
}
