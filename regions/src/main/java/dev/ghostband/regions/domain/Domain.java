package dev.ghostband.regions.domain;

import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.math.KeyOrder;
import dev.ghostband.regions.space.Box;
import dev.ghostband.transport.rank.Reduction;
import dev.ghostband.transport.team.Collective;
import java.nio.LongBuffer;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * One thread's share of the space: the regions that it steps, the present box and grid, and collective calls to reach the other threads.
 * A run gives each thread one region; a test may give one thread the whole grid. All make the same collective calls in the same order.
 */
public final class Domain {
    private final List<Region> regions;
    private final Collective collective;
    private final PhaseClock clock = new PhaseClock();

    private Grid grid;

    public Domain(List<Region> regions, Grid grid, Collective collective) {
        this.grid = grid;
        this.regions = regions;
        this.collective = collective;
    }

    public List<Region> regions() {
        return regions;
    }

    /** The box as it is now. No other object owns it: whatever derives something from it does so again after a rebuild. */
    public Box box() {
        return grid.box();
    }

    public Grid grid() {
        return grid;
    }

    void setGrid(Grid moved) {
        grid = moved;
    }

    public PhaseClock clock() {
        return clock;
    }

    public void sync() {
        Phase interrupted = clock.enter(Phase.WAITING);
        collective.sync();
        clock.enter(interrupted);
    }

    /** Combines {@code values} place by place over all domains, and returns them. */
    public long[] reduce(Reduction reduction, long... values) {
        Phase interrupted = clock.enter(Phase.WAITING);
        collective.reduce(reduction, values);
        clock.enter(interrupted);
        return values;
    }

    /** Every domain's words, joined; not to be changed. */
    public long[] gather(long[] words) {
        Phase interrupted = clock.enter(Phase.WAITING);
        long[] all = collective.gather(words);
        clock.enter(interrupted);
        return all;
    }

    /** One object for all the domains of this process, which one of them makes while the others wait. */
    public <T> T share(Supplier<T> maker) {
        Phase interrupted = clock.enter(Phase.WAITING);
        T shared = collective.share(maker);
        clock.enter(interrupted);
        return shared;
    }

    /** Combines one number from every region of the grid. */
    public long reduce(Reduction reduction, ToLongFunction<Region> value) {
        long mine = value.applyAsLong(regions.get(0));
        for (int k = 1; k < regions.size(); k++) {
            mine = reduction.combine(mine, value.applyAsLong(regions.get(k)));
        }
        return reduce(reduction, mine)[0];
    }

    /** The total of each sum over all domains, rounded once. */
    public double[] sum(Collection<ExactSum> sums) {
        LongBuffer mine = LongBuffer.allocate(sums.size() * ExactSum.WORDS);
        sums.forEach(sum -> mine.put(sum.toWords()));
        long[] words = reduce(Reduction.SUM, mine.array());
        return IntStream.range(0, sums.size())
                .mapToDouble(k -> ExactSum.valueOf(words, k * ExactSum.WORDS))
                .toArray();
    }

    /** The greatest of each place over all domains. None may be NaN. */
    public double[] max(double... values) {
        long[] ordered = new long[values.length];
        for (int k = 0; k < values.length; k++) {
            ordered[k] = KeyOrder.keyOf(values[k]);
        }
        reduce(Reduction.MAX, ordered);
        for (int k = 0; k < values.length; k++) {
            values[k] = KeyOrder.valueOf(ordered[k]);
        }
        return values;
    }
}
