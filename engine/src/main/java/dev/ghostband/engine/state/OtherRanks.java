package dev.ghostband.engine.state;

import java.util.List;
import java.util.function.IntFunction;

/** Lets rank 0 have the other ranks do something with their own shares of a {@link Snapshot}, all at once. */
public interface OtherRanks {
    int count();

    /**
     * Returns their replies, in the ranks' order.
     *
     * @param requests by the count of other ranks before the one that gets it
     * @param meanwhile is rank 0's own part
     */
    List<long[]> ask(IntFunction<long[]> requests, Runnable meanwhile);
}
