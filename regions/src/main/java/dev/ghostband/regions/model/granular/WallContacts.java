package dev.ghostband.regions.model.granular;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.Dice;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Plane;
import java.util.List;

/** The grains that may touch a wall or plane before the next search, by row. Their springs follow the pairs'. */
final class WallContacts {
    private final Particles particles;
    private final List<Plane> solids;

    /** Stands for a solid in a contact's history; made from its name, which a later stage may keep. */
    private final long[] keys;

    private final IntList rows = new IntList();
    private final IntList solidOf = new IntList();

    /** The force on the solid at the last evaluation, three numbers a contact. */
    private double[] loads = {};

    private int firstContact;

    WallContacts(Particles particles, List<Plane> solids) {
        this.particles = particles;
        this.solids = solids;
        keys = solids.stream()
                .mapToLong(solid -> new Dice(0, solid.name()).bits(0, 0))
                .toArray();
    }

    void search(Bodies bodies, double skin, int firstFreeContact) {
        firstContact = firstFreeContact;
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
    }

    /** Fills the batch with those that touch, from {@code from} on; returns the first that it did not test. */
    int findTouching(Bodies bodies, int from, ContactBatch batch) {
        batch.size = 0;
        int k = from;
        for (; k < size() && batch.size < ContactBatch.LENGTH; k++) {
            bear(contact(k), 0, 0, 0);
            batch.contacts[batch.size] = contact(k);
            batch.first[batch.size] = rows.get(k);
            batch.second[batch.size] = bodies.wall();
            batch.size += bodies.overlap(rows.get(k), solids.get(solidOf.get(k))) > 0 ? 1 : 0;
        }
        return k;
    }

    Plane solidOfContact(int contact) {
        return solids.get(solidOf.get(contact - firstContact));
    }

    void bear(int contact, double x, double y, double z) {
        int at = 3 * (contact - firstContact);
        loads[at] = x;
        loads[at + 1] = y;
        loads[at + 2] = z;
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

    int contact(int k) {
        return firstContact + k;
    }
}
