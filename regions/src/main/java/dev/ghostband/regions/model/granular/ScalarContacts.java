package dev.ghostband.regions.model.granular;

import static dev.ghostband.regions.model.granular.ContactBatch.DAMP_N;
import static dev.ghostband.regions.model.granular.ContactBatch.DAMP_T;
import static dev.ghostband.regions.model.granular.ContactBatch.DISTANCE;
import static dev.ghostband.regions.model.granular.ContactBatch.FX;
import static dev.ghostband.regions.model.granular.ContactBatch.FY;
import static dev.ghostband.regions.model.granular.ContactBatch.FZ;
import static dev.ghostband.regions.model.granular.ContactBatch.INVERSE_MASS;
import static dev.ghostband.regions.model.granular.ContactBatch.NORMAL;
import static dev.ghostband.regions.model.granular.ContactBatch.RADIUS;
import static dev.ghostband.regions.model.granular.ContactBatch.ROLL_X;
import static dev.ghostband.regions.model.granular.ContactBatch.ROLL_Y;
import static dev.ghostband.regions.model.granular.ContactBatch.ROLL_Z;
import static dev.ghostband.regions.model.granular.ContactBatch.SPRING_FORCE;
import static dev.ghostband.regions.model.granular.ContactBatch.STIFFNESS;
import static dev.ghostband.regions.model.granular.ContactBatch.TOUCH;
import static dev.ghostband.regions.model.granular.ContactBatch.TURN_X;
import static dev.ghostband.regions.model.granular.ContactBatch.TURN_Y;
import static dev.ghostband.regions.model.granular.ContactBatch.TURN_Z;
import static dev.ghostband.regions.model.granular.ContactBatch.VIRIAL;
import static dev.ghostband.regions.model.granular.ContactBatch.VX;
import static dev.ghostband.regions.model.granular.ContactBatch.VY;
import static dev.ghostband.regions.model.granular.ContactBatch.VZ;
import static dev.ghostband.regions.model.granular.ContactBatch.WX;
import static dev.ghostband.regions.model.granular.ContactBatch.WY;
import static dev.ghostband.regions.model.granular.ContactBatch.WZ;
import static dev.ghostband.regions.model.granular.ContactBatch.X;
import static dev.ghostband.regions.model.granular.ContactBatch.Y;
import static dev.ghostband.regions.model.granular.ContactBatch.Z;

/**
 * The formulas of docs/models.md, in three stages, for the partner at place k of a {@link ContactBatch} and the grain
 * at place i. A spring's components are at {@code s[at]}, {@code s[at + step]} and so on.
 */
final class ScalarContacts {
    private ScalarContacts() {}

    /** From the positions: the normal, and the coefficients at this overlap. */
    static void press(double[] b, int i, int k, ContactLaw law) {
        double dx = b[X + i] - b[X + k];
        double dy = b[Y + i] - b[Y + k];
        double dz = b[Z + i] - b[Z + k];
        double distance = Math.sqrt(dot(dx, dy, dz, dx, dy, dz));
        double inverse = 1 / distance;
        b[X + k] = dx * inverse;
        b[Y + k] = dy * inverse;
        b[Z + k] = dz * inverse;
        b[DISTANCE + k] = distance;
        pressBy(b, i, k, law, b[RADIUS + i] + b[RADIUS + k] - distance);
    }

    static void pressBy(double[] b, int i, int k, ContactLaw law, double overlap) {
        double touch = overlap > 0 ? 1 : 0;
        double factor =
                law.hertz() && overlap > 0 ? Math.sqrt(overlap * reducedRadius(b[RADIUS + i], b[RADIUS + k])) : touch;
        double massFactor = factor / (b[INVERSE_MASS + i] + b[INVERSE_MASS + k]);
        double damped = law.byRestitution() ? Math.sqrt(massFactor) : massFactor;
        b[TOUCH + k] = touch;
        b[SPRING_FORCE + k] = factor * law.kn() * overlap;
        b[STIFFNESS + k] = factor * law.kt();
        b[DAMP_N + k] = damped * law.normalDamping();
        b[DAMP_T + k] = damped * law.tangentialDamping();
    }

    /** A wall has radius 0 in a batch, and is flat. */
    static double reducedRadius(double ri, double rj) {
        return rj == 0 ? ri : ri * rj / (ri + rj);
    }

    /** From the motion: the normal force, the surfaces' velocity, and the spring stretched by it, or let go. */
    static void stretch(double[] b, int i, int k, double[] s, int at, int step, double elapsed) {
        double nx = b[X + k];
        double ny = b[Y + k];
        double nz = b[Z + k];
        double vx = b[VX + i] - b[VX + k];
        double vy = b[VY + i] - b[VY + k];
        double vz = b[VZ + i] - b[VZ + k];
        double wx = b[WX + i] + b[WX + k];
        double wy = b[WY + i] + b[WY + k];
        double wz = b[WZ + i] + b[WZ + k];
        double approach = -dot(vx, vy, vz, nx, ny, nz);
        b[NORMAL + k] = Math.fma(b[DAMP_N + k], approach, b[SPRING_FORCE + k]);
        b[VX + k] = Math.fma(approach, nx, vx) - (wy * nz - wz * ny);
        b[VY + k] = Math.fma(approach, ny, vy) - (wz * nx - wx * nz);
        b[VZ + k] = Math.fma(approach, nz, vz) - (wx * ny - wy * nx);
        double sx = Math.fma(b[VX + k], elapsed, s[at]);
        double sy = Math.fma(b[VY + k], elapsed, s[at + step]);
        double sz = Math.fma(b[VZ + k], elapsed, s[at + 2 * step]);
        double along = -dot(sx, sy, sz, nx, ny, nz);
        s[at] = Math.fma(along, nx, sx) * b[TOUCH + k];
        s[at + step] = Math.fma(along, ny, sy) * b[TOUCH + k];
        s[at + 2 * step] = Math.fma(along, nz, sz) * b[TOUCH + k];
    }

