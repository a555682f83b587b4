package dev.ghostband.regions.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class BoxIndexTest {
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Kept(double[] box, long layers) {}

    private record Hit(int handle, double distance) {}

    /** Corners lie on a grid of quarters, so that many touch, and a ray along a direction of powers of two has exact distances. */
    private static double[] randomBox(Random random, int dimensions) {
        double[] box = new double[2 * dimensions];
        int longest = random.nextInt(20) == 0 ? 60 : 8;
        for (int axis = 0; axis < dimensions; axis++) {
            box[axis] = random.nextInt(-30, 30) / 4.0;
            box[dimensions + axis] = box[axis] + random.nextInt(longest) / 4.0;
        }
        return box;
    }

    private static boolean overlap(double[] a, double[] b) {
        int dimensions = a.length / 2;
        return IntStream.range(0, dimensions)
                .allMatch(axis -> a[axis] <= b[dimensions + axis] && b[axis] <= a[dimensions + axis]);
    }

    @Property(tries = 60, seed = "1")
    void everyQueryIsThatOfBruteForceAfterAnyChanges(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int dimensions) {
        Random random = new Random(seed);
        BoxIndex index = new BoxIndex(dimensions);
        SortedMap<Integer, Kept> kept = new TreeMap<>();
        for (int round = 0; round < 12; round++) {
            for (int change = 0; change < 80; change++) {
                change(index, kept, random, dimensions, round < 6 ? 4 : 1);
            }
            assertThat(index.size()).isEqualTo(kept.size());
            kept.forEach((handle, expected) -> {
                double[] box = new double[2 * dimensions];
                index.copyBox(handle, box);
                assertThat(box).isEqualTo(expected.box());
            });
            long layers = random.nextLong(1, 8) << 61;
            checkOverlaps(index, kept, randomBox(random, dimensions), layers);
            checkRay(index, kept, random, dimensions, layers);
            checkPairs(index, kept, layers, random.nextLong(1, 8) << 61);
        }
    }

    private static void change(
            BoxIndex index, SortedMap<Integer, Kept> kept, Random random, int dimensions, int inserts) {
        int kind = random.nextInt(-inserts, 6);
        long layers = random.nextLong(8) << 61;
        if (kind < 0 || kept.isEmpty()) {
            double[] box = randomBox(random, dimensions);
            assertThat(kept.put(index.insert(box, layers), new Kept(box, layers)))
                    .isNull();
            return;
        }
        int handle = List.copyOf(kept.keySet()).get(random.nextInt(kept.size()));
        Kept old = requireNonNull(kept.remove(handle));
        if (kind < 2) {
            index.remove(handle);
        } else if (kind == 2) {
            index.setLayers(handle, layers);
            kept.put(handle, new Kept(old.box(), layers));
        } else {
            double shift = random.nextInt(-1, 2) / 8.0;
            double[] box = kind == 3
                    ? randomBox(random, dimensions)
                    : Arrays.stream(old.box()).map(side -> side + shift).toArray();
            index.move(handle, box);
            kept.put(handle, new Kept(box, old.layers()));
        }
    }

    private static void checkOverlaps(BoxIndex index, SortedMap<Integer, Kept> kept, double[] box, long layers) {
        List<Integer> found = new ArrayList<>();
        index.forEachOverlap(box, layers, found::add);
        assertThat(found.stream().sorted())
                .containsExactlyElementsOf(kept.entrySet().stream()
                        .filter(each -> (each.getValue().layers() & layers) != 0
                                && overlap(each.getValue().box(), box))
                        .map(Map.Entry::getKey)
                        .toList());
    }

    /** Walks along the ray in steps that are short enough to land on every side. */
    private static void checkRay(
            BoxIndex index, SortedMap<Integer, Kept> kept, Random random, int dimensions, long layers) {
        double[] origin = Arrays.copyOf(randomBox(random, dimensions), dimensions);
        double[] direction = IntStream.range(0, dimensions)
                .mapToDouble(axis -> new double[] {-2, -1, -0.0, 0, 1, 2}[random.nextInt(6)])
                .toArray();
        double length = random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextInt(8);
        Map<Integer, Hit> expected = new LinkedHashMap<>();
        for (int sixteenths = 0; sixteenths <= 16 * Math.min(length, 25); sixteenths++) {
            double at = sixteenths / 16.0;
            double[] point = IntStream.range(0, 2 * dimensions)
                    .mapToDouble(side -> origin[side % dimensions] + at * direction[side % dimensions])
                    .toArray();
            kept.forEach((handle, each) -> {
                if ((each.layers() & layers) != 0 && overlap(each.box(), point)) {
                    expected.putIfAbsent(handle, new Hit(handle, at));
                }
            });
        }
        List<Hit> all = new ArrayList<>();
        index.castRay(origin, direction, length, layers, (handle, distance) -> all.add(new Hit(handle, distance)));
        assertThat(all).containsExactlyElementsOf(expected.values());
        List<Hit> nearest = new ArrayList<>();
        index.castRay(origin, direction, length, layers, (handle, distance) -> !nearest.add(new Hit(handle, distance)));
        assertThat(nearest).isEqualTo(all.stream().limit(1).toList());
    }

    private static void checkPairs(BoxIndex index, SortedMap<Integer, Kept> kept, long layers, long others) {
        Set<List<Integer>> expected = new HashSet<>();
        kept.forEach((a, first) -> kept.forEach((b, second) -> {
            if (!a.equals(b)
                    && (first.layers() & layers) != 0
                    && (second.layers() & others) != 0
                    && overlap(first.box(), second.box())
                    && !expected.contains(List.of(b, a))) {
                expected.add(List.of(a, b));
            }
        }));
        List<List<Integer>> found = new ArrayList<>();
        index.forEachPair(layers, others, (a, b) -> found.add(List.of(a, b)));
        assertThat(found).hasSameSizeAs(expected);
        assertThat(Set.copyOf(found)).isEqualTo(expected);
    }

    @Test
    void aSmallMoveIsCheckedAsAFarOneIs() {
        BoxIndex index = new BoxIndex(2);
        int handle = index.insert(new double[] {0, 0, 1, 1}, 1);
        assertThatThrownBy(() -> index.move(handle, new double[] {0.51, 0, 0.5, 1}))
                .hasMessageContaining("is inverted");
        double far = Double.MAX_VALUE;
        index.move(handle, new double[] {-far, -far, far, far});
        assertThatThrownBy(() -> index.move(handle, new double[] {0, 0, Double.POSITIVE_INFINITY, 1}))
                .hasMessageContaining("is not finite");
        List<Integer> found = new ArrayList<>();
        index.forEachOverlap(new double[] {-far, far, -far, far}, 1, found::add);
        assertThat(found).containsExactly(handle);
    }

    @Test
    void badInputIsNamedAndChangesNothing() {
        BoxIndex index = new BoxIndex(2);
        double[] unit = {0, 0, 1, 1};
        int handle = index.insert(unit, 1);
        index.remove(index.insert(unit, 1));
        Map.<String, ThrowingCallable>of(
                        "has a NaN", () -> index.move(handle, new double[] {0, Double.NaN, 1, 1}),
                        "is inverted", () -> index.insert(new double[] {2, 0, 1, 1}, 1),
                        "is not finite", () -> index.insert(new double[] {0, 0, Double.POSITIVE_INFINITY, 1}, 1),
                        "must have 4 numbers", () -> index.forEachOverlap(new double[6], 1, found -> {}),
                        "no box has the handle 1", () -> index.remove(1),
                        "length must be 0 or more",
                                () -> index.castRay(new double[2], new double[2], Double.NaN, 1, (found, at) -> true))
                .forEach((words, call) -> assertThatThrownBy(call)
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContaining(words));
        List<Integer> found = new ArrayList<>();
        index.forEachOverlap(
                new double[] {Double.NEGATIVE_INFINITY, 1, 0, Double.POSITIVE_INFINITY},
                BoxIndex.ALL_LAYERS,
                found::add);
        assertThat(found).containsExactly(handle);
        assertThatThrownBy(() -> index.forEachOverlap(unit, 1, index::remove))
                .isInstanceOf(ConcurrentModificationException.class);
    }

    @Test
    void theManualsExamplePrintsWhatItSays() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        IndexExample.play(new PrintStream(out, true, UTF_8));
        assertThat(out.toString(UTF_8).lines()).containsExactly("1 walks into 0", "the shot hits 1 at 7.5");
    }

    @Test
    void aRayMeetsACornerThatItOnlyTouches() {
        for (int run = 1; run <= 200; run++) {
            BoxIndex index = new BoxIndex(2);
            index.insert(new double[] {run - 1, 1, run, 2}, 1);
            List<Double> hits = new ArrayList<>();
            index.castRay(new double[2], new double[] {run, 1}, 1, 1, (handle, distance) -> hits.add(distance));
            assertThat(hits).containsExactly(1.0);
        }
    }
}
