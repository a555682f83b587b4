package dev.ghostband.regions.model.granular;

import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;
import static dev.ghostband.regions.model.granular.ContactBatch.DAMP_N;
import static dev.ghostband.regions.model.granular.ContactBatch.DAMP_T;
import static dev.ghostband.regions.model.granular.ContactBatch.DISTANCE;
import static dev.ghostband.regions.model.granular.ContactBatch.FX;
import static dev.ghostband.regions.model.granular.ContactBatch.FY;
import static dev.ghostband.regions.model.granular.ContactBatch.FZ;
import static dev.ghostband.regions.model.granular.ContactBatch.INVERSE_MASS;
import static dev.ghostband.regions.model.granular.ContactBatch.NORMAL;
import static dev.ghostband.regions.model.granular.ContactBatch.RADIUS;
import static dev.ghostband.regions.model.granular.ContactBatch.SELF;
import static dev.ghostband.regions.model.granular.ContactBatch.SPRING_FORCE;
import static dev.ghostband.regions.model.granular.ContactBatch.STIFFNESS;
import static dev.ghostband.regions.model.granular.ContactBatch.SX;
import static dev.ghostband.regions.model.granular.ContactBatch.SY;
import static dev.ghostband.regions.model.granular.ContactBatch.SZ;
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
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The vector twins of {@link ScalarContacts}, for the first {@code size} places. Springs lie {@code width} vectors apart. */
final class VectorContacts {
    private VectorContacts() {}

    static void pressByVectors(double[] b, int size, double[] s, int first, int width, ContactLaw law) {
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        DoubleVector ri = fromArray(DOUBLES, b, RADIUS + SELF);
        for (int k = 0; k < size; k += COUNT) {
            DoubleVector dx = fromArray(DOUBLES, b, X + SELF).sub(fromArray(DOUBLES, b, X + k));
            DoubleVector dy = fromArray(DOUBLES, b, Y + SELF).sub(fromArray(DOUBLES, b, Y + k));
            DoubleVector dz = fromArray(DOUBLES, b, Z + SELF).sub(fromArray(DOUBLES, b, Z + k));
            DoubleVector distance = dz.fma(dz, dy.fma(dy, dx.mul(dx))).sqrt();
            DoubleVector inverse = one.div(distance);
            dx.mul(inverse).intoArray(b, X + k);
            dy.mul(inverse).intoArray(b, Y + k);
            dz.mul(inverse).intoArray(b, Z + k);
            distance.intoArray(b, DISTANCE + k);
            DoubleVector rj = fromArray(DOUBLES, b, RADIUS + k);
            DoubleVector overlap = ri.add(rj).sub(distance);
            VectorMask<Double> touching = zero.lt(overlap);
            DoubleVector factor = zero.blend(one, touching);
            factor.intoArray(b, TOUCH + k);
            // The springs are fetched here, where the wait for memory hides behind the divisions.
            int at = first + k * width;
            fromArray(DOUBLES, s, at).intoArray(b, SX + k);
            fromArray(DOUBLES, s, at + COUNT).intoArray(b, SY + k);
            fromArray(DOUBLES, s, at + 2 * COUNT).intoArray(b, SZ + k);
            if (law.hertz()) {
                factor = zero.blend(overlap.mul(ri.mul(rj).div(ri.add(rj))), touching)
                        .sqrt();
            }
            DoubleVector damped =
                    factor.div(fromArray(DOUBLES, b, INVERSE_MASS + SELF).add(fromArray(DOUBLES, b, INVERSE_MASS + k)));
            if (law.byRestitution()) {
                damped = damped.sqrt();
            }
            factor.mul(law.kn()).mul(overlap).intoArray(b, SPRING_FORCE + k);
            factor.mul(law.kt()).intoArray(b, STIFFNESS + k);
            damped.mul(law.normalDamping()).intoArray(b, DAMP_N + k);
            damped.mul(law.tangentialDamping()).intoArray(b, DAMP_T + k);
        }
    }

    static void stretchByVectors(double[] b, int size, double elapsed) {
        DoubleVector time = DoubleVector.broadcast(DOUBLES, elapsed);
        for (int k = 0; k < size; k += COUNT) {

            DoubleVector nx = fromArray(DOUBLES, b, X + k);
            DoubleVector ny = fromArray(DOUBLES, b, Y + k);
            DoubleVector nz = fromArray(DOUBLES, b, Z + k);
            DoubleVector vx = fromArray(DOUBLES, b, VX + SELF).sub(fromArray(DOUBLES, b, VX + k));
            DoubleVector vy = fromArray(DOUBLES, b, VY + SELF).sub(fromArray(DOUBLES, b, VY + k));
            DoubleVector vz = fromArray(DOUBLES, b, VZ + SELF).sub(fromArray(DOUBLES, b, VZ + k));
            DoubleVector wx = fromArray(DOUBLES, b, WX + SELF).add(fromArray(DOUBLES, b, WX + k));
            DoubleVector wy = fromArray(DOUBLES, b, WY + SELF).add(fromArray(DOUBLES, b, WY + k));
            DoubleVector wz = fromArray(DOUBLES, b, WZ + SELF).add(fromArray(DOUBLES, b, WZ + k));
            DoubleVector approach = vz.fma(nz, vy.fma(ny, vx.mul(nx))).neg();
            fromArray(DOUBLES, b, DAMP_N + k)
                    .fma(approach, fromArray(DOUBLES, b, SPRING_FORCE + k))
                    .intoArray(b, NORMAL + k);
            vx = approach.fma(nx, vx).sub(wy.mul(nz).sub(wz.mul(ny)));
            vy = approach.fma(ny, vy).sub(wz.mul(nx).sub(wx.mul(nz)));
            vz = approach.fma(nz, vz).sub(wx.mul(ny).sub(wy.mul(nx)));
            vx.intoArray(b, VX + k);
            vy.intoArray(b, VY + k);
            vz.intoArray(b, VZ + k);
            DoubleVector sx = vx.fma(time, fromArray(DOUBLES, b, SX + k));
            DoubleVector sy = vy.fma(time, fromArray(DOUBLES, b, SY + k));
            DoubleVector sz = vz.fma(time, fromArray(DOUBLES, b, SZ + k));
            DoubleVector along = sz.fma(nz, sy.fma(ny, sx.mul(nx))).neg();
            DoubleVector touch = fromArray(DOUBLES, b, TOUCH + k);
            along.fma(nx, sx).mul(touch).intoArray(b, SX + k);
            along.fma(ny, sy).mul(touch).intoArray(b, SY + k);
            along.fma(nz, sz).mul(touch).intoArray(b, SZ + k);
        }
    }

