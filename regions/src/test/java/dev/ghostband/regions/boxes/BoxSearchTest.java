package dev.ghostband.regions.boxes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.regions.boxes.cell.CellSearch;
import dev.ghostband.regions.boxes.cell.Curve;
import dev.ghostband.regions.boxes.column.ColumnBoxSweep;
import dev.ghostband.regions.boxes.line.DualAxisSweep;
import dev.ghostband.regions.boxes.line.IncrementalSweep;
import dev.ghostband.regions.boxes.line.TreeSweep;
import dev.ghostband.regions.boxes.tree.HierarchySearch;
import dev.ghostband.regions.boxes.tree.SpacePartition;
import dev.ghostband.regions.math.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One contract for every method. */
class BoxSearchTest {
    private static final List<Supplier<BoxSearch>> METHODS = List.of(
            () -> new ColumnBoxSweep(Kernels.best()),
            () -> new ColumnBoxSweep(Kernels.SCALAR),
            IncrementalSweep::new,
            DualAxisSweep::new,
            TreeSweep::overIntervalTree,
            TreeSweep::overSegmentTree,
            () -> CellSearch.bins(Curve.HILBERT),
            () -> CellSearch.bins(Curve.NONE),
            () -> CellSearch.hash(Curve.MORTON),
            SpacePartition::new,
            HierarchySearch::new,
            AllBoxPairs::new);

    private static long[] find(BoxSearch search, Boxes boxes, int threads) {
        List<PairBuffer> buffers =
                Stream.generate(PairBuffer::new).limit(threads).toList();
        search.find(boxes, new Workers(ForkJoinPool.commonPool(), threads), buffers);
        LongStream.Builder pairs = LongStream.builder();
        buffers.forEach(buffer -> buffer.replay((a, b) -> pairs.add((long) a << 32 | b)));
        return pairs.build().sorted().toArray();
    }

    @Property(tries = 60, seed = "1")
    void everyMethodFindsThePairsOfBruteForceAsBoxesMoveComeAndGo(@ForAll long seed) {
        Random random = new Random(seed);
        int dimensions = 2 + random.nextInt(2);
        int count = random.nextInt(4) == 0 ? random.nextInt(4) : random.nextInt(900);
        double[] corners = Scenes.random(random, dimensions, count);
        List<BoxSearch> searches = METHODS.stream().map(Supplier::get).toList();
        for (int frame = 0; frame < 3; frame++) {
            double[] present = Arrays.copyOf(corners, 2 * dimensions * (count - random.nextInt(count / 8 + 1)));
            long[] expected = Scenes.bruteForce(present, present, dimensions, true);
            Boxes boxes = new Boxes(dimensions).of(present, present.length / (2 * dimensions));
            boxes.withKeys(IntStream.range(0, count)
                    .mapToLong(box -> random.nextInt(20) == 0 ? random.nextInt(count) : box)
                    .toArray());
            for (BoxSearch search : searches) {
                assertThat(Arrays.equals(find(search, boxes, 1 + random.nextInt(3)), expected))
                        .as("method " + searches.indexOf(search))
                        .isTrue();
            }
            for (int at = 0; at < corners.length; at += 2 * dimensions) {
                int axis = random.nextInt(dimensions);
                double shift = random.nextInt(-2, 3) / 4.0;
                corners[at + axis] += shift;
                corners[at + dimensions + axis] += shift;
            }
        }
    }

    /** Unit cubes 2 apart along an axis, and then one that spans them all. */
    private static double[] row(int count, int axis) {
        double[] corners = new double[6 * (count + 1)];
        for (int box = 0; box <= count; box++) {
            Arrays.fill(corners, 6 * box + 3, 6 * box + 6, 1);
            corners[6 * box + axis] = box == count ? 0 : 2 * box;
            corners[6 * box + 3 + axis] = 2 * box + 1;
        }
        return corners;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aRowInsideOneLongBoxGivesOnePairACube(int axis) {
        for (Supplier<BoxSearch> method : METHODS) {
            assertThat(find(method.get(), new Boxes(3).of(row(10_000, axis), 10_001), 2))
                    .isEqualTo(LongStream.range(0, 10_000)
                            .map(cube -> cube << 32 | 10_000)
                            .toArray());
        }
    }

    @Test
    void slowMotionTakesFewSwapsEvenAsBoxesAreRenumbered() {
        int count = 5000;
        Random random = new Random(1);
        double[] centres = random.doubles(3L * count, 0, 30).toArray();
        IncrementalSweep search = new IncrementalSweep();
        for (int frame = 0; frame < 3; frame++) {
            List<Integer> order = IntStream.range(frame * 10, count - 20 + frame * 10)
                    .boxed()
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(order, random);
            Arrays.setAll(centres, k -> centres[k] + 0.001 * random.nextGaussian());
            double[] corners = IntStream.range(0, 6 * order.size())
                    .mapToDouble(k -> centres[3 * order.get(k / 6) + k % 3] + (k % 6 < 3 ? 0 : 1))
                    .toArray();
            Boxes boxes = new Boxes(3)
                    .of(corners, order.size())
                    .withKeys(order.stream().mapToLong(box -> box).toArray());
            assertThat(find(search, boxes, 1)).isEqualTo(Scenes.bruteForce(corners, corners, 3, true));
            assertThat(search.swaps()).isBetween(frame == 0 ? 0L : count / 10, 2L * count);
        }
    }
}
