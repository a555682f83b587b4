package dev.ghostband.transport.team;

import dev.ghostband.transport.rank.Reduction;
import java.util.function.Supplier;

/** One thread's view of all threads of all ranks. Every call but {@link #alerted} is a barrier that all members reach in the same order. */
public interface Collective {
    void sync();

    /** Replaces {@code values} with their combination, place by place, over all members. */
    void reduce(Reduction reduction, long[] values);

    /** Returns every member's words, joined in the members' order. The result is shared: do not change it. */
    long[] gather(long[] words);

    /** As {@link #share}, and answers any alert. The decision may talk to the other ranks' decisions. */
    <T> T decide(Supplier<T> decision);

    /** Runs one member's {@code maker} while all of this process wait, and gives each the same object. It carries no link. */
    <T> T share(Supplier<T> maker);

    /** Whether an alert was pending at the last barrier; the same for all members until the next one. */
    boolean alerted();
}
