package dev.ghostband.bench;

import dev.ghostband.config.Catalogue;
import dev.ghostband.config.Entry;
import dev.ghostband.config.Settings;
import dev.ghostband.engine.scenario.Searches;
import dev.ghostband.regions.boxes.BoxSearch;
import dev.ghostband.regions.boxes.Boxes;
import dev.ghostband.regions.boxes.PairBuffer;
import dev.ghostband.regions.boxes.Workers;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyn4j.collision.broadphase.AABBProducer;
import org.dyn4j.collision.broadphase.DynamicAABBTree;
import org.dyn4j.collision.broadphase.NullAABBExpansionMethod;
import org.dyn4j.geometry.AABB;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One frame of one search. The script bench/boxes.py chooses the parameters. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class BoxBenchmark {
    /** A search's name, with {@code :} and an order if it has one; or {@code dyn4j}. */
    @Param("sweep")
    public String search;

    /** The shape, {@code equal} or {@code mixed}, and {@code still} or {@code moving}, joined by hyphens. */
    @Param("uniform-equal-moving")
    public String scene;

    @Param("3")
    public int dimensions;

    @Param("65536")
    public int count;

    @Param("1")
    public int threads;

    private BoxScene boxes;
    private LongSupplier frame;

    @Setup
    public void prepare() {
        boxes = new BoxScene(
                scene.split("-", -1)[0], dimensions, count, scene.contains("mixed"), scene.contains("moving"));
        frame = search.equals("dyn4j") ? dyn4j() : ghostband();
        // The first frame of a method that keeps its order is not one like the others.
        System.out.println("pairs: " + frame.getAsLong());
    }

    @Setup(Level.Invocation)
    public void move() {
        boxes.advance();
    }

    @Benchmark
    public long findPairs() {
        return frame.getAsLong();
    }

    private LongSupplier ghostband() {
        String[] words = (search + ":hilbert").split(":", -1);
        Catalogue keys = new Catalogue(List.of(new Catalogue.Section("", List.of(Searches.SEARCH, Searches.ORDER))));
        BoxSearch method = Searches.ofBoxes(Settings.parse(
                keys,
                List.of(List.of(
                        Entry.ofArgument("search=" + words[0]), Entry.ofArgument("search.order=" + words[1])))));
        Workers workers = new Workers(ForkJoinPool.commonPool(), threads);
        List<PairBuffer> buffers =
                Stream.generate(PairBuffer::new).limit(threads).toList();
        Boxes view = new Boxes(dimensions).of(boxes.corners, count);
        return () -> {
            buffers.forEach(PairBuffer::clear);
            method.find(view, workers, buffers);
            return PairBuffer.total(buffers);
        };
    }

    /** dyn4j's default broad phase, with exact boxes so that it finds the same pairs. */
    private LongSupplier dyn4j() {
        AABBProducer<Integer> producer = new AABBProducer<>() {
            @Override
            public AABB compute(Integer box) {
                return new AABB(
                        boxes.corners[4 * box],
                        boxes.corners[4 * box + 1],
                        boxes.corners[4 * box + 2],
                        boxes.corners[4 * box + 3]);
            }

            @Override
            public void compute(Integer box, AABB result) {
                result.set(compute(box));
            }
        };
        DynamicAABBTree<Integer> tree =
                new DynamicAABBTree<>((a, b) -> !a.equals(b), producer, new NullAABBExpansionMethod<>(), count);
        IntStream.range(0, count).forEach(tree::add);
        return () -> {
            tree.update();
            tree.clearUpdates();
            long pairs = 0;
            for (Iterator<?> each = tree.detectIterator(true); each.hasNext(); each.next()) {
                pairs++;
            }
            return pairs;
        };
    }
}
