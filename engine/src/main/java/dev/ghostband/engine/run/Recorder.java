package dev.ghostband.engine.run;

import dev.ghostband.config.log.Log;
import dev.ghostband.engine.monitor.Monitor;
import dev.ghostband.engine.output.Destination;
import dev.ghostband.engine.output.OutputThread;
import dev.ghostband.engine.run.DueActions.Item;
import dev.ghostband.engine.scenario.MemoryEstimate;
import dev.ghostband.engine.state.RankGather;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.physics.step.Statistics;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.transport.rank.Ranks;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;

/**
 * Hands the state to the output thread. There is one snapshot's worth of memory, so the run waits if the last is still being
 * written. Where the heap has no room even for that, or other ranks hold particles, the run waits while its own arrays are written.
 */
final class Recorder {
    private final Destination destination;
    private final OutputThread thread;
    private final List<Particles> live;
    private final List<Particles> copies;
    private final MemoryEstimate memory;
    private final Ranks ranks;
    private final Monitor monitor;
    private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
    private boolean copying;
    private boolean lastFrameDue;
    private long waitingSince;

    Recorder(
            Destination destination,
            OutputThread thread,
            List<Particles> live,
            MemoryEstimate memory,
            Ranks ranks,
            Monitor monitor) {
        this.destination = destination;
        this.thread = thread;
        this.live = live;
        this.memory = memory;
        this.ranks = ranks;
        this.monitor = monitor;
        copies = live.stream()
                .map(particles -> new Particles(particles.schema()))
                .toList();
    }

    boolean hasFailed() {
        return thread.hasFailed();
    }

    /** Whether the output folder is lost or cannot be written, so that the run must save itself elsewhere and stop. */
    boolean mustStop() {
        return destination.isInTrouble();
    }

    void rethrowFailure() {
        if (thread.hasFailed()) {
            thread.drain();
        }
    }

    void awaitRoom() {
        waitingSince = System.nanoTime();
        OutputThread.await(writing);
        copying = ranks.size() == 1
                && memory.leavesRoomFor(
                        live.stream().mapToLong(Particles::bytes).sum());
    }

    /** Called by each region's own thread, between {@link #awaitRoom} and {@link #record}. */
    void copy(int place) {
        if (copying) {
            copies.get(place).copyOf(live.get(place));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The thread keeps a write's failure for rethrowFailure.
    void record(DueActions due, Snapshot.Header header, Statistics statistics, long keep) {
        if (due.has(Item.STATISTICS)) {
            thread.submit(() -> destination.write(
                    outputs -> outputs.writeStatistics(header.step(), header.time(), statistics.columns())));
        }
        lastFrameDue = due.has(Item.FRAME);
        if (due.needsSnapshot() && copying) {
            long heldUp = System.nanoTime() - waitingSince;
            writing = write(
                    new Snapshot(header, copies), due.has(Item.FRAME), due.has(Item.CHECKPOINT), keep, () -> heldUp);
        } else if (due.needsSnapshot()) {
            new RankGather(ranks)
                    .gather(
                            header,
                            live,
                            snapshot -> OutputThread.await(write(
                                    snapshot,
                                    due.has(Item.FRAME),
                                    due.has(Item.CHECKPOINT),
                                    keep,
                                    () -> System.nanoTime() - waitingSince)));
        }
    }

    /** Writes the last frame and checkpoint side by side with {@code final.csv}, once the workers have ended. */
    void finish(Snapshot.Header header, long keep) {
        new RankGather(ranks).gather(header, live, snapshot -> {
            CompletableFuture<Void> rest = write(snapshot, lastFrameDue, true, keep, () -> 0);
            try {
                destination.write(outputs -> outputs.writeFinal(snapshot));
            } finally {
                OutputThread.await(rest);
            }
        });
        destination.requireNoTrouble();
    }

    private CompletableFuture<Void> write(
            Snapshot snapshot, boolean frame, boolean checkpoint, long keep, LongSupplier heldUpNanos) {
        return thread.submit(() -> {
            if (frame) {
                destination.write(outputs -> outputs.writeFrame(snapshot));
            }
            if (checkpoint) {
                writeCheckpoint(snapshot, keep, heldUpNanos);
            }
        });
    }

    private void writeCheckpoint(Snapshot snapshot, long keep, LongSupplier heldUpNanos) {
        long began = System.nanoTime();
        Path file = destination.writeCheckpoint(snapshot, keep);
        monitor.checkpointed(snapshot.header().step());
        Log.info("checkpoint")
                .with("step", snapshot.header().step())
                .with("file", file.toString())
                .with("write_seconds", (System.nanoTime() - began) * 1e-9, 3)
                .with("pause_seconds", heldUpNanos.getAsLong() * 1e-9, 3)
                .write();
    }
}
