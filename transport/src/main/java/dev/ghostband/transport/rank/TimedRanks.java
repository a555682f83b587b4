package dev.ghostband.transport.rank;

import dev.ghostband.transport.link.Batch;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Ranks that give up on a call that does not return. Across a cut link or to a dead host, MPI itself would wait for many minutes, or for ever. */
public final class TimedRanks implements Ranks, AutoCloseable {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(250);

    private final Ranks ranks;
    private final Thread watcher;

    /** Counts each call's beginning and its end, so it is odd during one. */
    private final AtomicLong edges = new AtomicLong();

    /** {@code giveUp} runs on another thread, and has to end the process, as no call can be cancelled. */
    public TimedRanks(Ranks ranks, Duration patience, Runnable giveUp) {
        this.ranks = ranks;
        watcher = new Thread(() -> watch(patience, giveUp), "mpi-timeout");
        watcher.setDaemon(true);
        watcher.start();
    }

    /** Counted in looks, not by the clock, which goes on while a job is suspended. */
    private void watch(Duration patience, Runnable giveUp) {
        long seen = 0;
        for (Duration waited = Duration.ZERO; waited.compareTo(patience) < 0; ) {
            try {
                Thread.sleep(BETWEEN_LOOKS.toMillis());
            } catch (InterruptedException closed) {
                return;
            }
            long now = edges.get();
            waited = now == seen && now % 2 == 1 ? waited.plus(BETWEEN_LOOKS) : Duration.ZERO;
            seen = now;
        }
        giveUp.run();
    }

    private <T> T timed(Supplier<T> call) {
        edges.incrementAndGet();
        try {
            return call.get();
        } finally {
            edges.incrementAndGet();
        }
    }

    @Override
    public int rank() {
        return ranks.rank();
    }

    @Override
    public int size() {
        return ranks.size();
    }

    @Override
    public long[] reduce(Reduction reduction, long... values) {
        return timed(() -> ranks.reduce(reduction, values));
    }

    @Override
    public long[] gather(long... words) {
        return timed(() -> ranks.gather(words));
    }

    @Override
    public void send(int to, Batch batch) {
        timed(() -> {
            ranks.send(to, batch);
            return batch;
        });
    }

    @Override
    public void receive(int from, Batch into) {
        timed(() -> {
            ranks.receive(from, into);
            return into;
        });
    }

    @Override
    public void close() {
        watcher.interrupt();
    }
}
