package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.APPROACH;
import static dev.ghostband.physics.granular.ContactBatch.DAMPING;
import static dev.ghostband.physics.granular.ContactBatch.FACTOR;
import static dev.ghostband.physics.granular.ContactBatch.INVERSE_MASS;
import static dev.ghostband.physics.granular.ContactBatch.LOAD;
import static dev.ghostband.physics.granular.ContactBatch.NORMAL;
import static dev.ghostband.physics.granular.ContactBatch.OVERLAP;
import static dev.ghostband.physics.granular.ContactBatch.REDUCED_RADIUS;
import static dev.ghostband.physics.granular.ContactBatch.RI;
import static dev.ghostband.physics.granular.ContactBatch.RJ;
import static dev.ghostband.physics.granular.ContactBatch.STIFFNESS;

import dev.ghostband.regions.search.NeighbourList;

/**
 * How a contact pulls: by the simplified law of LIGGGHTS, or by that of Johnson, Kendall and Roberts (JKR). At most one constant is not 0.
 *
 * @param perArea the simplified law's pull for each area of the circle in which the two surfaces meet
 */
public record Cohesion(double perArea, double surfaceEnergy) {
    public static final Cohesion NONE = new Cohesion(0, 0);

    /** The c of {@code δ = u⁴/R - 2 c u}, where u is the square root of the contact's radius. E* is three quarters of kn. */
    private double adhesion(double kn) {
        return Math.sqrt(Math.PI * surfaceEnergy / (0.75 * kn));
    }

    /** How far apart the surfaces are when a JKR contact breaks. */
    double gap(double kn, double reducedRadius) {
        return 1.5 * adhesion(kn) * StrictMath.cbrt(adhesion(kn) * reducedRadius / 2) * NeighbourList.ROUNDING_MARGIN;
    }

    /** The stage after the normal force, for contact k of a batch. Whether it is bonded is at {@code bond} in {@code springs}. */
    void apply(double[] b, int k, ContactLaw law, boolean withWall, double[] springs, int bond) {
        if (surfaceEnergy > 0) {
            springs[bond] = applyJkr(b, k, law, springs[bond] != 0) ? 1 : 0;
        } else if (perArea > 0 && b[OVERLAP + k] > 0) {
            b[NORMAL + k] -= perArea * Math.PI * squaredRadiusOfMeeting(b[RI + k], b[RJ + k], b[OVERLAP + k], withWall);
        }
    }

    private static double squaredRadiusOfMeeting(double ri, double rj, double overlap, boolean withWall) {
        double cap = withWall ? overlap : overlap * (2 * rj - overlap) / (2 * (ri + rj - overlap));
        return Math.max(0, cap * (2 * ri - cap));
    }

    /** A contact forms at no overlap, and holds until the overlap is the least that any radius gives. Returns whether it holds. */
    private boolean applyJkr(double[] b, int k, ContactLaw law, boolean bonded) {
        double reduced = b[REDUCED_RADIUS + k];
        double c = adhesion(law.kn());
        double u = bonded || b[OVERLAP + k] > 0 ? rootOfRadius(b[OVERLAP + k], reduced, c) : 0;
        if (u == 0) {
            return false;
        }
        double radius = u * u;
        double massFactor = radius / b[INVERSE_MASS + k];
        double damped = law.byRestitution() ? Math.sqrt(massFactor) : massFactor;
        b[FACTOR + k] = radius;
        b[NORMAL + k] = law.kn() * radius * (radius * radius / reduced - 3 * c * u)
                + damped * law.normalDamping() * b[APPROACH + k];
        b[LOAD + k] = Math.abs(b[NORMAL + k] + 6 * Math.PI * surfaceEnergy * reduced);
        b[STIFFNESS + k] = radius * law.kt();
        b[DAMPING + k] = damped * law.tangentialDamping();
        return true;
    }

    /** The greatest root, by Newton's method from above, where it falls steadily; 0 if there is none. */
    private static double rootOfRadius(double overlap, double reduced, double c) {
        double u = Math.sqrt(Math.sqrt(Math.max(0, overlap) * reduced)) + StrictMath.cbrt(2 * c * reduced);
        while (true) {
            double slope = 4 * u * u * u / reduced - 2 * c;
            double fall = (u * (u * u * u / reduced - 2 * c) - overlap) / slope;
            if (!(slope > 0)) {
                return 0;
            }
            if (fall < 1e-9 * u) {
                return u - fall;
            }
            u -= fall;
        }
    }
}
