package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.COLUMN;
import static dev.ghostband.physics.granular.ContactBatch.NX;
import static dev.ghostband.physics.granular.ContactBatch.OVERLAP;
import static dev.ghostband.physics.granular.ContactBatch.REDUCED_RADIUS;
import static dev.ghostband.physics.granular.ContactBatch.RI;
import static dev.ghostband.physics.granular.ContactBatch.RJ;
import static dev.ghostband.physics.granular.ContactBatch.ROLL_X;
import static dev.ghostband.physics.granular.ContactBatch.WX;

import dev.ghostband.physics.wall.Wall;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;
import java.util.List;

/** A region's grains that are within the skin of a wall, wall after wall. Side i of a contact is the grain. */
final class WallContacts {
    private final PackedGrains grains;
    private final ContactSlots slots;
    private final IntList rows = new IntList();
    private final IntList wallOf = new IntList();
    private List<Wall> walls = List.of();
    private long[] keys = {};

    WallContacts(PackedGrains grains, int springs) {
        this.grains = grains;
        slots = new ContactSlots(springs, 3);
    }

    /** Their results are the force on the grain. */
    ContactSlots slots() {
        return slots;
    }

    List<Wall> walls() {
        return walls;
    }

    Wall wall(int slot) {
        return walls.get(wallOf.get(slot));
    }

    long key(int slot) {
        return keys[wallOf.get(slot)];
    }

    double overlap(int slot) {
        return grains.overlap(slots.first()[slot], wall(slot));
    }

    /** Lists the contacts anew, with no springs. */
    void rebuild(List<? extends Wall> present, int owned, double skin) {
        walls = List.copyOf(present);
        keys = walls.stream().mapToLong(Wall::key).toArray();
        rows.clear();
        wallOf.clear();
        for (int wall = 0; wall < walls.size(); wall++) {
            for (int row = 0; row < owned; row++) {
                if (grains.overlap(row, walls.get(wall)) + skin >= 0 && grains.isFree(row)) {
                    rows.add(row);
                    wallOf.add(wall);
                }
            }
        }
        slots.reset(rows.size());
        System.arraycopy(rows.array(), 0, slots.first(), 0, rows.size());
        Arrays.fill(slots.second(), 0, rows.size(), grains.wall());
    }

    /** The first stage for a gathered batch: the normal and the overlap. A wall is flat, and counts as a side j of the grain's own size. */
    void findGeometry(ContactBatch batch) {
        double[] b = batch.values;
        for (int k = 0; k < batch.size; k++) {
            int slot = batch.from + k;
            Vector3 normal = grains.normal(slots.first()[slot], wall(slot));
            for (int axis = 0; axis < 3; axis++) {
                b[NX + axis * COLUMN + k] = normal.get(axis);
                b[ROLL_X + axis * COLUMN + k] = 2 * b[RI + k] * b[WX + axis * COLUMN + k];
            }
            b[OVERLAP + k] = overlap(slot);
            b[RJ + k] = b[RI + k];
            b[REDUCED_RADIUS + k] = b[RI + k];
        }
    }
}
