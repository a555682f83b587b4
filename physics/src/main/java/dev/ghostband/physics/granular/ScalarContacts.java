package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.APPROACH;
import static dev.ghostband.physics.granular.ContactBatch.DAMPING;
import static dev.ghostband.physics.granular.ContactBatch.FACTOR;
import static dev.ghostband.physics.granular.ContactBatch.INVERSE_MASS;
import static dev.ghostband.physics.granular.ContactBatch.KN;
import static dev.ghostband.physics.granular.ContactBatch.KT;
import static dev.ghostband.physics.granular.ContactBatch.LOAD;
import static dev.ghostband.physics.granular.ContactBatch.NORMAL;
import static dev.ghostband.physics.granular.ContactBatch.NORMAL_DAMPING;
import static dev.ghostband.physics.granular.ContactBatch.NX;
import static dev.ghostband.physics.granular.ContactBatch.NY;
import static dev.ghostband.physics.granular.ContactBatch.NZ;
import static dev.ghostband.physics.granular.ContactBatch.OVERLAP;
import static dev.ghostband.physics.granular.ContactBatch.REDUCED_RADIUS;
import static dev.ghostband.physics.granular.ContactBatch.RI;
import static dev.ghostband.physics.granular.ContactBatch.RJ;
import static dev.ghostband.physics.granular.ContactBatch.STIFFNESS;
import static dev.ghostband.physics.granular.ContactBatch.TANGENTIAL_DAMPING;
import static dev.ghostband.physics.granular.ContactBatch.VX;
import static dev.ghostband.physics.granular.ContactBatch.VY;
import static dev.ghostband.physics.granular.ContactBatch.VZ;
import static dev.ghostband.physics.granular.ContactBatch.WX;
import static dev.ghostband.physics.granular.ContactBatch.WY;
import static dev.ghostband.physics.granular.ContactBatch.WZ;

/**
 * The contact law of docs/grains.md up to its normal force, in stages over contact k of a {@link ContactBatch}. {@link ScalarFriction} goes on
 * from there. {@link VectorContacts} is the vector twin of each stage.
 */
final class ScalarContacts {
    private ScalarContacts() {}

    /** For two grains: the unit normal, the overlap and the reduced radius. */
    static void geometry(double[] b, int k) {
        double distance = Math.sqrt(dot(b[NX + k], b[NY + k], b[NZ + k], b[NX + k], b[NY + k], b[NZ + k]));
        double inverse = 1 / distance;
        b[NX + k] *= inverse;
        b[NY + k] *= inverse;
        b[NZ + k] *= inverse;
        b[OVERLAP + k] = b[RI + k] + b[RJ + k] - distance;
        b[REDUCED_RADIUS + k] = reducedRadius(b[RI + k], b[RJ + k]);
    }

    static double reducedRadius(double ri, double rj) {
        return ri * rj / (ri + rj);
    }

    /**
     * Velocities are those of the middle of the step, and the normal is that of its end. Splitting the one along the other makes a fine grain
     * cling to coarse ones. So this splits the surfaces' velocity along the normal of the middle, and turns the parts to the new one (Vyas and
     * others, 2025). The spins are then part of it.
     */
    static void turnVelocity(double[] b, int k, double elapsed) {
        double distance = b[RI + k] + b[RJ + k] - b[OVERLAP + k];
        double hx = Math.fma(b[VX + k], -elapsed / 2, distance * b[NX + k]);
        double hy = Math.fma(b[VY + k], -elapsed / 2, distance * b[NY + k]);
        double hz = Math.fma(b[VZ + k], -elapsed / 2, distance * b[NZ + k]);
        double inverse = 1 / Math.sqrt(dot(hx, hy, hz, hx, hy, hz));
        hx *= inverse;
        hy *= inverse;
        hz *= inverse;
        double approach = -dot(b[VX + k], b[VY + k], b[VZ + k], hx, hy, hz);
        double tx = Math.fma(approach, hx, b[VX + k]) - (b[WY + k] * hz - b[WZ + k] * hy);
        double ty = Math.fma(approach, hy, b[VY + k]) - (b[WZ + k] * hx - b[WX + k] * hz);
        double tz = Math.fma(approach, hz, b[VZ + k]) - (b[WX + k] * hy - b[WY + k] * hx);
        double normal = -(approach + dot(tx, ty, tz, b[NX + k], b[NY + k], b[NZ + k]));
        b[VX + k] = Math.fma(normal, b[NX + k], tx);
        b[VY + k] = Math.fma(normal, b[NY + k], ty);
        b[VZ + k] = Math.fma(normal, b[NZ + k], tz);
        b[WX + k] = 0;
        b[WY + k] = 0;
        b[WZ + k] = 0;
    }

    /** The normal force, the tangential constants at this overlap, and the velocity of the surfaces along each other. All constants are 0 without contact. */
    static void normalForce(double[] b, int k, ContactLaw law, double leastForce) {
        double overlap = b[OVERLAP + k];
        double factor = overlap > 0 ? (law.hertz() ? Math.sqrt(overlap * b[REDUCED_RADIUS + k]) : 1) : 0;
        double massFactor = factor / b[INVERSE_MASS + k];
        double damped = law.byRestitution() ? Math.sqrt(massFactor) : massFactor;
        double nx = b[NX + k];
        double ny = b[NY + k];
        double nz = b[NZ + k];
        double approach = -dot(b[VX + k], b[VY + k], b[VZ + k], nx, ny, nz);
        double force = Math.fma(damped * b[NORMAL_DAMPING + k], approach, factor * b[KN + k] * overlap);
        b[NORMAL + k] = force < leastForce ? leastForce : force;
        b[LOAD + k] = Math.abs(b[NORMAL + k]);
        b[APPROACH + k] = approach;
        b[FACTOR + k] = factor;
        b[STIFFNESS + k] = factor * b[KT + k];
        b[DAMPING + k] = damped * b[TANGENTIAL_DAMPING + k];
        b[VX + k] = Math.fma(approach, nx, b[VX + k]) - (b[WY + k] * nz - b[WZ + k] * ny);
        b[VY + k] = Math.fma(approach, ny, b[VY + k]) - (b[WZ + k] * nx - b[WX + k] * nz);
        b[VZ + k] = Math.fma(approach, nz, b[VZ + k]) - (b[WX + k] * ny - b[WY + k] * nx);
    }

    static double dot(double ax, double ay, double az, double bx, double by, double bz) {
        return Math.fma(az, bz, Math.fma(ay, by, ax * bx));
    }
}
