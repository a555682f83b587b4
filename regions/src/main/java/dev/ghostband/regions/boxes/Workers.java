package dev.ghostband.regions.boxes;

import dev.ghostband.transport.team.Threads;
import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Runs a task once for each of several workers: the calling thread, and the threads of a borrowed executor. */
public final class Workers {
    private final Executor executor;
    private final Runnable[] helpers;
    private final Semaphore done = new Semaphore(0);
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private IntConsumer task = worker -> {};

    public Workers(Executor executor, int count) {
        this.executor = executor;
        helpers = new Runnable[count - 1];
        Arrays.setAll(helpers, helper -> () -> work(helper + 1));
    }

    /** The calling thread alone. */
    public static Workers one() {
        return new Workers(Runnable::run, 1);
    }

    public int count() {
        return helpers.length + 1;
    }

    /** Where a worker's even share of {@code total} things starts; the next worker's is the end. */
    public int shareStart(int worker, int total) {
        return (int) ((long) total * worker / count());
    }

    /** Returns when all are done, and throws what the first to fail threw. */
    public void run(IntConsumer newTask) {
        task = newTask;
        int started = 0;
        try {
            for (; started < helpers.length; started++) {
                executor.execute(helpers[started]);
            }
            work(0);
            started++;
        } finally {
            done.acquireUninterruptibly(started);
        }
        Threads.rethrow(failure.getAndSet(null));
    }

    private void work(int worker) {
        try {
            task.accept(worker);
        } catch (RuntimeException | Error fault) {
            failure.compareAndSet(null, fault);
        } finally {
            done.release();
        }
    }
}
