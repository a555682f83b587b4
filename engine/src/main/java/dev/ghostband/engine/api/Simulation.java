package dev.ghostband.engine.api;

import dev.ghostband.engine.run.EmbeddedRun;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * A simulation inside a program, with the same bits as the command line's. It has a thread for each region until it is closed, and
 * writes no file. Any number may be open at once, but each is for one caller at a time.
 *
 * <p>If it blows up, or a user's force throws, it closes itself and the call throws an {@link IllegalStateException} that says why.
 * So does every call on a closed one.
 */
public final class Simulation implements AutoCloseable {
    private final EmbeddedRun run;
    private boolean closed;

    private Simulation(EmbeddedRun run) {
        this.run = run;
    }

    static Simulation started(EmbeddedRun run) {
        Simulation simulation = new Simulation(run);
        simulation.closingOnFault(run::start);
        return simulation;
    }

    /** Where every simulation begins. */
    public static SimulationBuilder builder() {
        return new SimulationBuilder();
    }

    /**
     * Takes so many steps. How steps are divided among calls changes no bit.
     *
     * @throws java.util.concurrent.CancellationException if the caller is interrupted; the simulation is then at a whole step, and can go on
     */
    public void advance(long steps) {
        requireAtLeast(0, "steps", steps);
        closingOnFault(() -> run.advance(steps));
    }

    /** As {@link #advance(long)}, and calls the observer, on this thread, at each new step that is a multiple of {@code every}. */
    public void advance(long steps, long every, Consumer<Simulation> observer) {
        requireAtLeast(0, "steps", steps);
        requireAtLeast(1, "every", every);
        for (long left = steps; left > 0; ) {
            long stretch = Math.min(left, every - step() % every);
            advance(stretch);
            left -= stretch;
            if (step() % every == 0) {
                observer.accept(this);
            }
        }
    }

    /** How many steps have been taken. */
    public long step() {
        return open().header().step();
    }

    /** The simulated time. */
    public double time() {
        return open().header().time();
    }

    /** What a row of {@code stats.csv} would hold now, after its step and time: {@code kinetic}, {@code potential} and so on. */
    public Map<String, Double> statistics() {
        Map<String, Double> columns = new LinkedHashMap<>();
        closingOnFault(() -> columns.putAll(run.statistics().columns()));
        return Collections.unmodifiableMap(columns);
    }

    /** Copies out the particles. */
    public ParticleTable particles() {
        return new ParticleTable(open().snapshot());
    }

    /** A fingerprint of every particle's whole state: the one that the command line logs when it finishes at this step. */
    public String digest() {
        long[] sum = {0};
        open().snapshot().forEachPiece(piece -> sum[0] += piece.digest());
        return HexFormat.of().toHexDigits(sum[0]);
    }

    /** Returns when all of its threads have ended. Closing again does nothing. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            run.close();
        }
    }

    private EmbeddedRun open() {
        if (closed) {
            throw new IllegalStateException("the simulation is closed");
        }
        return run;
    }

    private void closingOnFault(Runnable work) {
        open();
        try {
            work.run();
        } catch (CancellationException interrupted) {
            throw interrupted;
        } catch (RuntimeException fault) {
            close();
            throw new IllegalStateException(fault.getMessage(), fault);
        } catch (Error fault) {
            close();
            throw fault;
        }
    }

    private static void requireAtLeast(long least, String name, long value) {
        if (value < least) {
            throw new IllegalArgumentException(name + " must be at least " + least + ", not " + value);
        }
    }
}