    static void slideByVectors(double[] b, int size, double[] s, int first, int width, double friction) {
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        for (int k = 0; k < size; k += COUNT) {
            int at = first + k * width;
            DoubleVector stiffness = fromArray(DOUBLES, b, STIFFNESS + k);
            DoubleVector damping = fromArray(DOUBLES, b, DAMP_T + k);
            DoubleVector normal = fromArray(DOUBLES, b, NORMAL + k);
            DoubleVector vx = fromArray(DOUBLES, b, VX + k);
            DoubleVector vy = fromArray(DOUBLES, b, VY + k);
            DoubleVector vz = fromArray(DOUBLES, b, VZ + k);
            DoubleVector sx = fromArray(DOUBLES, b, SX + k);
            DoubleVector sy = fromArray(DOUBLES, b, SY + k);
            DoubleVector sz = fromArray(DOUBLES, b, SZ + k);
            DoubleVector rx = stiffness.fma(sx, damping.mul(vx));
            DoubleVector ry = stiffness.fma(sy, damping.mul(vy));
            DoubleVector rz = stiffness.fma(sz, damping.mul(vz));
            DoubleVector resistance = rz.fma(rz, ry.fma(ry, rx.mul(rx))).sqrt();
            DoubleVector most = normal.abs().mul(friction);
            VectorMask<Double> slack = sz.fma(sz, sy.fma(sy, sx.mul(sx))).eq(zero);
            DoubleVector share = one.blend(most.div(resistance).blend(zero, slack), most.lt(resistance));
            DoubleVector lag = share.sub(one)
                    .mul(damping)
                    .div(stiffness)
                    .blend(zero, slack)
                    .blend(zero, stiffness.eq(zero));
            share.fma(sx, lag.mul(vx)).intoArray(s, at);
            share.fma(sy, lag.mul(vy)).intoArray(s, at + COUNT);
            share.fma(sz, lag.mul(vz)).intoArray(s, at + 2 * COUNT);
            rx.mul(share).intoArray(b, VX + k);
            ry.mul(share).intoArray(b, VY + k);
            rz.mul(share).intoArray(b, VZ + k);
        }
    }

    /** The end of {@link ScalarContacts#slide}, from the resisting force that the last stage left in place of the velocity. */
    static void sumByVectors(double[] b, int size) {
        DoubleVector fx = fromArray(DOUBLES, b, FX + SELF);
        DoubleVector fy = fromArray(DOUBLES, b, FY + SELF);
        DoubleVector fz = fromArray(DOUBLES, b, FZ + SELF);
        DoubleVector tx = fromArray(DOUBLES, b, TURN_X + SELF);
        DoubleVector ty = fromArray(DOUBLES, b, TURN_Y + SELF);
        DoubleVector tz = fromArray(DOUBLES, b, TURN_Z + SELF);
        DoubleVector virial = fromArray(DOUBLES, b, VIRIAL + SELF);
        for (int k = 0; k < size; k += COUNT) {
            DoubleVector normal = fromArray(DOUBLES, b, NORMAL + k);
            DoubleVector nx = fromArray(DOUBLES, b, X + k);
            DoubleVector ny = fromArray(DOUBLES, b, Y + k);
            DoubleVector nz = fromArray(DOUBLES, b, Z + k);
            DoubleVector rx = fromArray(DOUBLES, b, VX + k);
            DoubleVector ry = fromArray(DOUBLES, b, VY + k);
            DoubleVector rz = fromArray(DOUBLES, b, VZ + k);
            fx = fx.add(normal.mul(nx).sub(rx));
            fy = fy.add(normal.mul(ny).sub(ry));
            fz = fz.add(normal.mul(nz).sub(rz));
            tx = tx.add(ny.mul(rz).sub(nz.mul(ry)));
            ty = ty.add(nz.mul(rx).sub(nx.mul(rz)));
            tz = tz.add(nx.mul(ry).sub(ny.mul(rx)));
            virial = normal.fma(fromArray(DOUBLES, b, DISTANCE + k), virial);
        }
        fx.intoArray(b, FX + SELF);
        fy.intoArray(b, FY + SELF);
        fz.intoArray(b, FZ + SELF);
        tx.intoArray(b, TURN_X + SELF);
        ty.intoArray(b, TURN_Y + SELF);
        tz.intoArray(b, TURN_Z + SELF);
        virial.intoArray(b, VIRIAL + SELF);
    }
}
