package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.COLUMN;
import static dev.ghostband.physics.granular.ContactBatch.DAMPING;
import static dev.ghostband.physics.granular.ContactBatch.FACTOR;
import static dev.ghostband.physics.granular.ContactBatch.FRICTION;
import static dev.ghostband.physics.granular.ContactBatch.FX;
import static dev.ghostband.physics.granular.ContactBatch.FY;
import static dev.ghostband.physics.granular.ContactBatch.FZ;
import static dev.ghostband.physics.granular.ContactBatch.LENGTH;
import static dev.ghostband.physics.granular.ContactBatch.LOAD;
import static dev.ghostband.physics.granular.ContactBatch.NORMAL;
import static dev.ghostband.physics.granular.ContactBatch.NX;
import static dev.ghostband.physics.granular.ContactBatch.NY;
import static dev.ghostband.physics.granular.ContactBatch.NZ;
import static dev.ghostband.physics.granular.ContactBatch.REDUCED_RADIUS;
import static dev.ghostband.physics.granular.ContactBatch.RI;
import static dev.ghostband.physics.granular.ContactBatch.RJ;
import static dev.ghostband.physics.granular.ContactBatch.ROLLING_FRICTION;
import static dev.ghostband.physics.granular.ContactBatch.ROLL_X;
import static dev.ghostband.physics.granular.ContactBatch.ROLL_Y;
import static dev.ghostband.physics.granular.ContactBatch.ROLL_Z;
import static dev.ghostband.physics.granular.ContactBatch.STIFFNESS;
import static dev.ghostband.physics.granular.ContactBatch.TORQUE_ON_J;
import static dev.ghostband.physics.granular.ContactBatch.TORQUE_X;
import static dev.ghostband.physics.granular.ContactBatch.TORQUE_Y;
import static dev.ghostband.physics.granular.ContactBatch.TORQUE_Z;
import static dev.ghostband.physics.granular.ContactBatch.TWISTING_FRICTION;
import static dev.ghostband.physics.granular.ContactBatch.VX;
import static dev.ghostband.physics.granular.ContactBatch.VY;
import static dev.ghostband.physics.granular.ContactBatch.VZ;
import static dev.ghostband.physics.granular.ScalarContacts.dot;

/**
 * The stages of the contact law that resist sliding, rolling and twisting, which follow those of {@link ScalarContacts}. Contact k has its
 * springs at {@code at} in {@code springs}, as {@link ContactSlots} has them. {@link VectorFriction} is the vector twin of each stage.
 */
final class ScalarFriction {
    private ScalarFriction() {}

    /**
     * Stretches the tangential spring, and lets it slip where the force would pass the Coulomb limit. Then gives the whole force, and the torque.
     */
    static void tangentialForce(double[] b, int k, double[] springs, int at, double elapsed) {
        double nx = b[NX + k];
        double ny = b[NY + k];
        double nz = b[NZ + k];
        double sx = Math.fma(b[VX + k], elapsed, springs[at]);
        double sy = Math.fma(b[VY + k], elapsed, springs[at + LENGTH]);
        double sz = Math.fma(b[VZ + k], elapsed, springs[at + 2 * LENGTH]);
        double along = -dot(sx, sy, sz, nx, ny, nz);
        sx = Math.fma(along, nx, sx);
        sy = Math.fma(along, ny, sy);
        sz = Math.fma(along, nz, sz);
        double stiffness = b[STIFFNESS + k];
        double damping = b[DAMPING + k];
        double rx = Math.fma(stiffness, sx, damping * b[VX + k]);
        double ry = Math.fma(stiffness, sy, damping * b[VY + k]);
        double rz = Math.fma(stiffness, sz, damping * b[VZ + k]);
        double resistance = Math.sqrt(dot(rx, ry, rz, rx, ry, rz));
        double most = b[LOAD + k] * b[FRICTION + k];
        boolean slack = dot(sx, sy, sz, sx, sy, sz) == 0;
        double share = most < resistance ? (slack ? 0 : most / resistance) : 1;
        double lag = slack || stiffness == 0 ? 0 : (share - 1) * damping / stiffness;
        double kept = b[FACTOR + k] > 0 ? share : 0;
        springs[at] = Math.fma(kept, sx, lag * b[VX + k]);
        springs[at + LENGTH] = Math.fma(kept, sy, lag * b[VY + k]);
        springs[at + 2 * LENGTH] = Math.fma(kept, sz, lag * b[VZ + k]);
        resist(b, k, rx * share, ry * share, rz * share);
    }

    /** As {@link #tangentialForce}, where the limit is on the spring alone, and the dashpot acts only while the contact sticks. */
    static void stickSlipForce(double[] b, int k, double[] springs, int at, double elapsed) {
        double nx = b[NX + k];
        double ny = b[NY + k];
        double nz = b[NZ + k];
        double sx = Math.fma(b[VX + k], elapsed, springs[at]);
        double sy = Math.fma(b[VY + k], elapsed, springs[at + LENGTH]);
        double sz = Math.fma(b[VZ + k], elapsed, springs[at + 2 * LENGTH]);
        double along = -dot(sx, sy, sz, nx, ny, nz);
        sx = Math.fma(along, nx, sx);
        sy = Math.fma(along, ny, sy);
        sz = Math.fma(along, nz, sz);
        double stiffness = b[STIFFNESS + k];
        double elastic = stiffness * Math.sqrt(dot(sx, sy, sz, sx, sy, sz));
        double most = b[LOAD + k] * b[FRICTION + k];
        double share = b[FACTOR + k] > 0 ? (most < elastic ? most / elastic : 1) : 0;
        double damping = elastic < most ? b[DAMPING + k] : 0;
        springs[at] = share * sx;
        springs[at + LENGTH] = share * sy;
        springs[at + 2 * LENGTH] = share * sz;
        resist(
                b,
                k,
                Math.fma(stiffness, share * sx, damping * b[VX + k]),
                Math.fma(stiffness, share * sy, damping * b[VY + k]),
                Math.fma(stiffness, share * sz, damping * b[VZ + k]));
    }

