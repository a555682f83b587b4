package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.APPROACH;
import static dev.ghostband.physics.granular.ContactBatch.COLUMN;
import static dev.ghostband.physics.granular.ContactBatch.DAMPING;
import static dev.ghostband.physics.granular.ContactBatch.FACTOR;
import static dev.ghostband.physics.granular.ContactBatch.FX;
import static dev.ghostband.physics.granular.ContactBatch.FY;
import static dev.ghostband.physics.granular.ContactBatch.FZ;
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
import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;
import static dev.ghostband.regions.math.Lanes.LONGS;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The vector twins of the stages in {@link ScalarContacts}, each for a whole batch. Lanes past its size compute on leftovers. */
final class VectorContacts {
    private VectorContacts() {}

    static void geometryByVectors(double[] b, int size) {
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        for (int k = 0; k < size; k += COUNT) {
            DoubleVector dx = fromArray(DOUBLES, b, NX + k);
            DoubleVector dy = fromArray(DOUBLES, b, NY + k);
            DoubleVector dz = fromArray(DOUBLES, b, NZ + k);
            DoubleVector ri = fromArray(DOUBLES, b, RI + k);
            DoubleVector rj = fromArray(DOUBLES, b, RJ + k);
            DoubleVector distance = dz.fma(dz, dy.fma(dy, dx.mul(dx))).sqrt();
            DoubleVector inverse = one.div(distance);
            dx.mul(inverse).intoArray(b, NX + k);
            dy.mul(inverse).intoArray(b, NY + k);
            dz.mul(inverse).intoArray(b, NZ + k);
            DoubleVector radii = ri.add(rj);
            radii.sub(distance).intoArray(b, OVERLAP + k);
            ri.mul(rj).div(radii).intoArray(b, REDUCED_RADIUS + k);
        }
    }

    static void turnVelocityByVectors(double[] b, int size, double elapsed) {
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        DoubleVector back = DoubleVector.broadcast(DOUBLES, -elapsed / 2);
        for (int k = 0; k < size; k += COUNT) {
            DoubleVector nx = fromArray(DOUBLES, b, NX + k);
            DoubleVector ny = fromArray(DOUBLES, b, NY + k);
            DoubleVector nz = fromArray(DOUBLES, b, NZ + k);
            DoubleVector vx = fromArray(DOUBLES, b, VX + k);
            DoubleVector vy = fromArray(DOUBLES, b, VY + k);
            DoubleVector vz = fromArray(DOUBLES, b, VZ + k);
            DoubleVector distance = fromArray(DOUBLES, b, RI + k)
                    .add(fromArray(DOUBLES, b, RJ + k))
                    .sub(fromArray(DOUBLES, b, OVERLAP + k));
            DoubleVector hx = vx.fma(back, distance.mul(nx));
            DoubleVector hy = vy.fma(back, distance.mul(ny));
            DoubleVector hz = vz.fma(back, distance.mul(nz));
            DoubleVector inverse = one.div(hz.fma(hz, hy.fma(hy, hx.mul(hx))).sqrt());
            hx = hx.mul(inverse);
            hy = hy.mul(inverse);
            hz = hz.mul(inverse);
            DoubleVector wx = fromArray(DOUBLES, b, WX + k);
            DoubleVector wy = fromArray(DOUBLES, b, WY + k);
            DoubleVector wz = fromArray(DOUBLES, b, WZ + k);
            DoubleVector approach = vz.fma(hz, vy.fma(hy, vx.mul(hx))).neg();
            DoubleVector tx = approach.fma(hx, vx).sub(wy.mul(hz).sub(wz.mul(hy)));
            DoubleVector ty = approach.fma(hy, vy).sub(wz.mul(hx).sub(wx.mul(hz)));
            DoubleVector tz = approach.fma(hz, vz).sub(wx.mul(hy).sub(wy.mul(hx)));
            DoubleVector normal =
                    approach.add(tz.fma(nz, ty.fma(ny, tx.mul(nx)))).neg();
            zero.intoArray(b, WX + k);
            zero.intoArray(b, WY + k);
            zero.intoArray(b, WZ + k);
            normal.fma(nx, tx).intoArray(b, VX + k);
            normal.fma(ny, ty).intoArray(b, VY + k);
            normal.fma(nz, tz).intoArray(b, VZ + k);
        }
    }

