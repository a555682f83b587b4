package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.COLUMN;
import static dev.ghostband.physics.granular.ContactBatch.FX;
import static dev.ghostband.physics.granular.ContactBatch.ON_I;
import static dev.ghostband.physics.granular.ContactBatch.ON_J;
import static dev.ghostband.physics.granular.ContactBatch.RI;
import static dev.ghostband.physics.granular.ContactBatch.RJ;
import static dev.ghostband.physics.granular.ContactBatch.TORQUE_X;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import java.util.Arrays;

/**
 * Sums each grain's contact forces and torques in fixed point, so their order does not matter. Sizes may differ too much for one quantum,
 * so each side of a contact is rounded to its own grain's: a power of two that follows from the grain's radius and the stiffness.
 */
final class ContactSums {
    /** The quantum is this many bits below the force at an overlap of about the radius. */
    static final int BITS_BELOW_TYPICAL = 47;

    static final long EXPONENT_BITS = 0x7ffL << 52;

    /** In quanta. A greater force, thousands of times that at an overlap of the radius, ends the run. */
    private static final double LIMIT = 0x1p60;

    /** Of a sphere: the force, and the torque over the radius. */
    static final int WIDTH = 6;

    private final Particles particles;
    private final PackedGrains grains;
    private final Scale scale;
    private final IntList overflowed = new IntList();
    private long[] sums = {};

    /** What a grain's quantum follows from. */
    record Scale(boolean hertz, double stiffness) {
        double quantum(double radius) {
            double typical = stiffness * radius * (hertz ? radius : 1);
            return Double.longBitsToDouble(Double.doubleToRawLongBits(typical) & EXPONENT_BITS)
                    * (1.0 / (1L << BITS_BELOW_TYPICAL));
        }
    }

    ContactSums(Particles particles, PackedGrains grains, ContactLaws laws) {
        this.particles = particles;
        this.grains = grains;
        scale = new Scale(laws.get(0).hertz(), laws.typicalStiffness());
    }

    Scale scale() {
        return scale;
    }

    /** Ghosts and walls have sums too, which nothing reads. */
    void afterRebuild() {
        sums = Capacity.atLeast(sums, WIDTH * (grains.wall() + 1L));
        Arrays.fill(sums, 0);
    }

    /** Rounds the batch's forces and torques into its quanta. The scalar twin of {@link VectorContacts#roundByVectors}, with a wider range. */
    void round(ContactSlots slots, ContactBatch batch, int torqueOnJ) {
        for (int k = 0; k < batch.size; k++) {
            round(batch, k, ON_I, 1, TORQUE_X, scale.quantum(batch.values[RI + k]), slots.first()[batch.from + k]);
            round(batch, k, ON_J, -1, torqueOnJ, scale.quantum(batch.values[RJ + k]), slots.second()[batch.from + k]);
        }
    }

    private void round(ContactBatch batch, int k, int side, double sign, int torque, double quantum, int row) {
        for (int axis = 0; axis < 3; axis++) {
            double force = Math.rint(sign * batch.values[FX + axis * COLUMN + k] / quantum);
            double moment = Math.rint(batch.values[torque + axis * COLUMN + k] / quantum);
            if (!(Math.abs(force) + Math.abs(moment) < LIMIT)) {
                overflowed.add(row);
            }
            batch.quanta[side + axis * COLUMN + k] = (long) force;
            batch.quanta[side + (3 + axis) * COLUMN + k] = (long) moment;
        }
    }

    void add(ContactSlots slots, ContactBatch batch) {
        add(slots.first(), batch, ON_I);
        add(slots.second(), batch, ON_J);
    }

    private void add(int[] rows, ContactBatch batch, int side) {
        long[] into = sums;
        long[] quanta = batch.quanta;
        for (int k = 0, from = batch.from, size = batch.size; k < size; k++) {
            int at = WIDTH * rows[from + k];
            into[at + 5] += quanta[side + 5 * COLUMN + k];
            into[at] += quanta[side + k];
            into[at + 1] += quanta[side + COLUMN + k];
            into[at + 2] += quanta[side + 2 * COLUMN + k];
            into[at + 3] += quanta[side + 3 * COLUMN + k];
            into[at + 4] += quanta[side + 4 * COLUMN + k];
        }
    }

    /** Adds each owned grain's sums to its force and torque, and clears them. */
    void finish() {
        grains.spheres().addLoads(sums, scale);
        Arrays.fill(sums, 0, WIDTH * grains.owned(), 0);
        for (int k = 0; k < overflowed.size(); k++) {
            if (overflowed.get(k) < grains.owned()) {
                particles.set(Field.FORCE.get(0), grains.spheres().row(overflowed.get(k)), Double.NaN);
            }
        }
        overflowed.clear();
    }
}
