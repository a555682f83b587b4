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
import static dev.ghostband.regions.math.Lanes.COUNT;
import static dev.ghostband.regions.math.Lanes.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The vector twins of the stages in {@link ScalarFriction}, each for a whole batch. Lanes past its size compute on leftovers. */
final class VectorFriction {
    private VectorFriction() {}

    static void tangentialForceByVectors(double[] b, int size, double[] springs, int at, double elapsed) {
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        DoubleVector time = DoubleVector.broadcast(DOUBLES, elapsed);

        for (int k = 0; k < size; k += COUNT) {
            DoubleVector nx = fromArray(DOUBLES, b, NX + k);
            DoubleVector ny = fromArray(DOUBLES, b, NY + k);
            DoubleVector nz = fromArray(DOUBLES, b, NZ + k);
            DoubleVector vx = fromArray(DOUBLES, b, VX + k);
            DoubleVector vy = fromArray(DOUBLES, b, VY + k);
            DoubleVector vz = fromArray(DOUBLES, b, VZ + k);
            DoubleVector sx = vx.fma(time, fromArray(DOUBLES, springs, at + k));
            DoubleVector sy = vy.fma(time, fromArray(DOUBLES, springs, at + LENGTH + k));
            DoubleVector sz = vz.fma(time, fromArray(DOUBLES, springs, at + 2 * LENGTH + k));
            DoubleVector along = sz.fma(nz, sy.fma(ny, sx.mul(nx))).neg();
            sx = along.fma(nx, sx);
            sy = along.fma(ny, sy);
            sz = along.fma(nz, sz);
            DoubleVector stiffness = fromArray(DOUBLES, b, STIFFNESS + k);
            DoubleVector damping = fromArray(DOUBLES, b, DAMPING + k);
            DoubleVector normal = fromArray(DOUBLES, b, NORMAL + k);
            DoubleVector rx = stiffness.fma(sx, damping.mul(vx));
            DoubleVector ry = stiffness.fma(sy, damping.mul(vy));
            DoubleVector rz = stiffness.fma(sz, damping.mul(vz));
            DoubleVector resistance = rz.fma(rz, ry.fma(ry, rx.mul(rx))).sqrt();
            DoubleVector most = fromArray(DOUBLES, b, LOAD + k).mul(fromArray(DOUBLES, b, FRICTION + k));
            VectorMask<Double> slack = sz.fma(sz, sy.fma(sy, sx.mul(sx))).eq(zero);
            DoubleVector share = one.blend(most.div(resistance).blend(zero, slack), most.lt(resistance));
            DoubleVector lag = share.sub(one)
                    .mul(damping)
                    .div(stiffness)
                    .blend(zero, slack)
                    .blend(zero, stiffness.eq(zero));
            DoubleVector kept = zero.blend(share, zero.lt(fromArray(DOUBLES, b, FACTOR + k)));
            kept.fma(sx, lag.mul(vx)).intoArray(springs, at + k);
            kept.fma(sy, lag.mul(vy)).intoArray(springs, at + LENGTH + k);
            kept.fma(sz, lag.mul(vz)).intoArray(springs, at + 2 * LENGTH + k);
            rx = rx.mul(share);
            ry = ry.mul(share);
            rz = rz.mul(share);
            normal.mul(nx).sub(rx).intoArray(b, FX + k);
            normal.mul(ny).sub(ry).intoArray(b, FY + k);
            normal.mul(nz).sub(rz).intoArray(b, FZ + k);
            ny.mul(rz).sub(nz.mul(ry)).intoArray(b, TORQUE_X + k);
            nz.mul(rx).sub(nx.mul(rz)).intoArray(b, TORQUE_Y + k);
            nx.mul(ry).sub(ny.mul(rx)).intoArray(b, TORQUE_Z + k);
        }
    }

