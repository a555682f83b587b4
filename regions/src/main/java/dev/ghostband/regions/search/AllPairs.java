package dev.ghostband.regions.search;

import dev.ghostband.regions.particle.Particles;
import java.util.Arrays;

/** Tests every pair: the reference for the other searches. */
public final class AllPairs implements PairSearch {
    @Override
    public void find(Columns columns, PairList into) {
        Particles particles = columns.particles();
        double[][] coordinates = new double[columns.dimensions()][];
        Arrays.setAll(coordinates, columns::coordinates);
        for (int i = 0; i < particles.size(); i++) {
            for (int j = i + 1; j < particles.size() + particles.ghosts(); j++) {
                double squared = 0;
                for (double[] x : coordinates) {
                    squared += (x[i] - x[j]) * (x[i] - x[j]);
                }
                if (squared < columns.range() * columns.range()) {
                    into.add(i, j);
                }
            }
        }
    }
}
