package dev.ghostband.regions.boxes.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveTest {
    @ParameterizedTest
    @CsvSource({"1, 4", "2, 4", "3, 3"})
    void theHilbertCurveVisitsEveryCellByStepsOfOne(int dimensions, int bits) {
        int[][] path = new int[1 << (bits * dimensions)][];
        for (int place = 0; place < path.length; place++) {
            int packed = place;
            int[] cell = IntStream.range(0, dimensions)
                    .map(axis -> (packed >> (bits * axis)) & ((1 << bits) - 1))
                    .toArray();
            path[Curve.HILBERT.index(cell, bits)] = cell;
        }
        for (int step = 1; step < path.length; step++) {
            int[] from = path[step - 1];
            int[] to = path[step];
            assertThat(IntStream.range(0, dimensions)
                            .map(axis -> Math.abs(to[axis] - from[axis]))
                            .sum())
                    .isEqualTo(1);
        }
    }

    @Test
    void theMortonCurveInterleavesBits() {
        assertThat(Curve.MORTON.index(new int[] {0b101, 0b011}, 3)).isEqualTo(0b01_10_11);
    }
}