    static void stickSlipForceByVectors(double[] b, int size, double[] springs, int at, double elapsed) {
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        DoubleVector time = DoubleVector.broadcast(DOUBLES, elapsed);
        for (int k = 0; k < size; k += COUNT) {
            DoubleVector nx = fromArray(DOUBLES, b, NX + k);
            DoubleVector ny = fromArray(DOUBLES, b, NY + k);
            DoubleVector nz = fromArray(DOUBLES, b, NZ + k);
            DoubleVector vx = fromArray(DOUBLES, b, VX + k);
            DoubleVector vy = fromArray(DOUBLES, b, VY + k);
            DoubleVector vz = fromArray(DOUBLES, b, VZ + k);
            DoubleVector sx = vx.fma(time, fromArray(DOUBLES, springs, at + k));
            DoubleVector sy = vy.fma(time, fromArray(DOUBLES, springs, at + LENGTH + k));
            DoubleVector sz = vz.fma(time, fromArray(DOUBLES, springs, at + 2 * LENGTH + k));
            DoubleVector along = sz.fma(nz, sy.fma(ny, sx.mul(nx))).neg();
            sx = along.fma(nx, sx);
            sy = along.fma(ny, sy);
            sz = along.fma(nz, sz);
            DoubleVector stiffness = fromArray(DOUBLES, b, STIFFNESS + k);
            DoubleVector elastic =
                    stiffness.mul(sz.fma(sz, sy.fma(sy, sx.mul(sx))).sqrt());
            DoubleVector most = fromArray(DOUBLES, b, LOAD + k).mul(fromArray(DOUBLES, b, FRICTION + k));
            DoubleVector share = zero.blend(
                    one.blend(most.div(elastic), most.lt(elastic)), zero.lt(fromArray(DOUBLES, b, FACTOR + k)));
            DoubleVector damping = zero.blend(fromArray(DOUBLES, b, DAMPING + k), elastic.lt(most));
            sx = share.mul(sx);
            sy = share.mul(sy);
            sz = share.mul(sz);
            sx.intoArray(springs, at + k);
            sy.intoArray(springs, at + LENGTH + k);
            sz.intoArray(springs, at + 2 * LENGTH + k);
            DoubleVector rx = stiffness.fma(sx, damping.mul(vx));
            DoubleVector ry = stiffness.fma(sy, damping.mul(vy));
            DoubleVector rz = stiffness.fma(sz, damping.mul(vz));
            DoubleVector normal = fromArray(DOUBLES, b, NORMAL + k);
            normal.mul(nx).sub(rx).intoArray(b, FX + k);
            normal.mul(ny).sub(ry).intoArray(b, FY + k);
            normal.mul(nz).sub(rz).intoArray(b, FZ + k);
            ny.mul(rz).sub(nz.mul(ry)).intoArray(b, TORQUE_X + k);
            nz.mul(rx).sub(nx.mul(rz)).intoArray(b, TORQUE_Y + k);
            nx.mul(ry).sub(ny.mul(rx)).intoArray(b, TORQUE_Z + k);
        }
    }

