package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.DAMP_T;
import static dev.ghostband.physics.granular.ContactBatch.LENGTH;
import static dev.ghostband.physics.granular.ContactBatch.NORMAL;
import static dev.ghostband.physics.granular.ContactBatch.NX;
import static dev.ghostband.physics.granular.ContactBatch.NY;
import static dev.ghostband.physics.granular.ContactBatch.NZ;
import static dev.ghostband.physics.granular.ContactBatch.RI;
import static dev.ghostband.physics.granular.ContactBatch.RJ;
import static dev.ghostband.physics.granular.ContactBatch.STIFFNESS;
import static dev.ghostband.physics.granular.ScalarContacts.dot;

import dev.ghostband.physics.wall.Wall;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.space.Vector3;

/** Takes the contacts that touch through their stages, a batch at a time, from the grains' motion to the loads. */
final class Contacts {
    /** Where the rolling spring follows the sliding one. */
    private static final int ROLLING = 3;

    private final ContactBatch batch = new ContactBatch();
    private final ContactLaw law;
    private final PackedGrains grains;
    private final ContactList list;
    private final ContactLoads loads;
    private final boolean vectors;
    private ActiveContacts before;
    private ActiveContacts now;
    private double elapsed;

    Contacts(ContactLaw law, PackedGrains grains, ContactList list, ContactLoads loads, Kernels kernels) {
        this.law = law;
        this.grains = grains;
        this.list = list;
        this.loads = loads;
        vectors = kernels == Kernels.VECTOR;
        before = new ActiveContacts(law.springs());
        now = new ActiveContacts(law.springs());
    }

    /** As of the last evaluation. */
    ActiveContacts active() {
        return now;
    }

    /** Sets the forces and torques, at an evaluation that comes this long after the last. */
    void evaluate(double sinceLast) {
        elapsed = sinceLast;
        ActiveContacts spare = before;
        before = now;
        now = spare;
        now.clear(list.size());
        for (int next = 0; next < list.pairs(); ) {
            next = grains.findTouching(list.rows(), next, list.pairs(), batch);
            loadPairs();
        }
        for (int next = list.pairs(); next < list.size(); ) {
            next = findTouchingWalls(next);
            loadWalls();
        }
        loads.deliver(list, now.slots, law.rollingFriction() > 0);
    }

    private void loadPairs() {
        double[] b = batch.values;
        grains.gather(batch);
        before.recall(batch);
        if (vectors) {
            VectorContacts.normalForceByVectors(b, batch.size, law);
            VectorContacts.tangentialDisplacementByVectors(b, batch.size, elapsed);
            VectorContacts.coulombLimitByVectors(b, batch.size, law.friction());
        }
        for (int k = 0; !vectors && k < batch.size; k++) {
            ScalarContacts.normalForce(b, k, law);
            ScalarContacts.tangentialDisplacement(b, k, elapsed);
            ScalarContacts.coulombLimit(b, k, law.friction());
        }
        keep();
    }

    private int findTouchingWalls(int from) {
        batch.size = 0;
        int contact = from;
        for (; contact < list.size() && batch.size < LENGTH; contact++) {
            batch.contacts[batch.size] = contact;
            batch.first[batch.size] = list.rows()[2 * contact];
            batch.second[batch.size] = grains.wall();
            batch.size += grains.overlap(list.rows()[2 * contact], list.wall(contact)) > 0 ? 1 : 0;
        }
        return contact;
    }

    private void loadWalls() {
        double[] b = batch.values;
        grains.gather(batch);
        before.recall(batch);
        for (int k = 0; k < batch.size; k++) {
            Wall wall = list.wall(batch.contacts[k]);
            Vector3 normal = grains.normal(batch.first[k], wall);
            b[NX + k] = normal.x();
            b[NY + k] = normal.y();
            b[NZ + k] = normal.z();
            ScalarContacts.normalForceAt(b, k, law, grains.overlap(batch.first[k], wall));
            ScalarContacts.tangentialDisplacement(b, k, elapsed);
            ScalarContacts.coulombLimit(b, k, law.friction());
        }
        keep();
    }

    private void keep() {
        int first = now.claim(batch.size);
        now.keep(batch, first);
        loads.keep(batch, first);
        for (int k = 0; law.rollingFriction() > 0 && k < batch.size; k++) {
            roll(k, before.slots[batch.contacts[k]], first + k);
        }
    }

    /** A second spring, dashpot and slider, on the way that the two have rolled over each other. It gives only torque. */
    private void roll(int k, int oldSlot, int slot) {
        double[] b = batch.values;
        double arm = ScalarContacts.reducedRadius(b[RI + k], b[RJ + k]);
        double vx = arm * (grains.spin(batch.first[k], 0) - grains.spin(batch.second[k], 0));
        double vy = arm * (grains.spin(batch.first[k], 1) - grains.spin(batch.second[k], 1));
        double vz = arm * (grains.spin(batch.first[k], 2) - grains.spin(batch.second[k], 2));
        double sx = before.springs[ROLLING][oldSlot];
        double sy = before.springs[ROLLING + 1][oldSlot];
        double sz = before.springs[ROLLING + 2][oldSlot];
        // Both lose their part along the normal, which is twist.
        double vn = dot(vx, vy, vz, b[NX + k], b[NY + k], b[NZ + k]);
        double sn = dot(sx, sy, sz, b[NX + k], b[NY + k], b[NZ + k]);
        vx -= vn * b[NX + k];
        vy -= vn * b[NY + k];
        vz -= vn * b[NZ + k];
        sx += vx * elapsed - sn * b[NX + k];
        sy += vy * elapsed - sn * b[NY + k];
        sz += vz * elapsed - sn * b[NZ + k];
        double rx = b[STIFFNESS + k] * sx + b[DAMP_T + k] * vx;
        double ry = b[STIFFNESS + k] * sy + b[DAMP_T + k] * vy;
        double rz = b[STIFFNESS + k] * sz + b[DAMP_T + k] * vz;
        double resistance = Math.sqrt(dot(rx, ry, rz, rx, ry, rz));
        double most = law.rollingFriction() * Math.abs(b[NORMAL + k]);
        double share = most < resistance ? most / resistance : 1;
        now.springs[ROLLING][slot] = share * sx;
        now.springs[ROLLING + 1][slot] = share * sy;
        now.springs[ROLLING + 2][slot] = share * sz;
        loads.keepRoll(slot, -arm * share * rx, -arm * share * ry, -arm * share * rz);
    }
}