    static void normalForceByVectors(double[] b, int size, ContactLaw law, double leastForce) {
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        DoubleVector least = DoubleVector.broadcast(DOUBLES, leastForce);
        for (int k = 0; k < size; k += COUNT) {
            DoubleVector overlap = fromArray(DOUBLES, b, OVERLAP + k);
            DoubleVector factor = zero.blend(
                    law.hertz()
                            ? overlap.mul(fromArray(DOUBLES, b, REDUCED_RADIUS + k))
                                    .sqrt()
                            : one,
                    zero.lt(overlap));
            DoubleVector massFactor = factor.div(fromArray(DOUBLES, b, INVERSE_MASS + k));
            DoubleVector damped = law.byRestitution() ? massFactor.sqrt() : massFactor;
            DoubleVector nx = fromArray(DOUBLES, b, NX + k);
            DoubleVector ny = fromArray(DOUBLES, b, NY + k);
            DoubleVector nz = fromArray(DOUBLES, b, NZ + k);
            DoubleVector vx = fromArray(DOUBLES, b, VX + k);
            DoubleVector vy = fromArray(DOUBLES, b, VY + k);
            DoubleVector vz = fromArray(DOUBLES, b, VZ + k);
            DoubleVector wx = fromArray(DOUBLES, b, WX + k);
            DoubleVector wy = fromArray(DOUBLES, b, WY + k);
            DoubleVector wz = fromArray(DOUBLES, b, WZ + k);
            DoubleVector approach = vz.fma(nz, vy.fma(ny, vx.mul(nx))).neg();
            DoubleVector force = damped.mul(fromArray(DOUBLES, b, NORMAL_DAMPING + k))
                    .fma(approach, factor.mul(fromArray(DOUBLES, b, KN + k)).mul(overlap));
            force = force.blend(least, force.lt(least));
            force.intoArray(b, NORMAL + k);
            force.abs().intoArray(b, LOAD + k);
            approach.intoArray(b, APPROACH + k);
            factor.intoArray(b, FACTOR + k);
            factor.mul(fromArray(DOUBLES, b, KT + k)).intoArray(b, STIFFNESS + k);
            damped.mul(fromArray(DOUBLES, b, TANGENTIAL_DAMPING + k)).intoArray(b, DAMPING + k);
            approach.fma(nx, vx).sub(wy.mul(nz).sub(wz.mul(ny))).intoArray(b, VX + k);
            approach.fma(ny, vy).sub(wz.mul(nx).sub(wx.mul(nz))).intoArray(b, VY + k);
            approach.fma(nz, vz).sub(wx.mul(ny).sub(wy.mul(nx))).intoArray(b, VZ + k);
        }
    }

    /** Rounds one side's forces and torques to its quantum, by adding a constant whose last bit is worth that. Returns false if a force is too
     * large for this, and {@link ContactSums#round} must do it.
     *
     * @param radius the column of that side's radius, and {@code torque} that of its torque
     * @param sign of the force on it
     */
    static boolean roundByVectors(
            double[] b,
            int size,
            ContactSums.Scale scale,
            int radius,
            double sign,
            int torque,
            long[] quanta,
            int side) {
        DoubleVector kn = DoubleVector.broadcast(DOUBLES, scale.stiffness());
        DoubleVector signs = DoubleVector.broadcast(DOUBLES, sign);
        DoubleVector toRounder = DoubleVector.broadcast(DOUBLES, 0x1.8p52 / (1L << ContactSums.BITS_BELOW_TYPICAL));
        // The constant has room for a third of itself.
        DoubleVector headroom = DoubleVector.broadcast(DOUBLES, 4.0);
        LongVector exponent = LongVector.broadcast(LONGS, ContactSums.EXPONENT_BITS);
        DoubleVector misfits = DoubleVector.zero(DOUBLES);
        for (int k = 0; k < size; k += COUNT) {
            DoubleVector r = fromArray(DOUBLES, b, radius + k);
            DoubleVector typical = scale.hertz() ? kn.mul(r).mul(r) : kn.mul(r);
            DoubleVector rounder = typical.reinterpretAsLongs()
                    .and(exponent)
                    .reinterpretAsDoubles()
                    .mul(toRounder);
            LongVector bias = rounder.reinterpretAsLongs();
            DoubleVector fx = fromArray(DOUBLES, b, FX + k);
            DoubleVector fy = fromArray(DOUBLES, b, FY + k);
            DoubleVector fz = fromArray(DOUBLES, b, FZ + k);
            DoubleVector tx = fromArray(DOUBLES, b, torque + k);
            DoubleVector ty = fromArray(DOUBLES, b, torque + COLUMN + k);
            DoubleVector tz = fromArray(DOUBLES, b, torque + 2 * COLUMN + k);
            misfits = kn.blend(
                    misfits,
                    fx.abs()
                            .add(fy.abs())
                            .add(fz.abs())
                            .add(tx.abs().add(ty.abs()).add(tz.abs()))
                            .mul(headroom)
                            .lt(rounder));
            fx.fma(signs, rounder).reinterpretAsLongs().sub(bias).intoArray(quanta, side + k);
            fy.fma(signs, rounder).reinterpretAsLongs().sub(bias).intoArray(quanta, side + COLUMN + k);
            fz.fma(signs, rounder).reinterpretAsLongs().sub(bias).intoArray(quanta, side + 2 * COLUMN + k);
            tx.add(rounder).reinterpretAsLongs().sub(bias).intoArray(quanta, side + 3 * COLUMN + k);
            ty.add(rounder).reinterpretAsLongs().sub(bias).intoArray(quanta, side + 4 * COLUMN + k);
            tz.add(rounder).reinterpretAsLongs().sub(bias).intoArray(quanta, side + 5 * COLUMN + k);
        }
        return misfits.reinterpretAsLongs().reduceLanes(VectorOperators.OR) == 0;
    }
}
