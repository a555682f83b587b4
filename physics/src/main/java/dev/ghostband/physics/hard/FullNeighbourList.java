package dev.ghostband.physics.hard;

import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.search.PairList;
import java.util.Arrays;

/**
 * A full neighbour list, with each pair under both its spheres: for each sphere and ghost of a region, those that it can
 * collide with before the next rebuild. No ghost lists a ghost.
 */
final class FullNeighbourList {
    private final Region region;
    private final double ordinaryRadius;
    private final PairList pairs = new PairList();
    private int[] starts = {};
    private int[] middles = {};
    private int[] ends = {};
    private int[] rows = {};
    private int most;

    FullNeighbourList(Region region, double ordinaryRadius) {
        this.region = region;
        this.ordinaryRadius = ordinaryRadius;
    }

    /** Finds each pair once, for {@link #index} to file. */
    void search(double skin) {
        region.neighbours().search(pairs);
        prune(skin);
        IntList far = region.neighbours().oversizedPairs().rows();
        double[] fixed = region.particles().array(Field.FIXED);
        for (int k = 0; k < far.size(); k += 2) {
            if (fixed[far.get(k)] * fixed[far.get(k + 1)] == 0) {
                pairs.add(far.get(k), far.get(k + 1));
            }
        }
    }

    /** The search went by the largest radius, and knows nothing of fixed spheres. */
    private void prune(double skin) {
        Particles particles = region.particles();
        double[] radius = particles.array(Field.RADIUS);
        double[] fixed = particles.array(Field.FIXED);
        int[] found = pairs.rows().array();
        int kept = 0;
        for (int k = 0, size = pairs.rows().size(); k < size; k += 2) {
            int a = found[k];
            int b = found[k + 1];
            boolean alike = radius[a] == ordinaryRadius && radius[b] == ordinaryRadius;
            if (fixed[a] * fixed[b] == 0
                    && (b < particles.size() || particles.id(a) != particles.id(b))
                    && (alike || isNear(a, b, radius, skin))) {
                found[kept++] = a;
                found[kept++] = b;
            }
        }
        pairs.rows().resize(kept);
    }

    private boolean isNear(int a, int b, double[] radius, double skin) {
        double range = (radius[a] + radius[b] + skin) * NeighbourList.ROUNDING_MARGIN;
        return radius[a] <= ordinaryRadius && radius[b] <= ordinaryRadius && squaredDistance(a, b) < range * range;
    }

    private double squaredDistance(int a, int b) {
        double squared = 0;
        for (int axis = 0; axis < region.columns().dimensions(); axis++) {
            double[] x = region.particles().array(Field.POSITION.get(axis));
            squared += (x[a] - x[b]) * (x[a] - x[b]);
        }
        return squared;
    }

    /**
     * Files the pairs of the last rebuild under both their rows. A list ends with the pairs that its row answers for. The
     * lists take the place of the pairs, as either is a sixth of the model's memory.
     */
    void index() {
        int count = region.particles().size() + region.particles().ghosts();
        int size = pairs.size();
        rows = pairs.rows().array();
        starts = Capacity.atLeast(starts, count + 1L);
        middles = Capacity.atLeast(middles, count + 1L);
        measureLists(count, size);
        ends = Capacity.atLeast(ends, count);
        System.arraycopy(starts, 0, ends, 0, count);
        groupByFirst(size);
        for (int pair = 0; pair < size; pair++) {
            rows[pair] = rows[2 * pair + 1];
        }
        // From the back, as each run moves up to the end of its row's list.
        for (int row = count - 1, end = size; row >= 0; row--) {
            int from = middles[row];
            starts[row] -= end - from;
            System.arraycopy(rows, from, rows, starts[row], end - from);
            middles[row] = starts[row];
            end = from;
        }
        fileUnderSecond(count);
    }

    /** Puts the free row of each pair first; {@link #starts} get the ends of the lists, and {@link #middles} of the groups. */
    private void measureLists(int count, int size) {
        double[] fixed = region.particles().array(Field.FIXED);
        Arrays.fill(starts, 0, count + 1, 0);
        Arrays.fill(middles, 0, count + 1, 0);
        for (int k = 0; k < 2 * size; k += 2) {
            if (fixed[rows[k]] != 0) {
                swap(k, k + 1);
            }
            middles[rows[k]]++;
            starts[rows[k + 1]]++;
        }
        most = 0;
        for (int row = 0, listed = 0, grouped = 0; row <= count; row++) {
            most = Math.max(most, starts[row] + middles[row]);
            listed += starts[row] + middles[row];
            grouped += middles[row];
            starts[row] = listed;
            middles[row] = grouped;
        }
    }

    /** A counting sort in place, which leaves each group's start in {@link #middles}. */
    private void groupByFirst(int size) {
        for (int pair = 0; pair < size; pair++) {
            while (pair < middles[rows[2 * pair]]) {
                int place = --middles[rows[2 * pair]];
                swap(2 * pair, 2 * place);
                swap(2 * pair + 1, 2 * place + 1);
            }
        }
    }

    private void fileUnderSecond(int count) {
        for (int row = 0; row < count; row++) {
            for (int k = middles[row]; k < ends[row]; k++) {
                rows[--starts[rows[k]]] = row;
            }
        }
    }

    private void swap(int a, int b) {
        int kept = rows[a];
        rows[a] = rows[b];
        rows[b] = kept;
    }

    /** From here on, a row's list holds the pairs that it answers for. Each pair has one such row, which is free. */
    int middle(int row) {
        return middles[row];
    }

    /** Where a row's neighbours start in {@link #rows}; the next row's start is their end. */
    int start(int row) {
        return starts[row];
    }

    int[] rows() {
        return rows;
    }

    /** The length of the longest list. */
    int most() {
        return most;
    }
}
