package dev.ghostband.engine.cli;

import dev.ghostband.transport.link.Batch;
import dev.ghostband.transport.rank.Ranks;
import dev.ghostband.transport.rank.Reduction;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Ranks that are threads of this JVM, so that every model is tested on several without MPI. */
public record ThreadRanks(int rank, int size, Map<Channel, BlockingQueue<long[]>> queues) implements Ranks {
    record Channel(int from, int to, boolean collective) {}

    /** Returns when all have, or throws the first fault. */
    public static void run(int size, Consumer<Ranks> work) {
        Map<Channel, BlockingQueue<long[]>> queues = new ConcurrentHashMap<>();
        CompletableFuture<Void> outcome = new CompletableFuture<>();
        AtomicInteger running = new AtomicInteger(size);
        for (int rank = 0; rank < size; rank++) {
            Ranks ranks = new ThreadRanks(rank, size, queues);
            Thread thread = new Thread(() -> {
                work.accept(ranks);
                if (running.decrementAndGet() == 0) {
                    outcome.complete(null);
                }
            });
            thread.setUncaughtExceptionHandler((unused, fault) -> outcome.completeExceptionally(fault));
            thread.start();
        }
        outcome.join();
    }

    @Override
    public long[] reduce(Reduction reduction, long... values) {
        long[] all = gather(values);
        for (int k = 0; k < all.length; k++) {
            values[k % values.length] =
                    k < values.length ? all[k] : reduction.combine(values[k % values.length], all[k]);
        }
        return values;
    }

    @Override
    public long[] gather(long... words) {
        IntStream.range(0, size)
                .forEach(to -> queue(new Channel(rank, to, true)).add(words.clone()));
        return IntStream.range(0, size)
                .mapToObj(from -> take(new Channel(from, rank, true)))
                .flatMapToLong(Arrays::stream)
                .toArray();
    }

    @Override
    public void send(int to, Batch batch) {
        long[] words = new long[batch.words()];
        ByteBuffer.wrap(batch.bytes())
                .order(ByteOrder.nativeOrder())
                .asLongBuffer()
                .get(words);
        queue(new Channel(rank, to, false)).add(words);
    }

    @Override
    public void receive(int from, Batch into) {
        into.clear();
        Arrays.stream(take(new Channel(from, rank, false))).forEach(into::putLong);
    }

    private BlockingQueue<long[]> queue(Channel channel) {
        return queues.computeIfAbsent(channel, unused -> new LinkedBlockingQueue<>());
    }

    private long[] take(Channel channel) {
        try {
            return Objects.requireNonNull(queue(channel).poll(1, TimeUnit.MINUTES), () -> "nothing came on " + channel);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }
}
