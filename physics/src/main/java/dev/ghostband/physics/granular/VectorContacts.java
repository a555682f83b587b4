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
import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.ghostband.regions.math.Capacity;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The vector twins of {@link ScalarContacts}, for pairs of grains. Lanes past the size compute on leftovers. */
final class VectorContacts {
    private VectorContacts() {}

    static void normalForceByVectors(double[] b, int size, ContactLaw law) {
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
            DoubleVector reach = ri.add(rj);
            DoubleVector overlap = reach.sub(distance);
            DoubleVector factor =
                    law.hertz() ? overlap.mul(ri.mul(rj).div(reach)).sqrt() : one;
            DoubleVector massFactor = factor.div(fromArray(DOUBLES, b, INVERSE_MASS + k));
            DoubleVector damped = law.byRestitution() ? massFactor.sqrt() : massFactor;
            factor.mul(law.kn()).mul(overlap).intoArray(b, SPRING_FORCE + k);
            factor.mul(law.kt()).intoArray(b, STIFFNESS + k);
            damped.mul(law.normalDamping()).intoArray(b, DAMP_N + k);
            damped.mul(law.tangentialDamping()).intoArray(b, DAMP_T + k);
        }
    }

    static void tangentialDisplacementByVectors(double[] b, int size, double elapsed) {
        DoubleVector time = DoubleVector.broadcast(DOUBLES, elapsed);
        for (int k = 0; k < size; k += COUNT) {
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
            DoubleVector along = sz.fma(nz, sy.fma(ny, sx.mul(nx)));
            sx.sub(along.mul(nx)).intoArray(b, SX + k);
            sy.sub(along.mul(ny)).intoArray(b, SY + k);
            sz.sub(along.mul(nz)).intoArray(b, SZ + k);
        }
    }

    static void coulombLimitByVectors(double[] b, int size, double friction) {
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        for (int k = 0; k < size; k += COUNT) {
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
            share.fma(sx, lag.mul(vx)).intoArray(b, SX + k);
            share.fma(sy, lag.mul(vy)).intoArray(b, SY + k);
            share.fma(sz, lag.mul(vz)).intoArray(b, SZ + k);
            rx = rx.mul(share);
            ry = ry.mul(share);
            rz = rz.mul(share);
            DoubleVector nx = fromArray(DOUBLES, b, NX + k);
            DoubleVector ny = fromArray(DOUBLES, b, NY + k);
            DoubleVector nz = fromArray(DOUBLES, b, NZ + k);
            normal.mul(nx).sub(rx).intoArray(b, FX + k);
            normal.mul(ny).sub(ry).intoArray(b, FY + k);
            normal.mul(nz).sub(rz).intoArray(b, FZ + k);
            ny.mul(rz).sub(nz.mul(ry)).intoArray(b, TORQUE_X + k);
            nz.mul(rx).sub(nx.mul(rz)).intoArray(b, TORQUE_Y + k);
            nx.mul(ry).sub(ny.mul(rx)).intoArray(b, TORQUE_Z + k);
        }
    }

    /** The twin of the loop in {@code ContactLoads.sum}. A load fills one vector, or narrow ones that go two at a time. */
    static void sumByVectors(
            double[] loads, double[] signs, int[] starts, int[] entries, int[] slots, int from, int to, double[] sums) {
        for (int part = 0; part < ContactLoads.LENGTH_OF_LOAD; part += 2 * COUNT) {
            for (int row = from; row < to; row++) {
                DoubleVector low = DoubleVector.zero(DOUBLES);
                DoubleVector high = low;
                for (int place = starts[row], end = starts[row + 1]; place < end; place++) {
                    int entry = entries[place];
                    int load = (ContactLoads.FIRST + slots[entry >> 1] * ContactLoads.LENGTH_OF_LOAD + part)
                            & Capacity.INDEX_MASK;
                    int sign = ((entry & 1) * ContactLoads.LENGTH_OF_LOAD + part) & Capacity.INDEX_MASK;
                    low = fromArray(DOUBLES, loads, load).fma(fromArray(DOUBLES, signs, sign), low);
                    if (COUNT < ContactLoads.LENGTH_OF_LOAD) {
                        high = fromArray(DOUBLES, loads, load + COUNT)
                                .fma(fromArray(DOUBLES, signs, sign + COUNT), high);
                    }
                }
                int at = (row - from) * ContactLoads.LENGTH_OF_LOAD + part;
                low.intoArray(sums, at);
                if (COUNT < ContactLoads.LENGTH_OF_LOAD) {
                    high.intoArray(sums, at + COUNT);
                }
            }
        }
    }
}