    /** The whole force and the torque, where this resists sliding. */
    private static void resist(double[] b, int k, double rx, double ry, double rz) {
        double nx = b[NX + k];
        double ny = b[NY + k];
        double nz = b[NZ + k];
        b[FX + k] = b[NORMAL + k] * nx - rx;
        b[FY + k] = b[NORMAL + k] * ny - ry;
        b[FZ + k] = b[NORMAL + k] * nz - rz;
        b[TORQUE_X + k] = ny * rz - nz * ry;
        b[TORQUE_Y + k] = nz * rx - nx * rz;
        b[TORQUE_Z + k] = nx * ry - ny * rx;
    }

    /** Rolling resistance: a second spring, dashpot and slider, on the way that the two have rolled over each other. It gives only torque. */
    static void rollingTorque(double[] b, int k, double[] springs, int at, double elapsed) {
        double nx = b[NX + k];
        double ny = b[NY + k];
        double nz = b[NZ + k];
        // Both the velocity and the spring lose their part along the normal, which is twist.
        double twist = -dot(b[ROLL_X + k], b[ROLL_Y + k], b[ROLL_Z + k], nx, ny, nz);
        double perRadii = 1 / (b[RI + k] + b[RJ + k]);
        double vx = Math.fma(twist, nx, b[ROLL_X + k]) * perRadii;
        double vy = Math.fma(twist, ny, b[ROLL_Y + k]) * perRadii;
        double vz = Math.fma(twist, nz, b[ROLL_Z + k]) * perRadii;
        double along = -dot(springs[at], springs[at + LENGTH], springs[at + 2 * LENGTH], nx, ny, nz);
        double sx = Math.fma(vx, elapsed, Math.fma(along, nx, springs[at]));
        double sy = Math.fma(vy, elapsed, Math.fma(along, ny, springs[at + LENGTH]));
        double sz = Math.fma(vz, elapsed, Math.fma(along, nz, springs[at + 2 * LENGTH]));
        double rx = Math.fma(b[STIFFNESS + k], sx, b[DAMPING + k] * vx);
        double ry = Math.fma(b[STIFFNESS + k], sy, b[DAMPING + k] * vy);
        double rz = Math.fma(b[STIFFNESS + k], sz, b[DAMPING + k] * vz);
        double resistance = Math.sqrt(dot(rx, ry, rz, rx, ry, rz));
        double most = b[LOAD + k] * b[ROLLING_FRICTION + k];
        double share = b[FACTOR + k] > 0 ? (most < resistance ? most / resistance : 1) : 0;
        springs[at] = share * sx;
        springs[at + LENGTH] = share * sy;
        springs[at + 2 * LENGTH] = share * sz;
        double onI = -(share * b[REDUCED_RADIUS + k]) / b[RI + k];
        double onJ = share * b[REDUCED_RADIUS + k] / b[RJ + k];
        b[TORQUE_ON_J + k] = Math.fma(onJ, rx, b[TORQUE_X + k]);
        b[TORQUE_ON_J + COLUMN + k] = Math.fma(onJ, ry, b[TORQUE_Y + k]);
        b[TORQUE_ON_J + 2 * COLUMN + k] = Math.fma(onJ, rz, b[TORQUE_Z + k]);
        b[TORQUE_X + k] = Math.fma(onI, rx, b[TORQUE_X + k]);
        b[TORQUE_Y + k] = Math.fma(onI, ry, b[TORQUE_Y + k]);
        b[TORQUE_Z + k] = Math.fma(onI, rz, b[TORQUE_Z + k]);
    }

    /** Twisting resistance: a third spring, dashpot and slider, on the turn about the normal. It follows the rolling stage. */
    static void twistingTorque(double[] b, int k, double[] springs, int at, double elapsed) {
        double speed = dot(b[ROLL_X + k], b[ROLL_Y + k], b[ROLL_Z + k], b[NX + k], b[NY + k], b[NZ + k])
                / (b[RI + k] + b[RJ + k]);
        double spring = Math.fma(speed, elapsed, springs[at]);
        double resistance = Math.fma(b[STIFFNESS + k], spring, b[DAMPING + k] * speed);
        double most = b[LOAD + k] * b[TWISTING_FRICTION + k];
        double share = b[FACTOR + k] > 0 ? (most < Math.abs(resistance) ? most / Math.abs(resistance) : 1) : 0;
        springs[at] = share * spring;
        double torque = share * resistance * b[REDUCED_RADIUS + k];
        for (int axis = 0; axis < 3 * COLUMN; axis += COLUMN) {
            b[TORQUE_X + axis + k] = Math.fma(-torque / b[RI + k], b[NX + axis + k], b[TORQUE_X + axis + k]);
            b[TORQUE_ON_J + axis + k] = Math.fma(torque / b[RJ + k], b[NX + axis + k], b[TORQUE_ON_J + axis + k]);
        }
    }
}
