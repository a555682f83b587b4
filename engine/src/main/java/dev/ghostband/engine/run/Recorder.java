package dev.ghostband.engine.run;

import dev.ghostband.engine.log.Log;
import dev.ghostband.engine.output.OutputThread;
import dev.ghostband.engine.output.Outputs;
import dev.ghostband.engine.scenario.MemoryEstimate;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.model.Statistics;
import dev.ghostband.regions.particle.Particles;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;

/**
 * Hands the state to the output thread. There is one snapshot's worth of memory, so the run waits if the last is still
 * being written. Where the heap has no room even for that, the run waits while its own arrays are written.
 */
final class Recorder {
    private final Outputs outputs;
    private final OutputThread thread;
    private final List<Particles> live;
    private final List<Particles> copies;
    private final MemoryEstimate memory;
    private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
    private boolean copying;
    private long waitingSince;

    Recorder(Outputs outputs, OutputThread thread, List<Region> regions, MemoryEstimate memory) {
        this.outputs = outputs;
        this.thread = thread;
        this.memory = memory;
        live = regions.stream().map(Region::particles).toList();
        copies = live.stream()
                .map(particles -> new Particles(particles.schema()))
                .toList();
    }

    boolean hasFailed() {
        return thread.hasFailed();
    }

    void rethrowFailure() {
        if (thread.hasFailed()) {
            thread.drain();
        }
    }

    void awaitRoom() {
        waitingSince = System.nanoTime();
        OutputThread.await(writing);
        copying = memory.leavesRoomFor(live.stream().mapToLong(Particles::bytes).sum());
    }

    /** Called by each region's own thread, between {@link #awaitRoom} and {@link #record}. */
    void copy(Region region) {
        if (copying) {
            copies.get(region.index()).copyOf(region.particles());
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The thread keeps a write's failure for rethrowFailure.
    void record(Agenda agenda, Snapshot.Header header, Statistics statistics, long keep) {
        if (agenda.statistics()) {
            thread.submit(() -> outputs.writeStatistics(header.step(), header.time(), statistics.columns()));
        }
        if (agenda.last() && agenda.frame()) {
            thread.submit(() -> outputs.writeFrame(new Snapshot(header, live)));
        }
        if (agenda.needsSnapshot()) {
            Snapshot snapshot = new Snapshot(header, copying ? copies : live);
            long heldUp = System.nanoTime() - waitingSince;
            boolean holding = !copying;
            writing = thread.submit(() -> {
                if (agenda.frame()) {
                    outputs.writeFrame(snapshot);
                }
                if (agenda.checkpoint()) {
                    writeCheckpoint(snapshot, keep, holding ? () -> System.nanoTime() - waitingSince : () -> heldUp);
                }
            });
            if (holding) {
                OutputThread.await(writing);
            }
        }
    }

    /** Writes the last checkpoint and {@code final.csv} side by side, once the workers have ended. */
    Snapshot finish(Snapshot.Header header, long keep) {
        Snapshot snapshot = new Snapshot(header, live);
        CompletableFuture<Void> checkpoint = thread.submit(() -> writeCheckpoint(snapshot, keep, () -> 0));
        outputs.writeFinal(snapshot);
        OutputThread.await(checkpoint);
        return snapshot;
    }

    private void writeCheckpoint(Snapshot snapshot, long keep, LongSupplier heldUpNanos) {
        long began = System.nanoTime();
        Path file = outputs.writeCheckpoint(snapshot, keep);
        Log.info("checkpoint")
                .with("step", snapshot.header().step())
                .with("file", file.toString())
                .with("write_seconds", (System.nanoTime() - began) * 1e-9, 3)
                .with("pause_seconds", heldUpNanos.getAsLong() * 1e-9, 3)
                .write();
    }
}
