package dev.ghostband.regions.model.sph;

import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.model.BlowUpException;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.model.verlet.Forces;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.BlockList;
import dev.ghostband.regions.search.PairList;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Vector3;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The forces on one region's particles, and their rates of density. */
final class WaterForces implements Forces {
    private final Region region;
    private final Upkeep upkeep;
    private final Particles particles;
    private final Water water;
    private final List<Plane> solids;
    private final Continuity continuity;
    private final Terms terms;
    private final Samples samples;
    private final WallImages images;
    private final PairList pairs = new PairList();
    private final BitSet imageRows = new BitSet();
    private final IntList obstacleRows = new IntList();
    private @Nullable Dense dense;

    private record Dense(BlockList list, VectorTerms terms) {}

    WaterForces(Region region, Upkeep upkeep, Water water, World world) {
        this.region = region;
        this.upkeep = upkeep;
        this.water = water;
        particles = region.particles();
        solids = world.solids();
        continuity = new Continuity(particles, water, world.timeStep());
        terms = Terms.of(water, world.gravity());
        samples = new Samples(water);
        images = new WallImages(solids, terms.slope());
    }

    @Override
    public void regrouped() {
        images.introduce(region, upkeep);
        imageRows.clear();
        for (int image = 0; image < images.count(); image++) {
            imageRows.set(images.row(image));
        }
        obstacleRows.clear();
        for (int row = 0; row < particles.size(); row++) {
            if (particles.get(Field.FIXED, row) != 0) {
                obstacleRows.add(row);
            }
        }
        int rows = particles.size() + particles.ghosts();
        if (region.columns().isDense()) {
            if (dense == null) {
                dense = new Dense(
                        new BlockList(region.columns(), upkeep.kernels().lanes()), new VectorTerms(terms, samples));
            }
            dense.list().search();
            samples.layOut(dense.list().blocks(), rows);
        } else {
            dense = null;
            region.findPairs(pairs);
            samples.layOut(rows);
        }
    }

    @Override
    public void add(long step) {
        for (int axis = 0; axis < water.dimensions(); axis++) {
            sampleMotion(axis);
        }
        sampleMatter(step);
        images.sample(samples);
        samples.clearSums();
        if (dense != null) {
            dense.terms().add(dense.list(), particles.size());
        } else {
            pairs.forEachRun(this::addPairs);
        }
        for (int axis = 0; axis < water.dimensions(); axis++) {
            collect(samples.forces, axis, terms.forceQuantum(), particles.column(Field.FORCE.get(axis)));
        }
        collect(samples.rates, 0, terms.rateQuantum(), particles.column(Sph.DENSITY_RATE));
        relieveDryObstacles();
    }

    /** An obstacle's pressure is the water's, so a fixed particle that no water acts on has none. */
    private void relieveDryObstacles() {
        double[] density = particles.column(Sph.DENSITY);
        for (int k = 0; k < obstacleRows.size(); k++) {
            int row = obstacleRows.get(k);
            if (samples.hasNoSums(row)) {
                density[row] = water.restDensity();
            }
        }
    }

    private void sampleMotion(int axis) {
        double[] position = particles.column(Field.POSITION.get(axis));
        double[] velocity = particles.column(Field.VELOCITY.get(axis));
        double[] kick = particles.column(Sph.KICK.get(axis));
        int shift = axis * samples.stride;
        for (int row = 0, rows = particles.size() + particles.ghosts(); row < rows; row++) {
            samples.positions[samples.offsets[row] + shift] = position[row];
            samples.velocities[samples.offsets[row] + shift] = velocity[row] + kick[row];
        }
    }

    private void sampleMatter(long step) {
        double[] density = particles.column(Sph.DENSITY);
        double[] rate = particles.column(Sph.DENSITY_RATE);
        int worst = -1;
        for (int row = 0, rows = particles.size() + particles.ghosts();
                row < rows;
                row = imageRows.nextClearBit(row + 1)) {
            boolean fixed = particles.get(Field.FIXED, row) != 0;
            samples.setMatter(
                    row, particles.get(Field.MASS, row), continuity.advance(density[row], rate[row], fixed), fixed);
            if (row < particles.size() && !isSound(row) && (worst < 0 || particles.id(row) < particles.id(worst))) {
                worst = row;
            }
        }
        if (worst >= 0) {
            throw new BlowUpException(
                    step,
                    "particle " + particles.id(worst) + " has over " + Terms.DENSITY_FACTOR
                            + " times more or less than the rest density, or over " + Terms.MAX_MACH
                            + " times the speed of sound",
                    "time.step may be too long, or sph.sound-speed too low");
        }
    }

    private boolean isSound(int row) {
        Vector3 velocity = samples.get(samples.velocities, row);
        double fastest = Terms.MAX_MACH * water.soundSpeed();
        return Terms.allowsDensity(water, samples.densities[row]) && velocity.dot(velocity) <= fastest * fastest;
    }

    private void addPairs(int[] rows, int from, int to) {
        for (int k = from; k < to; k++) {
            terms.add(samples, samples.offsets[rows[2 * k]], samples.offsets[rows[2 * k + 1]]);
        }
    }

    private void collect(long[] sums, int place, double quantum, double[] into) {
        int shift = place * samples.stride;
        for (int row = 0, size = particles.size(); row < size; row++) {
            into[row] = (double) sums[samples.offsets[row] + shift] * quantum;
        }
    }

    /** The load on a wall is what this region's particles put on its images in the last pass. */
    @Override
    public void tally(Tally tally) {
        IdentityHashMap<Plane, List<ExactSum>> loads = new IdentityHashMap<>();
        solids.forEach(solid -> loads.put(solid, tally.forceOn(solid)));
        for (int image = 0; image < images.count(); image++) {
            List<ExactSum> load = Objects.requireNonNull(loads.get(images.plane(image)));
            for (int axis = 0; axis < water.dimensions(); axis++) {
                long quanta = samples.forces[samples.offsets[images.row(image)] + axis * samples.stride];
                // In two halves, as each region has only a part of an image's sum and must not round it.
                load.get(axis).add((double) (quanta >> 32 << 32) * terms.forceQuantum());
                load.get(axis).add((double) (quanta & 0xffffffffL) * terms.forceQuantum());
            }
        }
    }
}
