package dev.ghostband.transport.team;

import java.util.function.Supplier;

/** One member's view of its team. Every call but {@link #alerted} is a barrier that all members reach in the same order. */
public interface Collective {
    void sync();

    /** Replaces {@code values} with their combination, place by place, over all members. */
    void reduce(Reduction reduction, long[] values);

    /** Returns every member's words, joined in the members' order. The result is shared: do not change it. */
    long[] gather(long[] words);

    /** Runs one member's {@code decision} while all wait, and gives its result to each. This answers any alert. */
    <T> T decide(Supplier<T> decision);

    /** Runs one member's {@code maker} while all wait, and gives each the same object. */
    <T> T share(Supplier<T> maker);

    /** Whether an alert was pending at the last barrier; the same for all members until the next one. */
    boolean alerted();
}
