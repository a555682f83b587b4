package dev.ghostband.regions.api;

import static java.util.Objects.requireNonNull;

import dev.ghostband.regions.boxes.BoxSearch;
import dev.ghostband.regions.boxes.Boxes;
import dev.ghostband.regions.boxes.PairBuffer;
import dev.ghostband.regions.boxes.PairSink;
import dev.ghostband.regions.boxes.Workers;
import dev.ghostband.regions.boxes.column.ColumnBoxSweep;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.Kernels;
import java.nio.IntBuffer;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pairs of axis-aligned boxes that overlap, exactly. Boxes are closed, so touching counts.
 *
 * <p>Boxes come in one array, each as its low corner and then its high one: {@code xmin, ymin, xmax, ymax} in two
 * dimensions, and {@code xmin, ymin, zmin, xmax, ymax, zmax} in three. Pairs come once each, in no particular order.
 *
 * <p>Keep an instance for boxes that move: it reuses its memory, so a search with a consumer allocates nothing once it
 * has grown. An instance serves one search at a time. It needs no JVM flag, and is faster with {@code --add-modules
 * jdk.incubator.vector}.
 *
 * <p>Every search throws {@link IllegalArgumentException} for a box that is inverted or has a NaN, naming its index,
 * and for more than 100,000,000 boxes. A side may be infinite. It throws {@link IllegalStateException} if the pairs that it must hold do not fit
 * into memory.
 */
public final class BroadPhase {
    private final int dimensions;
    private final Workers workers;
    private final Boxes boxes;
    private final ColumnBoxSweep sweep = new ColumnBoxSweep(Kernels.best());
    private final List<PairBuffer> buffers;
    private final PairSink toConsumer = this::deliver;
    private final List<PairSink> direct = List.of(toConsumer);
    private double[] joined = {};
    private int secondSet;
    private @Nullable PairConsumer consumer;

    /** Searches on the calling thread, in 2 or 3 dimensions. */
    public BroadPhase(int dimensions) {
        this(dimensions, Runnable::run, 1);
    }

    /**
     * Searches on the calling thread and on {@code threads - 1} of the executor's, which it never shuts down. The
     * calling thread does the work that the executor is too busy for, so it may be one of the executor's own. A consumer
     * is still called on the calling thread alone.
     */
    public BroadPhase(int dimensions, Executor executor, int threads) {
        if (dimensions < 2 || dimensions > 3 || threads < 1) {
            throw new IllegalArgumentException(
                    "needs 2 or 3 dimensions and 1 or more threads, not " + dimensions + " and " + threads);
        }
        this.dimensions = dimensions;
        workers = new Workers(requireNonNull(executor), threads);
        boxes = new Boxes(dimensions);
        buffers = Stream.generate(PairBuffer::new).limit(threads).toList();
    }

    /** Gives each overlapping pair among the first {@code count} boxes, the lower index first. */
    public void forEachPair(double[] corners, int count, PairConsumer action) {
        check(corners, count, "box ");
        search(corners, count, -1, action);
    }

    /** Gives each overlapping pair of a box of the first set and one of the second, each by its index in its own set. */
    public void forEachPair(double[] first, int firstCount, double[] second, int secondCount, PairConsumer action) {
        search(join(first, firstCount, second, secondCount), firstCount + secondCount, firstCount, action);
    }

    /** The overlapping pairs among all the boxes, as two entries each, the lower index first. */
    public int[] pairs(double[] corners) {
        check(corners, countOf(corners), "box ");
        return collect(corners, countOf(corners), -1);
    }

    /** The overlapping pairs between two sets, as two entries each: an index in the first, and one in the second. */
    public int[] pairs(double[] first, double[] second) {
        return collect(
                join(first, countOf(first), second, countOf(second)), countOf(first) + countOf(second), countOf(first));
    }

    private void search(double[] corners, int count, int split, PairConsumer action) {
        begin(split, action);
        try {
            if (workers.count() == 1) {
                sweep.findBetween(boxes.of(corners, count), split, workers, direct);
            } else {
                fillBuffers(corners, count);
                replay();
            }
        } finally {
            consumer = null;
        }
    }

    private int[] collect(double[] corners, int count, int split) {
        begin(split, (a, b) -> {});
        try {
            fillBuffers(corners, count);
            IntBuffer all = IntBuffer.allocate(2 * PairBuffer.total(buffers));
            consumer = (a, b) -> all.put(a).put(b);
            replay();
            return all.array();
        } catch (OutOfMemoryError full) {
            throw tooMany(full);
        } finally {
            consumer = null;
        }
    }

    private void begin(int split, PairConsumer action) {
        if (consumer != null) {
            throw new IllegalStateException("this BroadPhase is already in a search");
        }
        consumer = requireNonNull(action);
        secondSet = split;
    }

    private void fillBuffers(double[] corners, int count) {
        for (int worker = 0; worker < buffers.size(); worker++) {
            buffers.get(worker).clear();
        }
        try {
            sweep.findBetween(boxes.of(corners, count), secondSet, workers, buffers);
        } catch (OutOfMemoryError full) {
            throw tooMany(full);
        }
    }

    private IllegalStateException tooMany(OutOfMemoryError full) {
        buffers.forEach(PairBuffer::release);
        return new IllegalStateException(
                "the pairs do not fit into memory; on one thread, forEachPair holds none", full);
    }

    private void replay() {
        for (int worker = 0; worker < buffers.size(); worker++) {
            buffers.get(worker).replay(toConsumer);
        }
    }

    private void deliver(int a, int b) {
        requireNonNull(consumer).accept(Math.min(a, b), Math.max(a, b) - Math.max(0, secondSet));
    }

    private double[] join(double[] first, int firstCount, double[] second, int secondCount) {
        check(first, firstCount, "the first set's box ");
        check(second, secondCount, "the second set's box ");
        checkCount(firstCount + secondCount, Integer.MAX_VALUE);
        int length = 2 * dimensions;
        joined = Capacity.atLeast(joined, (long) length * (firstCount + secondCount));
        System.arraycopy(first, 0, joined, 0, length * firstCount);
        System.arraycopy(second, 0, joined, length * firstCount, length * secondCount);
        return joined;
    }

    private int countOf(double[] corners) {
        if (corners.length % (2 * dimensions) != 0) {
            throw new IllegalArgumentException(
                    corners.length + " numbers are not whole boxes of " + 2 * dimensions + " each");
        }
        return corners.length / (2 * dimensions);
    }

    private static void checkCount(int count, int held) {
        if (count < 0 || count > Math.min(held, BoxSearch.MAX_BOXES)) {
            throw new IllegalArgumentException(
                    "the count of boxes must be from 0 to " + Math.min(held, BoxSearch.MAX_BOXES) + ", not " + count);
        }
    }

    private void check(double[] corners, int count, String what) {
        checkCount(count, corners.length / (2 * dimensions));
        int last = dimensions - 1;
        for (int box = 0, at = 0; box < count; box++, at += 2 * dimensions) {
            if (!(corners[at] <= corners[at + dimensions]
                    && corners[at + 1] <= corners[at + dimensions + 1]
                    && corners[at + last] <= corners[at + dimensions + last])) {
                throw new IllegalArgumentException(what + box + " is inverted or has a NaN");
            }
        }
    }
}
