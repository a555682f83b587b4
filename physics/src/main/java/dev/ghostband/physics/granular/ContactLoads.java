package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.FX;
import static dev.ghostband.physics.granular.ContactBatch.FY;
import static dev.ghostband.physics.granular.ContactBatch.FZ;
import static dev.ghostband.physics.granular.ContactBatch.NORMAL;
import static dev.ghostband.physics.granular.ContactBatch.TORQUE_X;
import static dev.ghostband.physics.granular.ContactBatch.TORQUE_Y;
import static dev.ghostband.physics.granular.ContactBatch.TORQUE_Z;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import java.util.Arrays;

/** What each touching contact bears, by its slot in {@link ActiveContacts}, and each grain's sum of its own. */
final class ContactLoads {
    /** A load is the force on the first grain, the torque on either over its radius, and the normal force. */
    static final int LENGTH_OF_LOAD = 8;

    private static final int TORQUE = 3;
    private static final int NORMAL_FORCE = 6;

    /** Puts loads on cache lines. */
    static final int FIRST = Capacity.DOUBLES_TO_CACHE_LINE;

    private static final int ROWS_AT_ONCE = 64;

    /** What a load is multiplied by: for a contact's first grain, and then for its second. */
    private static final double[] CONTACT_SIGNS = {1, 1, 1, 1, 1, 1, 0, 0, -1, -1, -1, 1, 1, 1, 0, 0};

    private final Particles particles;
    private final int dimensions;
    private final boolean vectors;
    private final double[] sums = new double[ROWS_AT_ONCE * LENGTH_OF_LOAD];
    private double[] loads = new double[FIRST + LENGTH_OF_LOAD];

    /** Torques against rolling lie where a load has its force, as they too change sign between the two grains. */
    private double[] rolls = loads.clone();

    ContactLoads(Particles particles, int dimensions, Kernels kernels) {
        this.particles = particles;
        this.dimensions = dimensions;
        vectors = kernels == Kernels.VECTOR && kernels.lanes() <= LENGTH_OF_LOAD;
    }

    private static int at(int slot) {
        return FIRST + slot * LENGTH_OF_LOAD;
    }

    private static double[] withRoom(double[] values, int slots) {
        long length = Capacity.maskable(FIRST + (long) slots * LENGTH_OF_LOAD);
        return values.length >= length ? values : Arrays.copyOf(values, Capacity.grown(length + length / 8));
    }

    /** Keeps the batch's results in the slots from {@code first}. */
    void keep(ContactBatch batch, int first) {
        loads = withRoom(loads, first + batch.size);
        double[] b = batch.values;
        double[] into = loads;
        for (int k = 0, size = batch.size; k < size; k++) {
            int at = at(first + k);
            into[at + NORMAL_FORCE] = b[NORMAL + k];
            into[at] = b[FX + k];
            into[at + 1] = b[FY + k];
            into[at + 2] = b[FZ + k];
            into[at + TORQUE] = b[TORQUE_X + k];
            into[at + TORQUE + 1] = b[TORQUE_Y + k];
            into[at + TORQUE + 2] = b[TORQUE_Z + k];
        }
    }

    void keepRoll(int slot, double x, double y, double z) {
        rolls = withRoom(rolls, slot + 1);
        rolls[at(slot)] = x;
        rolls[at(slot) + 1] = y;
        rolls[at(slot) + 2] = z;
    }

    /** On the contact's first grain. */
    double force(int slot, int axis) {
        return loads[at(slot) + axis];
    }

    double normalForce(int slot) {
        return loads[at(slot) + NORMAL_FORCE];
    }

    /** Adds each owned grain's sum to its force and torque. */
    void deliver(ContactList contacts, int[] slots, boolean rolling) {
        double[] radius = particles.array(Field.RADIUS);
        for (int from = 0; from < particles.size(); from += ROWS_AT_ONCE) {
            int to = Math.min(particles.size(), from + ROWS_AT_ONCE);
            sum(loads, contacts, slots, from, to);
            for (int axis = 0; axis < dimensions; axis++) {
                addForces(particles.array(Field.FORCE.get(axis)), axis, from, to);
            }
            for (int axis = Granular.firstSpinAxis(dimensions); axis < 3; axis++) {
                addTorques(particles.array(Granular.TORQUE.get(axis)), radius, axis, from, to);
            }
            if (rolling) {
                addRolls(contacts, slots, from, to);
            }
        }
    }

    private void addForces(double[] force, int axis, int from, int to) {
        for (int row = from; row < to; row++) {
            force[row] += sums[(row - from) * LENGTH_OF_LOAD + axis];
        }
    }

    private void addTorques(double[] torque, double[] radius, int axis, int from, int to) {
        for (int row = from; row < to; row++) {
            torque[row] += radius[row] * sums[(row - from) * LENGTH_OF_LOAD + TORQUE + axis];
        }
    }

    private void addRolls(ContactList contacts, int[] slots, int from, int to) {
        sum(rolls, contacts, slots, from, to);
        for (int axis = Granular.firstSpinAxis(dimensions); axis < 3; axis++) {
            double[] torque = particles.array(Granular.TORQUE.get(axis));
            for (int row = from; row < to; row++) {
                torque[row] += sums[(row - from) * LENGTH_OF_LOAD + axis];
            }
        }
    }

    private void sum(double[] values, ContactList contacts, int[] slots, int from, int to) {
        if (vectors) {
            VectorContacts.sumByVectors(
                    values, CONTACT_SIGNS, contacts.starts(), contacts.entries(), slots, from, to, sums);
            return;
        }
        Arrays.fill(sums, 0);
        for (int row = from; row < to; row++) {
            for (int place = contacts.starts()[row]; place < contacts.starts()[row + 1]; place++) {
                int entry = contacts.entries()[place];
                for (int part = 0; slots[entry >> 1] != 0 && part < NORMAL_FORCE; part++) {
                    sums[(row - from) * LENGTH_OF_LOAD + part] +=
                            values[at(slots[entry >> 1]) + part] * CONTACT_SIGNS[(entry & 1) * LENGTH_OF_LOAD + part];
                }
            }
        }
    }
}
