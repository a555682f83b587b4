package dev.ghostband.transport.team;

/** A reusable meeting point. The last party to arrive runs the barrier's action before any is let go. */
interface Barrier {
    /** Waits for all parties; throws {@link Abandoned} once any of them has given up. */
    void await();

    /** Releases those who wait now and those who arrive later. Called by a party instead of arriving. */
    void abandon();

    /** Thrown in the parties that outlive a failed one. */
    final class Abandoned extends RuntimeException {
        Abandoned() {
            super("another thread failed", null, false, false);
        }
    }
}