    /** Coulomb's limit on the tangential force, which lets the spring slip; then the grain's sums. */
    static void slide(double[] b, int i, int k, double[] s, int at, int step, double friction) {
        double stiffness = b[STIFFNESS + k];
        double damping = b[DAMP_T + k];
        double normal = b[NORMAL + k];
        double sx = s[at];
        double sy = s[at + step];
        double sz = s[at + 2 * step];
        double rx = Math.fma(stiffness, sx, damping * b[VX + k]);
        double ry = Math.fma(stiffness, sy, damping * b[VY + k]);
        double rz = Math.fma(stiffness, sz, damping * b[VZ + k]);
        double resistance = Math.sqrt(dot(rx, ry, rz, rx, ry, rz));
        double most = Math.abs(normal) * friction;
        boolean slack = dot(sx, sy, sz, sx, sy, sz) == 0;
        double share = most < resistance ? (slack ? 0 : most / resistance) : 1;
        double lag = slack || stiffness == 0 ? 0 : (share - 1) * damping / stiffness;
        s[at] = Math.fma(share, sx, lag * b[VX + k]);
        s[at + step] = Math.fma(share, sy, lag * b[VY + k]);
        s[at + 2 * step] = Math.fma(share, sz, lag * b[VZ + k]);
        rx *= share;
        ry *= share;
        rz *= share;
        b[FX + i] += normal * b[X + k] - rx;
        b[FY + i] += normal * b[Y + k] - ry;
        b[FZ + i] += normal * b[Z + k] - rz;
        b[TURN_X + i] += b[Y + k] * rz - b[Z + k] * ry;
        b[TURN_Y + i] += b[Z + k] * rx - b[X + k] * rz;
        b[TURN_Z + i] += b[X + k] * ry - b[Y + k] * rx;
        b[VIRIAL + i] = Math.fma(normal, b[DISTANCE + k], b[VIRIAL + i]);
    }

    /**
     * A second spring, dashpot and slider, on the way that the two have rolled over each other. Its torque is summed
     * apart from the others, so that each sum has one order.
     */
    static void roll(double[] b, int i, int k, double[] s, int at, int step, double elapsed, double friction) {
        if (b[TOUCH + k] == 0) {
            s[at] = 0;
            s[at + step] = 0;
            s[at + 2 * step] = 0;
            return;
        }
        double arm = reducedRadius(b[RADIUS + i], b[RADIUS + k]);
        double mine = arm / b[RADIUS + i];
        double theirs = b[RADIUS + k] == 0 ? 0 : arm / b[RADIUS + k];
        double vx = mine * b[WX + i] - theirs * b[WX + k];
        double vy = mine * b[WY + i] - theirs * b[WY + k];
        double vz = mine * b[WZ + i] - theirs * b[WZ + k];
        // Both lose their part along the normal, which is twist.
        double vn = dot(vx, vy, vz, b[X + k], b[Y + k], b[Z + k]);
        double sn = dot(s[at], s[at + step], s[at + 2 * step], b[X + k], b[Y + k], b[Z + k]);
        vx -= vn * b[X + k];
        vy -= vn * b[Y + k];
        vz -= vn * b[Z + k];
        double sx = s[at] - sn * b[X + k] + vx * elapsed;
        double sy = s[at + step] - sn * b[Y + k] + vy * elapsed;
        double sz = s[at + 2 * step] - sn * b[Z + k] + vz * elapsed;
        double rx = b[STIFFNESS + k] * sx + b[DAMP_T + k] * vx;
        double ry = b[STIFFNESS + k] * sy + b[DAMP_T + k] * vy;
        double rz = b[STIFFNESS + k] * sz + b[DAMP_T + k] * vz;
        double resistance = Math.sqrt(dot(rx, ry, rz, rx, ry, rz));
        double most = friction * Math.abs(b[NORMAL + k]);
        double share = most < resistance ? most / resistance : 1;
        s[at] = share * sx;
        s[at + step] = share * sy;
        s[at + 2 * step] = share * sz;
        b[ROLL_X + i] -= arm * share * rx;
        b[ROLL_Y + i] -= arm * share * ry;
        b[ROLL_Z + i] -= arm * share * rz;
    }

    static double dot(double ax, double ay, double az, double bx, double by, double bz) {
        return Math.fma(az, bz, Math.fma(ay, by, ax * bx));
    }
}
