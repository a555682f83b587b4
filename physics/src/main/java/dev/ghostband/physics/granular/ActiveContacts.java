package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.COLUMN;
import static dev.ghostband.physics.granular.ContactBatch.SX;
import static dev.ghostband.physics.granular.ContactBatch.SY;
import static dev.ghostband.physics.granular.ContactBatch.SZ;

import dev.ghostband.regions.math.Capacity;
import java.util.Arrays;

/**
 * What an evaluation found: a numbered slot for each contact that touched, with its springs.
 * Slot 0 is all zeros and serves every other contact, so nothing has to be cleared when two grains part.
 */
final class ActiveContacts {

    /** By component, then by slot: the sliding spring, and the rolling one if there is one. */
    final double[][] springs;

    /** By contact. */
    int[] slots = {};

    private int count;

    ActiveContacts(int springWidth) {
        springs = new double[springWidth][1];
    }

    void clear(int contacts) {
        slots = Capacity.atLeast(slots, contacts);
        Arrays.fill(slots, 0, contacts, 0);
        count = 1;
    }

    /** Makes room for so many slots, and returns the first. */
    int claim(int more) {
        int first = count;
        count += more;
        for (int component = 0; count > springs[springs.length - 1].length && component < springs.length; component++) {
            springs[component] = Arrays.copyOf(springs[component], Capacity.grown(count));
        }
        return first;
    }

    /** Copies the sliding springs that the batch's contacts had here into it. */
    void recall(ContactBatch batch) {
        double[] b = batch.values;
        double[] x = springs[0];
        double[] y = springs[1];
        double[] z = springs[2];
        for (int k = 0, size = batch.size; k < size; k++) {
            int slot = slots[batch.contacts[k]];
            b[SX + k] = x[slot];
            b[SY + k] = y[slot];
            b[SZ + k] = z[slot];
        }
    }

    /** Gives the batch's contacts the slots from {@code first}, and keeps their sliding springs. */
    void keep(ContactBatch batch, int first) {
        for (int axis = 0; axis < 3; axis++) {
            System.arraycopy(batch.values, SX + axis * COLUMN, springs[axis], first, batch.size);
        }
        for (int k = 0, size = batch.size; k < size; k++) {
            slots[batch.contacts[k]] = first + k;
        }
    }
}
