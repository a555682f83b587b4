package dev.ghostband.engine.web;

import java.io.InterruptedIOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives each request a thread, up to a limit. The JDK's server reads and writes on that thread, so slow clients could
 * hold them all. At the limit, the request that has waited longest for its client is therefore evicted: its thread is
 * interrupted, which closes its connection.
 */
final class RequestThreads implements Executor, AutoCloseable {
    private final int limit;
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> new Thread(task, "monitor"));

    @SuppressWarnings("ThreadLocalUsage") // The threads are this object's own, and end with it.
    private final ThreadLocal<Request> current = new ThreadLocal<>();

    /** Requests that are being read or written, the oldest first. */
    private final Set<Request> waitingForClient = new LinkedHashSet<>();

    private int computing;

    private static final class Request {
        /** Null until it starts. */
        private @Nullable Thread thread;
    }

    RequestThreads(int limit) {
        this.limit = limit;
    }

    /** The server closes the connection of a request that is rejected. */
    @Override
    public void execute(Runnable exchange) {
        Request request = admit();
        threads.execute(() -> {
            begin(request);
            try {
                exchange.run();
            } finally {
                end(request);
            }
        });
    }

    /** Computes the calling thread's reply, safe from eviction: an interrupt would also close the files being read. */
    Reply compute(Supplier<Reply> reply) throws InterruptedIOException {
        Request request = current.get();
        synchronized (this) {
            if (!waitingForClient.remove(request)) {
                throw new InterruptedIOException("evicted");
            }
            computing++;
        }
        try {
            return reply.get();
        } finally {
            synchronized (this) {
                computing--;
                waitingForClient.add(request);
            }
        }
    }

    private synchronized Request admit() {
        if (computing >= limit) {
            throw new RejectedExecutionException("too many requests");
        }
        if (computing + waitingForClient.size() >= limit) {
            Request oldest = waitingForClient.iterator().next();
            waitingForClient.remove(oldest);
            if (oldest.thread != null) {
                oldest.thread.interrupt();
            }
        }
        Request request = new Request();
        waitingForClient.add(request);
        return request;
    }

    private synchronized void begin(Request request) {
        current.set(request);
        request.thread = Thread.currentThread();
        if (!waitingForClient.contains(request)) {
            request.thread.interrupt();
        }
    }

    private synchronized void end(Request request) {
        waitingForClient.remove(request);
        current.remove();
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
