package dev.ghostband.transport.team;

/** How a thread waits for the others. */
public enum BarrierKind {
    CYCLIC,
    SPIN;

    Barrier create(int parties, int cpus, Runnable action) {
        return this == CYCLIC ? new BlockingBarrier(parties, action) : new SpinBarrier(parties, cpus, action);
    }
}
