package dev.ghostband.regions.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Boundary;
import dev.ghostband.regions.space.Box;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TilingTest {
    @Property(seed = "1", tries = 300)
    void everyRankGetsARectangle(
            @ForAll @IntRange(min = 1, max = 12) int alongX,
            @ForAll @IntRange(min = 1, max = 12) int alongY,
            @ForAll @IntRange(max = 143) int choice) {
        int ranks = 1 + choice % (alongX * alongY);
        Tiling tiling = new Tiling(grid(alongX, alongY), ranks);
        for (int rank = 0; rank < ranks; rank++) {
            int[] regions = tiling.regionsOf(rank);
            IntSummaryStatistics xs =
                    Arrays.stream(regions).map(region -> region % alongX).summaryStatistics();
            IntSummaryStatistics ys =
                    Arrays.stream(regions).map(region -> region / alongX).summaryStatistics();
            assertThat(regions).isNotEmpty().hasSize((xs.getMax() - xs.getMin() + 1) * (ys.getMax() - ys.getMin() + 1));
        }
    }

    @Test
    void aGridThatDividesIsSharedEqually() {
        Tiling tiling = new Tiling(grid(12, 10), 15);
        assertThat(IntStream.range(0, 15).map(rank -> tiling.regionsOf(rank).length))
                .containsOnly(8);
    }

    private static Grid grid(int alongX, int alongY) {
        Axis axis = Axis.of(0, 1, Boundary.PERIODIC);
        return Grid.even(new Box(List.of(axis, axis)), alongX, alongY);
    }
}
