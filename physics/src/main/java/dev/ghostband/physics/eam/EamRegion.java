package dev.ghostband.physics.eam;

import dev.ghostband.physics.pair.PairBatch;
import dev.ghostband.physics.pair.PairForces;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.ghost.OwnImages;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.particle.Particles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One region's embedding: each atom's density, summed in quanta so that the order is free, and the energy and its slope there. */
final class EamRegion {
    private final Region region;
    private final Particles particles;
    private final EamTables tables;
    private final EamLaw law;
    private final PairBatch batch;
    private final PairForces forces;
    private @Nullable EamKernel kernel;
    private long[] densities = {};

    EamRegion(Region region, EamTables tables, Kernels kernels) {
        this.region = region;
        this.tables = tables;
        particles = region.particles();
        law = new EamLaw(particles, tables, this::kernel);
        batch = new PairBatch(particles, region.columns().dimensions(), tables.cutoff);
        forces = new PairForces(region, law, kernels);
    }

    /** It is made only for dense matter, which a run without vectors never has. */
    private EamKernel kernel() {
        kernel = kernel != null ? kernel : new EamKernel(tables);
        return kernel;
    }

    /** They are right once the ghosts have their slopes. */
    PairForces forces() {
        return forces;
    }

    void embed() {
        int rows = particles.size() + particles.ghosts();
        densities = Capacity.atLeast(densities, rows);
        if (region.neighbours().isDense()) {
            kernel().sumDensities(region.neighbours().blocks(), densities, rows);
        } else {
            Arrays.fill(densities, 0, rows, 0);
            region.neighbours().shortest().forEachRun(this::addDensities);
        }
        OwnImages images = region.ownImages();
        for (int k = 0; k < images.count(); k++) {
            densities[images.owner(k)] += densities[images.ghost(k)];
        }
        findSlopes(particles.array(EamFeature.EMBEDDING_SLOPE));
    }

    private void addDensities(int[] rows, int from, int to) {
        batch.load(rows, from, to);
        for (int k = 0; k < batch.size(); k++) {
            densities[batch.first(k)] += law.density(batch.second(k), batch.first(k), batch.squaredDistances()[k]);
            densities[batch.second(k)] += law.density(batch.first(k), batch.second(k), batch.squaredDistances()[k]);
        }
    }

    private void findSlopes(double[] slopes) {
        for (int row = 0, size = particles.size(); row < size; row++) {
            slopes[row] = tables.embeddingSlope(law.type(row), (double) densities[row] * tables.densityQuantum);
        }
    }

    void tally(Tally tally) {
        forces.tally(tally);
        ExactSum potential = tally.sum(Tally.POTENTIAL);
        for (int row = 0; row < particles.size(); row++) {
            potential.add(tables.embedding(law.type(row), (double) densities[row] * tables.densityQuantum));
        }
    }
}
