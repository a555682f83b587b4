package dev.ghostband.engine.run;

import dev.ghostband.config.Interval;
import java.time.Duration;

/** When something next falls due, by steps or by the clock. */
final class Schedule {
    private volatile Interval interval;
    private volatile long lastNanos = System.nanoTime();

    Schedule(Interval interval) {
        this.interval = interval;
    }

    void change(Interval newInterval) {
        interval = newInterval;
    }

    /** Any thread may ask. */
    boolean isOverdue() {
        Duration time = interval.time();
        return !time.isZero() && System.nanoTime() - lastNanos >= time.toNanos();
    }

    /** Whether it is due at this step; if so, the clock starts again. */
    boolean take(long step) {
        boolean due = isMultiple(step, interval.steps()) || isOverdue();
        if (due) {
            lastNanos = System.nanoTime();
        }
        return due;
    }

    long nextStep(long step) {
        return nextMultiple(step, interval.steps());
    }

    static boolean isMultiple(long step, long every) {
        return every > 0 && step % every == 0;
    }

    static long nextMultiple(long step, long every) {
        return every > 0 ? step - step % every + every : Long.MAX_VALUE;
    }
}
