package dev.ghostband.regions.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.particle.Schema;
import dev.ghostband.regions.space.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ClusterListTest {
    private static final int OWNED = 6000;
    private static final int GHOSTS = 2000;
    private static final int FREE = -1;

    @Property(seed = "3", tries = 12)
    void aSweepHasEveryVisitWhileItsClustersHoldTheirSlots(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 3) int dimensions,
            @ForAll @IntRange(min = 3, max = 5) int range,
            @ForAll boolean inFloats) {
        ClusterList list = listOfRandomPoints(new Random(seed), dimensions, range, inFloats);
        List<List<Long>> expected = new ArrayList<>();
        list.forEachVisit((cluster, group, start, mask) ->
                expected.add(List.of((long) cluster, (long) group, (long) start, mask)));

        int[] holders = new int[list.slots()];
        Arrays.fill(holders, FREE);
        List<Integer> closed = new ArrayList<>();
        List<List<Long>> swept = new ArrayList<>();
        list.sweep(
                (from, to, slot) -> {
                    assertThat(Arrays.copyOfRange(holders, slot, slot + to - from))
                            .containsOnly(FREE);
                    IntStream.range(from, to).forEach(cluster -> holders[slot + cluster - from] = cluster);
                },
                visits -> visits.forEachVisit((cluster, group, start, mask) -> {
                    swept.add(List.of((long) cluster, (long) group, (long) start, mask));
                    assertThat(holders[list.slotOf(cluster)]).isEqualTo(cluster);
                    assertThat(IntStream.range(0, ClusterList.TILE)
                                    .filter(bit -> (mask >>> bit & 1) != 0)
                                    .mapToLong(bit -> list.entries()[start + bit])
                                    .allMatch(entry -> holders[(int) (entry >>> ClusterList.SLOT_SHIFT)]
                                            == ClusterList.clusterOf(entry)))
                            .isTrue();
                }),
                (from, to, slot) -> {
                    for (int cluster = from; cluster < to; cluster++) {
                        assertThat(holders[slot + cluster - from]).isEqualTo(cluster);
                        holders[slot + cluster - from] = FREE;
                        closed.add(cluster);
                    }
                });

        assertThat(swept).isEqualTo(expected);
        assertThat(closed.stream().sorted().toList())
                .isEqualTo(IntStream.range(0, list.clusters().count()).boxed().toList());
        assertThat(list.slots()).isLessThan(list.clusters().count());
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
