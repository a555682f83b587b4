package dev.ghostband.physics.pair;

import dev.ghostband.regions.math.Kernels;
import java.util.Optional;
import java.util.function.Supplier;

/** A central force with a cutoff. */
public interface PairLaw {
    /** The longest cutoff of any two types. */
    double cutoff();

    /** The size of an ordinary pair force, which sets the precision of the sums. */
    double typicalForce();

    /** The size of an ordinary pair energy, which sets the precision of the statistics. */
    default double typicalEnergy() {
        return typicalForce() * cutoff() / 4;
    }

    /** Whether the law tells types apart. */
    boolean readsTypes();

    /** Sets each pair's scale: its force over its distance, positive if it repels. */
    void scale(PairBatch batch, Kernels kernels);

    /** The energy of the batch's pair k. */
    double energy(PairBatch batch, int k);

    /** That pair's energy just inside its cutoff, if that is not 0. */
    default double energyAtCutoff(PairBatch batch, int k) {
        return 0;
    }

    /** Whether the potential energy counts from each pair's {@link #energyAtCutoff}. */
    default boolean isShifted() {
        return false;
    }

    /** What the pairs beyond the cutoff would add in an even fluid, if that is wanted. */
    default Optional<TailCorrection.Terms> tail() {
        return Optional.empty();
    }

    /** Makes a region's kernel for dense matter, if the law has one. It gives the same bits as {@link #scale}. */
    default Optional<Supplier<BlockKernel>> blockKernel() {
        return Optional.empty();
    }
}
