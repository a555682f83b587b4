package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.DAMP_N;
import static dev.ghostband.physics.granular.ContactBatch.DAMP_T;
import static dev.ghostband.physics.granular.ContactBatch.FX;
import static dev.ghostband.physics.granular.ContactBatch.FY;
import static dev.ghostband.physics.granular.ContactBatch.FZ;
import static dev.ghostband.physics.granular.ContactBatch.INVERSE_MASS;
import static dev.ghostband.physics.granular.ContactBatch.NORMAL;
import static dev.ghostband.physics.granular.ContactBatch.NX;
import static dev.ghostband.physics.granular.ContactBatch.NY;
import static dev.ghostband.physics.granular.ContactBatch.NZ;
import static dev.ghostband.physics.granular.ContactBatch.RI;
import static dev.ghostband.physics.granular.ContactBatch.RJ;
import static dev.ghostband.physics.granular.ContactBatch.SPRING_FORCE;
import static dev.ghostband.physics.granular.ContactBatch.STIFFNESS;
import static dev.ghostband.physics.granular.ContactBatch.SX;
import static dev.ghostband.physics.granular.ContactBatch.SY;
import static dev.ghostband.physics.granular.ContactBatch.SZ;
import static dev.ghostband.physics.granular.ContactBatch.TORQUE_X;
import static dev.ghostband.physics.granular.ContactBatch.TORQUE_Y;
import static dev.ghostband.physics.granular.ContactBatch.TORQUE_Z;
import static dev.ghostband.physics.granular.ContactBatch.VX;
import static dev.ghostband.physics.granular.ContactBatch.VY;
import static dev.ghostband.physics.granular.ContactBatch.VZ;
import static dev.ghostband.physics.granular.ContactBatch.WX;
import static dev.ghostband.physics.granular.ContactBatch.WY;
import static dev.ghostband.physics.granular.ContactBatch.WZ;

/** The formulas of docs/models.md, in three stages over a {@link ContactBatch}. {@link VectorContacts} is their twin. */
final class ScalarContacts {
    private ScalarContacts() {}

    /** From the separation: the normal, and the coefficients at this overlap. */
    static void normalForce(double[] b, int k, ContactLaw law) {
        double distance = Math.sqrt(dot(b[NX + k], b[NY + k], b[NZ + k], b[NX + k], b[NY + k], b[NZ + k]));
        double inverse = 1 / distance;
        b[NX + k] *= inverse;
        b[NY + k] *= inverse;
        b[NZ + k] *= inverse;
        normalForceAt(b, k, law, b[RI + k] + b[RJ + k] - distance);
    }

    static void normalForceAt(double[] b, int k, ContactLaw law, double overlap) {
        double factor = law.hertz() ? Math.sqrt(overlap * reducedRadius(b[RI + k], b[RJ + k])) : 1;
        double massFactor = factor / b[INVERSE_MASS + k];
        double damped = law.byRestitution() ? Math.sqrt(massFactor) : massFactor;
        b[SPRING_FORCE + k] = factor * law.kn() * overlap;
        b[STIFFNESS + k] = factor * law.kt();
        b[DAMP_N + k] = damped * law.normalDamping();
        b[DAMP_T + k] = damped * law.tangentialDamping();
    }

    /** A wall has radius 0 in a batch, and is flat. */
    static double reducedRadius(double ri, double rj) {
        return rj == 0 ? ri : ri * rj / (ri + rj);
    }

    /** From the motion: the normal force, the surfaces' velocity, and the spring stretched by it. */
    static void tangentialDisplacement(double[] b, int k, double elapsed) {
        double nx = b[NX + k];
        double ny = b[NY + k];
        double nz = b[NZ + k];
        double approach = -dot(b[VX + k], b[VY + k], b[VZ + k], nx, ny, nz);
        b[NORMAL + k] = Math.fma(b[DAMP_N + k], approach, b[SPRING_FORCE + k]);
        b[VX + k] = Math.fma(approach, nx, b[VX + k]) - (b[WY + k] * nz - b[WZ + k] * ny);
        b[VY + k] = Math.fma(approach, ny, b[VY + k]) - (b[WZ + k] * nx - b[WX + k] * nz);
        b[VZ + k] = Math.fma(approach, nz, b[VZ + k]) - (b[WX + k] * ny - b[WY + k] * nx);
        double sx = Math.fma(b[VX + k], elapsed, b[SX + k]);
        double sy = Math.fma(b[VY + k], elapsed, b[SY + k]);
        double sz = Math.fma(b[VZ + k], elapsed, b[SZ + k]);
        double along = dot(sx, sy, sz, nx, ny, nz);
        b[SX + k] = sx - along * nx;
        b[SY + k] = sy - along * ny;
        b[SZ + k] = sz - along * nz;
    }

    /** Coulomb's limit on the tangential force, which lets the spring slip; then the whole force and torque. */
    static void coulombLimit(double[] b, int k, double friction) {
        double stiffness = b[STIFFNESS + k];
        double damping = b[DAMP_T + k];
        double rx = Math.fma(stiffness, b[SX + k], damping * b[VX + k]);
        double ry = Math.fma(stiffness, b[SY + k], damping * b[VY + k]);
        double rz = Math.fma(stiffness, b[SZ + k], damping * b[VZ + k]);
        double resistance = Math.sqrt(dot(rx, ry, rz, rx, ry, rz));
        double most = Math.abs(b[NORMAL + k]) * friction;
        boolean slack = dot(b[SX + k], b[SY + k], b[SZ + k], b[SX + k], b[SY + k], b[SZ + k]) == 0;
        double share = most < resistance ? (slack ? 0 : most / resistance) : 1;
        double lag = slack || stiffness == 0 ? 0 : (share - 1) * damping / stiffness;
        b[SX + k] = Math.fma(share, b[SX + k], lag * b[VX + k]);
        b[SY + k] = Math.fma(share, b[SY + k], lag * b[VY + k]);
        b[SZ + k] = Math.fma(share, b[SZ + k], lag * b[VZ + k]);
        rx *= share;
        ry *= share;
        rz *= share;
        b[FX + k] = b[NORMAL + k] * b[NX + k] - rx;
        b[FY + k] = b[NORMAL + k] * b[NY + k] - ry;
        b[FZ + k] = b[NORMAL + k] * b[NZ + k] - rz;
        b[TORQUE_X + k] = b[NY + k] * rz - b[NZ + k] * ry;
        b[TORQUE_Y + k] = b[NZ + k] * rx - b[NX + k] * rz;
        b[TORQUE_Z + k] = b[NX + k] * ry - b[NY + k] * rx;
    }

    static double dot(double ax, double ay, double az, double bx, double by, double bz) {
        return Math.fma(az, bz, Math.fma(ay, by, ax * bx));
    }
}
