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

    DenseForces(Columns columns, BlockKernel kernel, Quantum quantum, int lanes) {
        particles = columns.particles();
        dimensions = columns.dimensions();
        this.kernel = kernel;
        this.quantum = quantum;
        list = new BlockList(columns, lanes);
    }

    Candidates search() {
        list.search();
        kernel.regrouped(list.blocks(), particles);
        sums = Capacity.atLeast(sums, list.blocks().length());
        return list;
    }

    /** Sets the forces; or leaves them alone and returns false if a pair's is too large to count in quanta. */
    boolean tryCompute() {
        Blocks blocks = list.blocks();
        blocks.refresh();
        Arrays.fill(sums, 0, blocks.length(), 0);
        // Half the limit leaves room for rounding, and a long holds 8,192 such terms that all point one way.
        if (!(kernel.add(list, particles, quantum, sums) < quantum.limit() / 2)) {
            return false;
        }
        for (int axis = 0; axis < dimensions; axis++) {
            collect(particles.column(Field.FORCE.get(axis)), blocks.offsets(), axis * blocks.lanes());
        }
        return true;
    }

    private void collect(double[] force, int[] offsets, int shift) {
        for (int row = 0, size = particles.size(); row < size; row++) {
            force[row] = (double) sums[offsets[row] + shift] * quantum.size();
        }
    }
}