    static void rollingTorqueByVectors(double[] b, int size, double[] springs, int at, double elapsed) {
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        DoubleVector time = DoubleVector.broadcast(DOUBLES, elapsed);

        for (int k = 0; k < size; k += COUNT) {
            DoubleVector nx = fromArray(DOUBLES, b, NX + k);
            DoubleVector ny = fromArray(DOUBLES, b, NY + k);
            DoubleVector nz = fromArray(DOUBLES, b, NZ + k);
            DoubleVector vx = fromArray(DOUBLES, b, ROLL_X + k);
            DoubleVector vy = fromArray(DOUBLES, b, ROLL_Y + k);
            DoubleVector vz = fromArray(DOUBLES, b, ROLL_Z + k);
            DoubleVector ri = fromArray(DOUBLES, b, RI + k);
            DoubleVector rj = fromArray(DOUBLES, b, RJ + k);
            DoubleVector twist = vz.fma(nz, vy.fma(ny, vx.mul(nx))).neg();
            DoubleVector perRadii = one.div(ri.add(rj));
            vx = twist.fma(nx, vx).mul(perRadii);
            vy = twist.fma(ny, vy).mul(perRadii);
            vz = twist.fma(nz, vz).mul(perRadii);
            DoubleVector sx = fromArray(DOUBLES, springs, at + k);
            DoubleVector sy = fromArray(DOUBLES, springs, at + LENGTH + k);
            DoubleVector sz = fromArray(DOUBLES, springs, at + 2 * LENGTH + k);
            DoubleVector along = sz.fma(nz, sy.fma(ny, sx.mul(nx))).neg();
            sx = vx.fma(time, along.fma(nx, sx));
            sy = vy.fma(time, along.fma(ny, sy));
            sz = vz.fma(time, along.fma(nz, sz));
            DoubleVector stiffness = fromArray(DOUBLES, b, STIFFNESS + k);
            DoubleVector damping = fromArray(DOUBLES, b, DAMPING + k);
            DoubleVector rx = stiffness.fma(sx, damping.mul(vx));
            DoubleVector ry = stiffness.fma(sy, damping.mul(vy));
            DoubleVector rz = stiffness.fma(sz, damping.mul(vz));
            DoubleVector resistance = rz.fma(rz, ry.fma(ry, rx.mul(rx))).sqrt();
            DoubleVector most = fromArray(DOUBLES, b, LOAD + k).mul(fromArray(DOUBLES, b, ROLLING_FRICTION + k));
            DoubleVector share = zero.blend(
                    one.blend(most.div(resistance), most.lt(resistance)), zero.lt(fromArray(DOUBLES, b, FACTOR + k)));
            share.mul(sx).intoArray(springs, at + k);
            share.mul(sy).intoArray(springs, at + LENGTH + k);
            share.mul(sz).intoArray(springs, at + 2 * LENGTH + k);
            DoubleVector arm = share.mul(fromArray(DOUBLES, b, REDUCED_RADIUS + k));
            DoubleVector onI = arm.neg().div(ri);
            DoubleVector onJ = arm.div(rj);
            DoubleVector tx = fromArray(DOUBLES, b, TORQUE_X + k);
            DoubleVector ty = fromArray(DOUBLES, b, TORQUE_Y + k);
            DoubleVector tz = fromArray(DOUBLES, b, TORQUE_Z + k);
            onJ.fma(rx, tx).intoArray(b, TORQUE_ON_J + k);
            onJ.fma(ry, ty).intoArray(b, TORQUE_ON_J + COLUMN + k);
            onJ.fma(rz, tz).intoArray(b, TORQUE_ON_J + 2 * COLUMN + k);
            onI.fma(rx, tx).intoArray(b, TORQUE_X + k);
            onI.fma(ry, ty).intoArray(b, TORQUE_Y + k);
            onI.fma(rz, tz).intoArray(b, TORQUE_Z + k);
        }
    }

    static void twistingTorqueByVectors(double[] b, int size, double[] springs, int at, double elapsed) {
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        DoubleVector time = DoubleVector.broadcast(DOUBLES, elapsed);
        for (int k = 0; k < size; k += COUNT) {
            DoubleVector ri = fromArray(DOUBLES, b, RI + k);
            DoubleVector rj = fromArray(DOUBLES, b, RJ + k);
            DoubleVector speed = fromArray(DOUBLES, b, ROLL_Z + k)
                    .fma(
                            fromArray(DOUBLES, b, NZ + k),
                            fromArray(DOUBLES, b, ROLL_Y + k)
                                    .fma(
                                            fromArray(DOUBLES, b, NY + k),
                                            fromArray(DOUBLES, b, ROLL_X + k).mul(fromArray(DOUBLES, b, NX + k))))
                    .div(ri.add(rj));
            DoubleVector spring = speed.fma(time, fromArray(DOUBLES, springs, at + k));
            DoubleVector resistance = fromArray(DOUBLES, b, STIFFNESS + k)
                    .fma(spring, fromArray(DOUBLES, b, DAMPING + k).mul(speed));
            DoubleVector most = fromArray(DOUBLES, b, LOAD + k).mul(fromArray(DOUBLES, b, TWISTING_FRICTION + k));
            DoubleVector share = zero.blend(
                    one.blend(most.div(resistance.abs()), most.lt(resistance.abs())),
                    zero.lt(fromArray(DOUBLES, b, FACTOR + k)));
            share.mul(spring).intoArray(springs, at + k);
            DoubleVector torque = share.mul(resistance).mul(fromArray(DOUBLES, b, REDUCED_RADIUS + k));
            DoubleVector onI = torque.neg().div(ri);
            DoubleVector onJ = torque.div(rj);
            for (int axis = 0; axis < 3 * COLUMN; axis += COLUMN) {
                DoubleVector n = fromArray(DOUBLES, b, NX + axis + k);
                onI.fma(n, fromArray(DOUBLES, b, TORQUE_X + axis + k)).intoArray(b, TORQUE_X + axis + k);
                onJ.fma(n, fromArray(DOUBLES, b, TORQUE_ON_J + axis + k)).intoArray(b, TORQUE_ON_J + axis + k);
            }
        }
    }
}
