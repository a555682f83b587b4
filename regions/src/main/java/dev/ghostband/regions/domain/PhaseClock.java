package dev.ghostband.regions.domain;

/** Where one thread's time goes. Others may read the phase at any time, and the totals while it waits at a barrier. */
public final class PhaseClock {
    private final long[] nanos = new long[Phase.values().length];
    private long since = System.nanoTime();
    private volatile Phase phase = Phase.WAITING;

    /** Returns the phase that this ends. */
    public Phase enter(Phase next) {
        long now = System.nanoTime();
        Phase ended = phase;
        nanos[ended.index()] += now - since;
        since = now;
        phase = next;
        return ended;
    }

    public Phase phase() {
        return phase;
    }

    public long nanosIn(Phase spentIn) {
        return nanos[spentIn.index()];
    }
}
