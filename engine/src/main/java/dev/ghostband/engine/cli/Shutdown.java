package dev.ghostband.engine.cli;

import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/** Turns SIGTERM, SIGINT and SIGHUP into a request to stop, and holds the JVM open until the run has saved itself. */
final class Shutdown {
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private volatile boolean requested;

    /** From now on, a signal waits for {@link #exit}. */
    BooleanSupplier watch() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::awaitExit, "shutdown"));
        return () -> requested;
    }

    private void awaitExit() {
        if (!exitCode.isDone()) {
            requested = true;
            // Returning from the hook would exit with 128 plus the signal's number.
            Runtime.getRuntime().halt(exitCode.join());
        }
    }

    void exit(int code) {
        exitCode.complete(code);
        System.exit(code);
    }
}
