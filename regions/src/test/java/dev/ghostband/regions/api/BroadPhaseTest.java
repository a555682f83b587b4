package dev.ghostband.regions.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.ghostband.regions.boxes.Scenes;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class BroadPhaseTest {
    private static long[] sorted(int[] pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToLong(k -> (long) pairs[2 * k] << 32 | pairs[2 * k + 1])
                .sorted()
                .toArray();
    }

    @Property(tries = 40, seed = "1")
    void oneSetOrTwoGiveThePairsOfBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        int dimensions = 2 + random.nextInt(2);
        double[] both = Scenes.random(random, dimensions, 2000);
        int split = 2 * dimensions * random.nextInt(3) * 700;
        double[] first = Arrays.copyOf(both, split);
        double[] second = Arrays.copyOfRange(both, split, both.length);
        BroadPhase search = new BroadPhase(dimensions, ForkJoinPool.commonPool(), 1 + random.nextInt(3));
        assertThat(Arrays.equals(sorted(search.pairs(first)), Scenes.bruteForce(first, first, dimensions, true)))
                .isTrue();
        long[] between = Scenes.bruteForce(first, second, dimensions, false);
        assertThat(Arrays.equals(sorted(search.pairs(first, second)), between)).isTrue();
        IntStream.Builder called = IntStream.builder();
        search.forEachPair(
                both,
                split / (2 * dimensions),
                second,
                second.length / (2 * dimensions),
                (a, b) -> called.add(a).add(b));
        assertThat(Arrays.equals(sorted(called.build().toArray()), between)).isTrue();
    }

    /** A pool whose threads are all searching starts nothing that they queue until they have finished. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aSearchNeverWaitsForABusyExecutor() {
        double[] corners = Scenes.random(new Random(1), 2, 2000);
        long[] expected = Scenes.bruteForce(corners, corners, 2, true);
        List<Runnable> queue = new ArrayList<>();
        Executor full = task -> {
            throw new RejectedExecutionException();
        };
        for (Executor busy : List.of(full, queue::add)) {
            BroadPhase search = new BroadPhase(2, busy, 3);
            assertThat(sorted(search.pairs(corners))).isEqualTo(expected);
            assertThat(queue).as("the queue does not grow with the work").hasSizeLessThan(3);
            queue.forEach(Runnable::run);
            assertThat(sorted(search.pairs(corners))).isEqualTo(expected);
        }
    }

    @Test
    void clumpsTooFarApartForTheGridAreStillExact() {
        Random random = new Random(1);
        double[] corners = new double[4 * 24_000];
        for (int at = 0; at < corners.length; at += 4) {
            for (int axis = 0; axis < 2; axis++) {
                corners[at + axis] = at / 4 % 2 * 1e14 + 200 * random.nextDouble();
                corners[at + 2 + axis] = corners[at + axis] + 1;
            }
        }
        BroadPhase search = new BroadPhase(2);
        assertThat(sorted(search.pairs(corners))).isEqualTo(Scenes.bruteForce(corners, corners, 2, true));
        double[] half = Arrays.copyOf(corners, corners.length / 2);
        assertThat(sorted(search.pairs(half, corners))).isEqualTo(Scenes.bruteForce(half, corners, 2, false));
    }

    @Test
    void aBadBoxIsRefusedByIndex() {
        BroadPhase search = new BroadPhase(2);
        assertThatThrownBy(() -> search.pairs(new double[] {0, 0, 1, 1, 0, 2, 1, 1}))
                .hasMessageContaining("box 1 is inverted");
        assertThatThrownBy(() -> search.pairs(new double[0], new double[] {0, 0, Double.NaN, 1}))
                .hasMessageContaining("second set's box 0");
        assertThatThrownBy(() -> search.pairs(new double[5])).hasMessageContaining("not whole boxes");
        assertThat(search.pairs(new double[8])).containsExactly(0, 1);
    }

    @Test
    void aWarmSearchAllocatesNothing() {
        double[] corners = new Random(1).doubles(4 * 2000, 0, 60).toArray();
        IntStream.range(0, corners.length).filter(k -> k % 4 >= 2).forEach(k -> corners[k] = corners[k - 2] + 1);
        BroadPhase search = new BroadPhase(2);
        AtomicLong pairs = new AtomicLong();
        PairConsumer count = (a, b) -> pairs.incrementAndGet();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // Vectors are objects until the compiler has got to them, so look for the first frame that needs none.
        long allocated = -1;
        for (int frame = 0; frame < 20_000 && allocated != 0; frame++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            search.forEachPair(corners, 2000, count);
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).isZero();
        assertThat(pairs).hasPositiveValue();
    }

    @Test
    void theExampleInTheDocsPrintsWhatTheySay() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Example.printOverlaps(new PrintStream(out, true, UTF_8));
        assertThat(out.toString(UTF_8).lines()).containsExactly("0 meets 1", "under the pointer: 2");
    }
}
