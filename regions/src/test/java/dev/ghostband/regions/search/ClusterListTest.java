package dev.ghostband.regions.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.particle.Schema;
import dev.ghostband.regions.space.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ClusterListTest {
    private static final int OWNED = 6000;
    private static final int GHOSTS = 2000;

    @Property(seed = "3", tries = 12)
    void aSweepHasEveryVisitBetweenTheBeginningAndTheEndOfItsClusters(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 3) int dimensions,
            @ForAll @IntRange(min = 3, max = 5) int range,
            @ForAll boolean inFloats) {
        ClusterList list = listOfRandomPoints(new Random(seed), dimensions, range, inFloats);
        List<List<Long>> expected = new ArrayList<>();
        list.forEachVisit((cluster, group, start, mask) ->
                expected.add(List.of((long) cluster, (long) group, (long) start, mask)));

        int[] calls = new int[list.clusters().count()];
        List<List<Long>> swept = new ArrayList<>();
        List<Integer> stretchEnds = new ArrayList<>();
        list.sweep(
                (from, to) -> count(calls, from, to, 0),
                visits -> {
                    visits.forEachVisit((cluster, group, start, mask) -> {
                        swept.add(List.of((long) cluster, (long) group, (long) start, mask));
                        int least = calls[cluster];
                        int most = least;
                        for (long left = mask; left != 0; left &= left - 1) {
                            long entry = list.entries()[start + Long.numberOfTrailingZeros(left)];
                            least = Math.min(least, calls[(int) (entry >>> Integer.SIZE)]);
                            most = Math.max(most, calls[(int) (entry >>> Integer.SIZE)]);
                        }
                        assertThat(List.of(least, most)).isEqualTo(List.of(1, 1));
                    });
                    stretchEnds.add(swept.size());
                },
                (from, to) -> count(calls, from, to, 1));

        assertThat(calls).containsOnly(2);
        assertThat(swept).isEqualTo(expected);
        assertThat(stretchEnds).hasSizeGreaterThan(3);
    }

    private static void count(int[] calls, int from, int to, int before) {
        for (int cluster = from; cluster < to; cluster++) {
            assertThat(calls[cluster]++).isEqualTo(before);
        }
    }

    /** The owned points have a density of 1, and the ghosts lie among and around them. */
    private static ClusterList listOfRandomPoints(Random random, int dimensions, double range, boolean inFloats) {
        double side = Math.pow(OWNED, 1.0 / dimensions);
        Particles particles = new Particles(Schema.BASIC);
        for (int id = 0; id < OWNED; id++) {
            particles.add(id, new double[Schema.BASIC.fields().size()]);
        }
        for (int row = 0; row < OWNED; row++) {
            Vector3.of(axis -> axis < dimensions ? side * random.nextDouble() : 0)
                    .store(particles, Field.POSITION, row);
        }
        Columns columns = new Columns(particles, dimensions, Clusters.SIZE, false);
        columns.sortOwned(range);
        for (int row = particles.addGhosts(GHOSTS, Field.POSITION); row < OWNED + GHOSTS; row++) {
            Vector3.of(axis -> axis < dimensions ? (side + 2 * range) * random.nextDouble() - range : 0)
                    .store(particles, Field.POSITION, row);
        }
        columns.sortGhosts(Field.POSITION);
        ClusterList list =
                new ClusterList(columns, new ClusterCosts(dimensions, range, 1, inFloats), new TravelBound(), null);
        list.search();
        return list;
    }
}
