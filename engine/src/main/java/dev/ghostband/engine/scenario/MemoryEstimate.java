package dev.ghostband.engine.scenario;

import dev.ghostband.config.text.BadInputException;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.crew.Needs;
import dev.ghostband.regions.crew.Tuning;
import dev.ghostband.regions.grid.Cuts;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.Columns;
import dev.ghostband.regions.space.Box;

/** About how much heap one rank needs. It takes the particles to be spread evenly, so a dense clump needs more. */
public record MemoryEstimate(long particles, long bytes) {
    private static final double MEGABYTE = 1 << 20;
    private static final long BASE_BYTES = 8L << 20;

    /** Sorting, and putting the ids in order for output. */
    private static final int SCRATCH_BYTES = 44;

    /** The least that so many particles take, before anything else is known. */
    static MemoryEstimate ofTable(long particles, int dimensions) {
        return new MemoryEstimate(
                particles, BASE_BYTES + particles * (SCRATCH_BYTES + Double.BYTES * (1 + 4L * dimensions)));
    }

    static MemoryEstimate of(State state, Grid grid, Model model, Tuning tuning) {
        Needs needs = model.needs();
        Particles particles = state.particles();
        double all = (double) state.count();
        Box box = grid.box();
        double range = needs.reach() + tuning.skin().orElse(0.15 * needs.reach());
        double withGhosts = 1;
        for (Cuts cuts : grid.cuts()) {
            int borders = cuts.slabs() - (cuts.axis().isPeriodic() ? 0 : 1);
            withGhosts *= 1 + 2 * borders * Math.min(range / cuts.axis().length(), 1.0 / cuts.slabs());
        }
        double pairs = Math.min(all, all / box.volume() * Columns.ballVolume(box.dimensions(), range)) / 2;
        boolean blocks = needs.blocks() && tuning.kernels() == Kernels.VECTOR && pairs > 8;
        double lists = blocks ? 60 * withGhosts + 1.5 * pairs : 8 * pairs;
        double ghosts = (withGhosts - 1)
                * 2
                * Double.BYTES
                * (1
                        + box.dimensions()
                        + needs.moving().size()
                        + needs.constant().size());
        double others =
                Double.BYTES * (box.dimensions() + particles.schema().extras().size());
        long least = ofTable(particles.size(), box.dimensions()).bytes();
        return new MemoryEstimate(
                particles.size(),
                least + (long) (particles.size() * (lists + ghosts + others + model.workingBytes(pairs))));
    }

    public static long megabytes(long bytes) {
        return Math.round(bytes / MEGABYTE);
    }

    /** Whether the heap also holds {@code more} bytes, with room for the collector to work. */
    public boolean leavesRoomFor(long more) {
        return bytes + more < Runtime.getRuntime().maxMemory() / 3 * 2;
    }

    void requireFits() {
        if (particles > State.MAX_PARTICLES) {
            throw new BadInputException(particles + " particles are over the limit of " + State.MAX_PARTICLES
                    + " for one process, whatever its memory; use more ranks");
        }
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new BadInputException(particles + " particles need an estimated " + megabytes(bytes)
                    + " MB of memory, but " + heapAdvice());
        }
    }

    public static String heapAdvice() {
        return "the heap is limited to " + megabytes(Runtime.getRuntime().maxMemory())
                + " MB; raise it with JAVA_OPTS=-Xmx..., or use a larger machine";
    }

    /** Garbage included. */
    public static long heapInUse() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
