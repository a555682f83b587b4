package dev.ghostband.transport.link;

import java.util.function.Consumer;

/**
 * Carries batches from one sender to one receiver, in order.
 *
 * <p>Neither side ever waits: a barrier lies between a send and its receive. A sender may therefore be one exchange
 * ahead of its receiver, and no more.
 */
public interface Link {
    /** Sends whatever {@code writer} puts into an empty batch. */
    void send(Consumer<Batch> writer);

    /** Hands the oldest batch to {@code reader}, and drops it. */
    void receive(Consumer<Batch> reader);
}
