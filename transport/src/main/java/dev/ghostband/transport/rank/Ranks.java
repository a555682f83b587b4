package dev.ghostband.transport.rank;

import dev.ghostband.transport.link.Batch;
import java.util.Arrays;

/**
 * One process's view of all the processes of a run. One thread at a time may call it.
 * Every rank makes the collective calls in the same order.
 */
public interface Ranks {
    int rank();

    int size();

    /** Collective. Replaces {@code values} with their combination, place by place, and returns them. */
    long[] reduce(Reduction reduction, long... values);

    /** Collective. Every rank's words, joined in the ranks' order. */
    long[] gather(long... words);

    /** Returns without waiting for the receiver, but only after it has the previous batch. The batch is free again. */
    void send(int to, Batch batch);

    /** Waits for that rank's next batch, which replaces what {@code into} held. */
    void receive(int from, Batch into);

    /** Whether this is the rank that logs and writes. */
    default boolean leads() {
        return rank() == 0;
    }

    /** Collective. */
    default long sum(long value) {
        return reduce(Reduction.SUM, value)[0];
    }

    /** Collective. None may be NaN. */
    default double max(double value) {
        return Arrays.stream(gather(Double.doubleToRawLongBits(value)))
                .mapToDouble(Double::longBitsToDouble)
                .max()
                .orElseThrow();
    }

    /** Collective. None may be NaN. */
    default double min(double value) {
        return -max(-value);
    }

    /** Collective. Whether every rank gives the same value. */
    default boolean agreeOn(long value) {
        long[] extremes = reduce(Reduction.MAX, value, ~value);
        return extremes[0] == ~extremes[1];
    }

    /** Whether this rank holds the thing with this number while a run is set up. Any numbers are spread evenly. */
    default boolean holds(long number) {
        // Fibonacci hashing: the product's high half, scaled to the size.
        return ((((number * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) * size()) >>> Integer.SIZE) == rank();
    }
}
