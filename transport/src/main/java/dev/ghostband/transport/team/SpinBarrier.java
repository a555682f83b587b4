package dev.ghostband.transport.team;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.agrona.concurrent.BusySpinIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.YieldingIdleStrategy;

/** Burns its CPU while it waits, watching a generation number so that a fast party cannot lap a slow one. */
final class SpinBarrier implements Barrier {
    private final int parties;
    private final Runnable action;
    private final IdleStrategy idle;
    private final AtomicInteger arrived = new AtomicInteger();
    private final AtomicLong generation = new AtomicLong();
    private volatile boolean abandoned;

    SpinBarrier(int parties, int cpus, Runnable action) {
        this.parties = parties;
        this.action = action;
        idle = parties > cpus ? YieldingIdleStrategy.INSTANCE : BusySpinIdleStrategy.INSTANCE;
    }

    @Override
    public void await() {
        long mine = generation.get();
        if (arrived.incrementAndGet() == parties) {
            action.run();
            arrived.set(0);
            generation.incrementAndGet();
        }
        while (generation.get() == mine) {
            if (abandoned) {
                throw new Abandoned();
            }
            idle.idle();
        }
    }

    @Override
    public void abandon() {
        abandoned = true;
    }
}
