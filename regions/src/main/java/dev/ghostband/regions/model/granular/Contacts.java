package dev.ghostband.regions.model.granular;

import static dev.ghostband.regions.model.granular.ContactBatch.DAMP_T;
import static dev.ghostband.regions.model.granular.ContactBatch.FX;
import static dev.ghostband.regions.model.granular.ContactBatch.FY;
import static dev.ghostband.regions.model.granular.ContactBatch.FZ;
import static dev.ghostband.regions.model.granular.ContactBatch.NORMAL;
import static dev.ghostband.regions.model.granular.ContactBatch.NX;
import static dev.ghostband.regions.model.granular.ContactBatch.NY;
import static dev.ghostband.regions.model.granular.ContactBatch.NZ;
import static dev.ghostband.regions.model.granular.ContactBatch.RI;
import static dev.ghostband.regions.model.granular.ContactBatch.RJ;
import static dev.ghostband.regions.model.granular.ContactBatch.ROLL_X;
import static dev.ghostband.regions.model.granular.ContactBatch.ROLL_Y;
import static dev.ghostband.regions.model.granular.ContactBatch.ROLL_Z;
import static dev.ghostband.regions.model.granular.ContactBatch.STIFFNESS;
import static dev.ghostband.regions.model.granular.ScalarContacts.dot;

import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.space.Plane;

/** Takes batches of touching contacts through their stages, from the grains' motion to their forces and torques. */
final class Contacts {
    private final ContactBatch batch = new ContactBatch();
    private final ContactLaw law;
    private final Bodies bodies;
    private final Springs springs;
    private final boolean vectors;
    private double elapsed;

    Contacts(ContactLaw law, Bodies bodies, Springs springs, Kernels kernels) {
        this.law = law;
        this.bodies = bodies;
        this.springs = springs;
        vectors = kernels == Kernels.VECTOR;
    }

    /** Starts an evaluation that comes this long after the last. */
    void begin(double sinceLast) {
        elapsed = sinceLast;
        springs.evaluation++;
        bodies.clearTorques();
    }

    void addPairs(ContactList pairs) {
        double[] b = batch.values;
        for (int next = 0; next < pairs.size(); ) {
            next = bodies.findTouching(pairs.pairs(), next, pairs.size(), batch);
            bodies.gatherSeparations(batch);
            bodies.gatherMotion(batch);
            springs.gather(batch);
            if (vectors) {
                VectorContacts.pressByVectors(b, batch.size, law);
                VectorContacts.stretchByVectors(b, batch.size, elapsed);
                VectorContacts.slideByVectors(b, batch.size, law.friction());
            }
            for (int k = 0; !vectors && k < batch.size; k++) {
                ScalarContacts.press(b, k, law);
                ScalarContacts.stretch(b, k, elapsed);
                ScalarContacts.slide(b, k, law.friction());
            }
            deliver();
        }
    }

    void addWalls(WallContacts walls) {
        double[] b = batch.values;
        for (int next = 0; next < walls.size(); ) {
            next = walls.findTouching(bodies, next, batch);
            bodies.gatherMotion(batch);
            springs.gather(batch);
            for (int k = 0; k < batch.size; k++) {
                Plane solid = walls.solidOfContact(batch.contacts[k]);
                b[NX + k] = solid.normal().x();
                b[NY + k] = solid.normal().y();
                b[NZ + k] = solid.normal().z();
                ScalarContacts.pressBy(b, k, law, bodies.overlap(batch.first[k], solid));
                ScalarContacts.stretch(b, k, elapsed);
                ScalarContacts.slide(b, k, law.friction());
                walls.bear(batch.contacts[k], -b[FX + k], -b[FY + k], -b[FZ + k]);
            }
            deliver();
        }
    }

    private void deliver() {
        boolean rolling = law.rollingFriction() > 0;
        for (int k = 0; rolling && k < batch.size; k++) {
            roll(k);
        }
        springs.keep(batch);
        bodies.addForces(batch);
        bodies.addTorques(batch, rolling);
    }

    /** A second spring, dashpot and slider, on the way that the two have rolled over each other. It gives only torque. */
    private void roll(int k) {
        double[] b = batch.values;
        double[] s = springs.values;
        int at = batch.contacts[k] * springs.stride + Springs.ROLLING;
        double arm = ScalarContacts.reducedRadius(b[RI + k], b[RJ + k]);
        double vx = arm * (bodies.spin(0, batch.first[k]) - bodies.spin(0, batch.second[k]));
        double vy = arm * (bodies.spin(1, batch.first[k]) - bodies.spin(1, batch.second[k]));
        double vz = arm * (bodies.spin(2, batch.first[k]) - bodies.spin(2, batch.second[k]));
        // Both lose their part along the normal, which is twist.
        double vn = dot(vx, vy, vz, b[NX + k], b[NY + k], b[NZ + k]);
        double sn = dot(s[at], s[at + 1], s[at + 2], b[NX + k], b[NY + k], b[NZ + k]);
        vx -= vn * b[NX + k];
        vy -= vn * b[NY + k];
        vz -= vn * b[NZ + k];
        double sx = s[at] - sn * b[NX + k] + vx * elapsed;
        double sy = s[at + 1] - sn * b[NY + k] + vy * elapsed;
        double sz = s[at + 2] - sn * b[NZ + k] + vz * elapsed;
        double rx = b[STIFFNESS + k] * sx + b[DAMP_T + k] * vx;
        double ry = b[STIFFNESS + k] * sy + b[DAMP_T + k] * vy;
        double rz = b[STIFFNESS + k] * sz + b[DAMP_T + k] * vz;
        double resistance = Math.sqrt(dot(rx, ry, rz, rx, ry, rz));
        double most = law.rollingFriction() * Math.abs(b[NORMAL + k]);
        double share = most < resistance ? most / resistance : 1;
        s[at] = share * sx;
        s[at + 1] = share * sy;
        s[at + 2] = share * sz;
        b[ROLL_X + k] = -arm * share * rx;
        b[ROLL_Y + k] = -arm * share * ry;
        b[ROLL_Z + k] = -arm * share * rz;
    }
}
