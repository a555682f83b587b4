package dev.ghostband.transport.team;

import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Carries the end of a thread's work, good or bad, to the thread that waits for it. */
public final class Threads {
    private Threads() {}

    /** An interrupt is kept for later. */
    public static void joinUninterruptibly(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException interrupt) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Throws another thread's fault, if it had one, as the kind that it is. */
    public static void rethrow(@Nullable Throwable fault) {
        if (fault instanceof Error error) {
            throw error;
        }
        if (fault != null) {
            throw fault instanceof RuntimeException exception ? exception : new CompletionException(fault);
        }
    }
}
