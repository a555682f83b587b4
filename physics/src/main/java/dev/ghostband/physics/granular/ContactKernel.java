package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.COLUMN;
import static dev.ghostband.physics.granular.ContactBatch.FX;
import static dev.ghostband.physics.granular.ContactBatch.LENGTH;
import static dev.ghostband.physics.granular.ContactBatch.NORMAL;
import static dev.ghostband.physics.granular.ContactBatch.ON_I;
import static dev.ghostband.physics.granular.ContactBatch.ON_J;
import static dev.ghostband.physics.granular.ContactBatch.RI;
import static dev.ghostband.physics.granular.ContactBatch.RJ;
import static dev.ghostband.physics.granular.ContactBatch.TORQUE_ON_J;
import static dev.ghostband.physics.granular.ContactBatch.TORQUE_X;

import dev.ghostband.regions.math.Kernels;

/** Takes a list of contacts through the stages of the law, a batch at a time, from the grains' motion to their sums. */
final class ContactKernel {
    private final ContactBatch batch = new ContactBatch();
    private final ContactLaw law;
    private final PackedGrains grains;
    private final ContactSums sums;
    private final boolean vectors;
    private final boolean rolling;

    ContactKernel(ContactLaw law, PackedGrains grains, ContactSums sums, Kernels kernels) {
        this.law = law;
        this.grains = grains;
        this.sums = sums;
        vectors = kernels == Kernels.VECTOR;
        rolling = law.rollingFriction() > 0;
    }

    /** {@code elapsed} is the time since the springs were last advanced. */
    void addPairs(ContactSlots slots, double elapsed) {
        for (int from = 0; from < slots.size(); from += LENGTH) {
            gather(slots, from);
            if (vectors) {
                VectorContacts.geometryByVectors(batch.values, batch.size);
            }
            for (int k = 0; !vectors && k < batch.size; k++) {
                ScalarContacts.geometry(batch.values, k);
            }
            applyLaw(slots, elapsed);
            slots.keep(batch, NORMAL, 0);
            for (int place = 1; place < slots.results(); place++) {
                slots.keep(batch, FX + (place - 1) * COLUMN, place);
            }
        }
    }

    void addWalls(WallContacts contacts, double elapsed) {
        ContactSlots slots = contacts.slots();
        for (int from = 0; from < slots.size(); from += LENGTH) {
            gather(slots, from);
            contacts.findGeometry(batch);
            applyLaw(slots, elapsed);
            for (int axis = 0; axis < 3; axis++) {
                slots.keep(batch, FX + axis * COLUMN, axis);
            }
        }
    }

    private void gather(ContactSlots slots, int from) {
        batch.from = from;
        batch.size = Math.min(LENGTH, slots.size() - from);
        grains.gather(slots, batch);
        if (rolling) {
            grains.gatherRolling(slots, batch);
        }
    }

    private void applyLaw(ContactSlots slots, double elapsed) {
        int torqueOnJ = rolling ? TORQUE_ON_J : TORQUE_X;
        if (vectors) {
            applyVectorLaw(slots.values(), slots.at(batch.from), elapsed);
        } else {
            applyScalarLaw(slots.values(), slots.at(batch.from), elapsed);
        }
        boolean rounded = vectors
                && VectorContacts.roundByVectors(batch.values, batch.size, law, RI, 1, TORQUE_X, batch.quanta, ON_I)
                && VectorContacts.roundByVectors(batch.values, batch.size, law, RJ, -1, torqueOnJ, batch.quanta, ON_J);
        if (!rounded) {
            sums.round(slots, batch, torqueOnJ);
        }
        sums.add(slots, batch);
    }

    private void applyVectorLaw(double[] springs, int at, double elapsed) {
        VectorContacts.normalForceByVectors(batch.values, batch.size, law);
        VectorContacts.tangentialForceByVectors(batch.values, batch.size, springs, at, elapsed, law.friction());
        if (rolling) {
            VectorContacts.rollingTorqueByVectors(
                    batch.values,
                    batch.size,
                    springs,
                    at + ContactSlots.ROLLING_SPRING,
                    elapsed,
                    law.rollingFriction());
        }
    }

    private void applyScalarLaw(double[] springs, int at, double elapsed) {
        for (int k = 0; k < batch.size; k++) {
            ScalarContacts.normalForce(batch.values, k, law);
            ScalarContacts.tangentialForce(batch.values, k, springs, at + k, elapsed, law.friction());
            if (rolling) {
                ScalarContacts.rollingTorque(
                        batch.values, k, springs, at + ContactSlots.ROLLING_SPRING + k, elapsed, law.rollingFriction());
            }
        }
    }
}
