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
import java.util.Set;

/** Takes a list of contacts through the stages of the law, a batch at a time, from the grains' motion to their sums. A stage that no law needs is left out. */
final class ContactKernel {
    private final ContactBatch batch = new ContactBatch();
    private final double[] b = batch.values;
    private final ContactLaws laws;
    private final LawColumns constants;
    private final PackedGrains grains;
    private final ContactSums sums;
    private final boolean vectors;
    private final boolean mixed;
    private final boolean cohesive;
    private final boolean rolling;
    private final boolean twisting;
    private final double leastForce;

    ContactKernel(ContactLaws laws, PackedGrains grains, ContactSums sums, Kernels kernels) {
        this.laws = laws;
        this.grains = grains;
        this.sums = sums;
        constants = new LawColumns(laws, batch);
        vectors = kernels == Kernels.VECTOR;
        mixed = Set.copyOf(laws.ofType()).size() > 1;
        cohesive = laws.table().stream().anyMatch(law -> !law.cohesion().equals(Cohesion.NONE));
        twisting = laws.greatest(ContactLaw::twistingFriction) > 0;
        rolling = twisting || laws.greatest(ContactLaw::rollingFriction) > 0;
        leastForce = laws.neverPulls() ? 0 : Double.NEGATIVE_INFINITY;
    }

    /** {@code elapsed} is the time since the springs were last advanced. */
    void addPairs(ContactSlots slots, double elapsed) {
        if (!mixed) {
            constants.fillAll(laws.materialOf(0) * (laws.materials() + 1));
        }
        for (int from = 0; from < slots.size(); from += LENGTH) {
            gather(slots, from);

            if (mixed) {
                grains.gatherLaws(slots, batch);
                constants.fill();
            }
            findGeometry(elapsed);
            applyLaw(slots, elapsed, false);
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
            constants.fill();
            applyLaw(slots, elapsed, true);
            contacts.loadWalls(batch, elapsed);
        }
    }

    private void gather(ContactSlots slots, int from) {
        batch.from = from;
        batch.size = Math.min(LENGTH, slots.size() - from);

        grains.gather(slots, batch, rolling);
    }

    private void findGeometry(double elapsed) {
        if (vectors) {
            VectorContacts.geometryByVectors(b, batch.size);
            if (laws.halfStepNormal()) {
                VectorContacts.turnVelocityByVectors(b, batch.size, elapsed);
            }
        }
        for (int k = 0; !vectors && k < batch.size; k++) {
            ScalarContacts.geometry(b, k);
            if (laws.halfStepNormal()) {
                ScalarContacts.turnVelocity(b, k, elapsed);
            }
        }
    }

    private void applyLaw(ContactSlots slots, double elapsed, boolean withWalls) {
        double[] springs = slots.values();
        int at = slots.at(batch.from);

        if (vectors) {
            VectorContacts.normalForceByVectors(b, batch.size, laws.get(0), leastForce);
        }
        for (int k = 0; !vectors && k < batch.size; k++) {
            ScalarContacts.normalForce(b, k, laws.get(0), leastForce);
        }
        for (int k = 0; cohesive && k < batch.size; k++) {
            ContactLaw law = laws.get(batch.laws[k]);
            law.cohesion().apply(b, k, law, withWalls, springs, at + ContactSlots.BOND + k);
        }
        if (vectors) {
            applyVectorFriction(springs, at, elapsed);
        } else {
            applyScalarFriction(springs, at, elapsed);
        }
        addToSums(slots);
    }

    private void applyVectorFriction(double[] springs, int at, double elapsed) {
        if (laws.dampsOnlyInStick()) {
            VectorFriction.stickSlipForceByVectors(b, batch.size, springs, at, elapsed);
        } else {
            VectorFriction.tangentialForceByVectors(b, batch.size, springs, at, elapsed);
        }
        if (rolling) {
            VectorFriction.rollingTorqueByVectors(b, batch.size, springs, at + ContactSlots.ROLLING_SPRING, elapsed);
        }
        if (twisting) {
            VectorFriction.twistingTorqueByVectors(b, batch.size, springs, at + ContactSlots.TWISTING_SPRING, elapsed);
        }
    }

    private void applyScalarFriction(double[] springs, int at, double elapsed) {
        for (int k = 0; k < batch.size; k++) {
            if (laws.dampsOnlyInStick()) {
                ScalarFriction.stickSlipForce(b, k, springs, at + k, elapsed);
            } else {
                ScalarFriction.tangentialForce(b, k, springs, at + k, elapsed);
            }
            if (rolling) {
                ScalarFriction.rollingTorque(b, k, springs, at + ContactSlots.ROLLING_SPRING + k, elapsed);
            }
            if (twisting) {
                ScalarFriction.twistingTorque(b, k, springs, at + ContactSlots.TWISTING_SPRING + k, elapsed);
            }
        }
    }

    private void addToSums(ContactSlots slots) {
        int torqueOnJ = rolling ? TORQUE_ON_J : TORQUE_X;
        boolean rounded = vectors
                && VectorContacts.roundByVectors(b, batch.size, sums.scale(), RI, 1, TORQUE_X, batch.quanta, ON_I)
                && VectorContacts.roundByVectors(b, batch.size, sums.scale(), RJ, -1, torqueOnJ, batch.quanta, ON_J);
        if (!rounded) {
            sums.round(slots, batch, torqueOnJ);
        }
        sums.add(slots, batch);
    }
}
