package dev.ghostband.transport.team;

import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;

/** Sleeps while it waits, on a {@link CyclicBarrier}. */
final class BlockingBarrier implements Barrier {
    private final CyclicBarrier barrier;

    BlockingBarrier(int parties, Runnable action) {
        barrier = new CyclicBarrier(parties, action);
    }

    @Override
    public void await() {
        try {
            barrier.await();
        } catch (InterruptedException | BrokenBarrierException broken) {
            throw new Abandoned();
        }
    }

    /** Arrives interrupted, which breaks the barrier for good; {@code reset()} would strand late arrivals. */
    @Override
    public void abandon() {
        Thread.currentThread().interrupt();
        try {
            barrier.await();
        } catch (InterruptedException | BrokenBarrierException expected) {
            Thread.interrupted();
        }
    }
}
