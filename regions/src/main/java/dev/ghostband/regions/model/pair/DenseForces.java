package dev.ghostband.regions.model.pair;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.BlockList;
import dev.ghostband.regions.search.Blocks;
import dev.ghostband.regions.search.Candidates;
import dev.ghostband.regions.search.Columns;
import java.util.Arrays;

/** The fast path for dense matter: a law's block kernel, summing quanta as integers. */
final class DenseForces {
    private final Particles particles;
    private final int dimensions;
    private final BlockKernel kernel;
    private final Quantum quantum;
    private final BlockList list;
    private long[] sums = {};

    /** By row: how many more terms the kernel adds to its sums than it subtracts. Each brings the rounder's bits along. */
    private int[] surplus = {};

    DenseForces(Columns columns, BlockKernel kernel, Quantum quantum, int lanes) {
        particles = columns.particles();
        dimensions = columns.dimensions();
        this.kernel = kernel;
        this.quantum = quantum;
        list = new BlockList(columns, lanes);
    }

    Candidates candidates() {
        return list;
    }

    void search() {
        list.search();
        kernel.regrouped(list.blocks(), particles);
        sums = Capacity.atLeast(sums, list.blocks().length());
        countSurplus();
    }

    private void countSurplus() {
        int[] entries = list.entries();
        int[] starts = list.starts();
        int size = particles.size();
        surplus = Capacity.atLeast(surplus, size);
        // The sums serve for a moment to count how often each block is listed.
        clearSums();
        for (int entry = 0, end = starts[size]; entry < end; entry++) {
            sums[entries[entry]]++;
        }
        for (int row = 0; row < size; row++) {
            surplus[row] = list.blocks().lanes() * (starts[row + 1] - starts[row]) - (int) sums[entries[starts[row]]];
        }
        clearSums();
    }

    private void clearSums() {
        Arrays.fill(sums, 0, list.blocks().length(), 0);
    }

    /** Sets the forces; or leaves them alone and returns false if a pair's is too large to count in quanta. */
    boolean tryCompute() {
        Blocks blocks = list.blocks();
        blocks.refresh();
        // Half the limit leaves room for rounding, and a long holds 8,192 such terms that all point one way.
        if (!(kernel.add(list, particles, quantum, sums) < quantum.limit() / 2)) {
            clearSums();
            return false;
        }
        for (int axis = 0; axis < dimensions; axis++) {
            collect(particles.column(Field.FORCE.get(axis)), blocks.offsets(), axis * blocks.lanes());
        }
        return true;
    }

    /** Clears what it reads. Nothing reads the other sums. */
    private void collect(double[] force, int[] offsets, int shift) {
        long rounder = Double.doubleToRawLongBits(quantum.rounder());
        double unit = quantum.size();
        for (int row = 0, size = particles.size(); row < size; row++) {
            int at = offsets[row] + shift;
            force[row] = (double) (sums[at] - surplus[row] * rounder) * unit;
            sums[at] = 0;
        }
    }
}
