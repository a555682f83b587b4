package dev.ghostband.bench;

import dev.ghostband.regions.api.BoxIndex;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyn4j.collision.CollisionPair;
import org.dyn4j.collision.broadphase.AABBProducer;
import org.dyn4j.collision.broadphase.DynamicAABBTree;
import org.dyn4j.collision.broadphase.StaticValueAABBExpansionMethod;
import org.dyn4j.geometry.AABB;
import org.dyn4j.geometry.Ray;
import org.dyn4j.geometry.Vector2;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each operation of a kept index on moving squares, beside dyn4j's tree. The script bench/index.py chooses the parameters. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class IndexBenchmark {
    private static final int QUERIES = 4096;
    private static final double QUERY_SIDE = 5;
    private static final double RAY_LENGTH = 50;

    /** {@code ghostband} or {@code dyn4j}. */
    @Param("ghostband")
    public String library;

    /** One of those in {@link #work}. */
    @Param("move")
    public String operation;

    @Param("65536")
    public int count;

    private BoxScene scene;
    private Index index;
    private double[] probes;

    /** Boxes are known by their place in the scene. Queries count exact hits, so both libraries give the same answers. */
    private interface Index {
        void insert(int box);

        void move(int box);

        void remove(int box);

        long overlaps(double[] corners);
        /** The count of the hits, or if only the nearest is wanted, its distance. */
        double cast(double[] origin, double[] direction, boolean nearest);

        long pairs();
    }

    @Setup
    public void prepare() {
        scene = new BoxScene("uniform", 2, count, true, true);
        double side = Arrays.stream(scene.corners).max().orElseThrow();
        probes = new Random(2).doubles(3 * QUERIES, 0, side).toArray();
        fill();
        System.out.println("answers: "
                + List.of(overlaps(), Math.round(rays(false)), Math.round(100 * rays(true)), index.pairs()));
    }

    private void fill() {
        index = library.equals("dyn4j") ? new Theirs(scene) : new Ours(scene);
        IntStream.range(0, count).forEach(index::insert);
    }

    @Setup(Level.Invocation)
    public void nextFrame() {
        switch (operation) {
            case "remove" -> fill();
            case "move", "frame" -> scene.advance();
            case "travel" -> scene.advance(10, 100);
            case "jump" -> scene.shuffle();
            default -> {}
        }
    }

    /** Does the operation once for each box, or {@link #QUERIES} times. */
    @Benchmark
    public double work() {
        switch (operation) {
            case "insert" -> fill();
            case "remove" -> IntStream.range(0, count).forEach(index::remove);
            case "move", "travel", "jump", "frame" -> IntStream.range(0, count).forEach(index::move);
            default -> {}
        }
        return switch (operation) {
            case "box" -> (double) overlaps();
            case "ray", "nearest" -> rays(operation.equals("nearest"));
            case "frame" -> (double) index.pairs();
            default -> 0;
        };
    }

    private long overlaps() {
        long hits = 0;
        for (int at = 0; at < probes.length; at += 3) {
            hits += index.overlaps(
                    new double[] {probes[at], probes[at + 1], probes[at] + QUERY_SIDE, probes[at + 1] + QUERY_SIDE});
        }
        return hits;
    }

    private double rays(boolean nearest) {
        double sum = 0;
        for (int at = 0; at < probes.length; at += 3) {
            sum += index.cast(
                    new double[] {probes[at], probes[at + 1]},
                    new double[] {Math.cos(probes[at + 2]), Math.sin(probes[at + 2])},
                    nearest);
        }
        return sum;
    }

    private static final class Ours implements Index {
        private final BoxScene scene;
        private final BoxIndex index = new BoxIndex(2);
        private final double[] corners = new double[4];
        private long hits;
        private double distance;

        Ours(BoxScene scene) {
            this.scene = scene;
        }

        private double[] cornersOf(int box) {
            corners[0] = scene.corners[4 * box];
            corners[1] = scene.corners[4 * box + 1];
            corners[2] = scene.corners[4 * box + 2];
            corners[3] = scene.corners[4 * box + 3];
            return corners;
        }

        @Override
        public void insert(int box) {
            index.insert(cornersOf(box), 1);
        }

        @Override
        public void move(int box) {
            index.move(box, cornersOf(box));
        }

        @Override
        public void remove(int box) {
            index.remove(box);
        }

        @Override
        public long overlaps(double[] query) {
            hits = 0;
            index.forEachOverlap(query, 1, box -> hits++);
            return hits;
        }

        @Override
        public double cast(double[] origin, double[] direction, boolean nearest) {
            hits = 0;
            distance = RAY_LENGTH;
            index.castRay(origin, direction, RAY_LENGTH, 1, (box, at) -> {
                hits++;
                distance = at;
                return !nearest;
            });
            return nearest ? distance : (double) hits;
        }

        @Override
        public long pairs() {
            hits = 0;
            index.forEachPair(1, 1, (a, b) -> hits++);
            return hits;
        }
    }

    /** With the margin of 0.2 that dyn4j's own worlds give it. */
    private static final class Theirs implements Index, AABBProducer<Integer> {
        private final BoxScene scene;
        private final DynamicAABBTree<Integer> tree;
        private final Integer[] bodies;
        private final AABB first = new AABB(0, 0, 0, 0);
        private final AABB second = new AABB(0, 0, 0, 0);

        Theirs(BoxScene scene) {
            this.scene = scene;
            bodies = IntStream.range(0, scene.count).boxed().toArray(Integer[]::new);
            tree = new DynamicAABBTree<>((a, b) -> !a.equals(b), this, new StaticValueAABBExpansionMethod<>(0.2));
            tree.setUpdateTrackingEnabled(false);
        }

        @Override
        public AABB compute(Integer box) {
            return new AABB(
                    scene.corners[4 * box],
                    scene.corners[4 * box + 1],
                    scene.corners[4 * box + 2],
                    scene.corners[4 * box + 3]);
        }

        @Override
        public void compute(Integer box, AABB result) {
            result.set(compute(box));
        }

        @Override
        public void insert(int box) {
            tree.add(bodies[box]);
        }

        @Override
        public void move(int box) {
            tree.update(bodies[box]);
        }

        @Override
        public void remove(int box) {
            tree.remove(bodies[box]);
        }

        @Override
        public long overlaps(double[] corners) {
            AABB query = new AABB(corners[0], corners[1], corners[2], corners[3]);
            long hits = 0;
            for (Iterator<Integer> each = tree.detectIterator(query); each.hasNext(); ) {
                compute(each.next(), first);
                hits += first.overlaps(query) ? 1 : 0;
            }
            return hits;
        }

        /** It gives candidates in no order, so the nearest is known only after the last. */
        @Override
        public double cast(double[] origin, double[] direction, boolean nearest) {
            long hits = 0;
            double least = RAY_LENGTH;
            Ray ray = new Ray(new Vector2(origin[0], origin[1]), new Vector2(direction[0], direction[1]));
            for (Iterator<Integer> each = tree.raycastIterator(ray, RAY_LENGTH); each.hasNext(); ) {
                int box = each.next();
                double near = 0;
                double far = RAY_LENGTH;
                for (int axis = 0; axis < 2; axis++) {
                    double low = (scene.corners[4 * box + axis] - origin[axis]) / direction[axis];
                    double high = (scene.corners[4 * box + 2 + axis] - origin[axis]) / direction[axis];
                    near = Math.max(near, Math.min(low, high));
                    far = Math.min(far, Math.max(low, high));
                }
                hits += near <= far ? 1 : 0;
                least = near <= far ? Math.min(least, near) : least;
            }
            return nearest ? least : (double) hits;
        }

        @Override
        public long pairs() {
            long hits = 0;
            for (Iterator<CollisionPair<Integer>> each = tree.detectIterator(true); each.hasNext(); ) {
                CollisionPair<Integer> pair = each.next();
                compute(pair.getFirst(), first);
                compute(pair.getSecond(), second);
                hits += first.overlaps(second) ? 1 : 0;
            }
            return hits;
        }
    }
}
