package dev.ghostband.regions.boxes.column;

import static dev.ghostband.regions.boxes.column.Column.HIGH;
import static dev.ghostband.regions.boxes.column.Column.LOW;
import static dev.ghostband.regions.boxes.column.Column.STARTS;
import static jdk.incubator.vector.IntVector.broadcast;
import static jdk.incubator.vector.IntVector.fromArray;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The vector twin of {@code Sweeper.test}. It uses sign bits and no masks, which JDK 17 is slow to turn into numbers. */
final class VectorSweep {
    private static final VectorSpecies<Integer> INTS =
            IntVector.SPECIES_PREFERRED.length() > 16 ? IntVector.SPECIES_512 : IntVector.SPECIES_PREFERRED;
    private static final int COUNT = INTS.length();
    private static final int[] LANE_BITS =
            IntStream.range(0, COUNT).map(lane -> 1 << lane).toArray();

    private VectorSweep() {}

    static int testByVectors(int[][] fields, int from, int to, int[] firstCandidates, int[] hits) {
        int[] lowU = fields[0];
        int[] highU = fields[1];
        int[] lowV = fields[2];
        int[] highV = fields[3];
        int[] low = fields[LOW];
        int[] high = fields[HIGH];
        int[] starts = fields[STARTS];
        IntVector laneBits = fromArray(INTS, LANE_BITS, 0);
        int length = 0;
        for (int a = from; a < to; a++) {
            int b = firstCandidates[a - from];
            do {
                IntVector apart = broadcast(INTS, high[a])
                        .sub(fromArray(INTS, low, b))
                        .or(broadcast(INTS, highU[a]).sub(fromArray(INTS, lowU, b)))
                        .or(fromArray(INTS, highU, b).sub(broadcast(INTS, lowU[a])))
                        .or(broadcast(INTS, highV[a]).sub(fromArray(INTS, lowV, b)))
                        .or(fromArray(INTS, highV, b).sub(broadcast(INTS, lowV[a])))
                        .or(fromArray(INTS, starts, b)
                                .or(broadcast(INTS, starts[a]))
                                .sub(broadcast(INTS, 3)));
                int bits =
                        apart.lanewise(VectorOperators.ASHR, 31).and(laneBits).reduceLanes(VectorOperators.OR)
                                ^ ((1 << COUNT) - 1);
                hits[length] = a;
                hits[length + 1] = b;
                hits[length + 2] = bits;
                length += 3 & (-bits >> 31);
                b += COUNT;
            } while (low[b - 1] <= high[a]);
        }
        return length;
    }
}
