package dev.ghostband.regions.model.granular;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.Dice;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Plane;
import java.util.Arrays;
import java.util.List;

/** The grains that may touch a wall or plane before the next search, by row, with a spring for each. */
final class WallContacts {
    private final Particles particles;
    private final List<Plane> solids;

    /** Stands for a solid in a contact's history; made from its name, which a later stage may keep. */
    private final long[] keys;

    private final IntList rows = new IntList();
    private final IntList solidOf = new IntList();

    /** The force on the solid at the last evaluation, three numbers a contact. */
    private double[] loads = {};

    private final int springWidth;
    private double[] springs = {};

    WallContacts(Particles particles, List<Plane> solids, int springWidth) {
        this.springWidth = springWidth;
        this.particles = particles;
        this.solids = solids;
        keys = solids.stream()
                .mapToLong(solid -> new Dice(0, solid.name()).bits(0, 0))
                .toArray();
    }

    void search(Bodies bodies, double skin) {
        rows.clear();
        solidOf.clear();
        for (int row = 0; row < particles.size(); row++) {
            for (int solid = 0; solid < solids.size() && bodies.isFree(row); solid++) {
                if (bodies.overlap(row, solids.get(solid)) + skin >= 0) {
                    rows.add(row);
                    solidOf.add(solid);
                }
            }
        }
        loads = Capacity.atLeast(loads, 3L * size());
        springs = Capacity.atLeast(springs, (long) springWidth * size());
        Arrays.fill(springs, 0);
    }

    void bear(int k, double x, double y, double z) {
        loads[3 * k] = x;
        loads[3 * k + 1] = y;
        loads[3 * k + 2] = z;
    }

    void tally(Tally tally) {
        List<List<ExactSum>> sums = solids.stream().map(tally::forceOn).toList();
        for (int k = 0; k < size(); k++) {
            for (int axis = 0; axis < 3; axis++) {
                sums.get(solidOf.get(k)).get(axis).add(loads[3 * k + axis]);
            }
        }
    }

    int size() {
        return rows.size();
    }

    int row(int k) {
        return rows.get(k);
    }

    long key(int k) {
        return keys[solidOf.get(k)];
    }

    Plane solid(int k) {
        return solids.get(solidOf.get(k));
    }

    double[] springs() {
        return springs;
    }

    int springAt(int k) {
        return k * springWidth;
    }
}
