package dev.ghostband.regions.model.granular;

import static dev.ghostband.regions.model.granular.ContactBatch.FX;
import static dev.ghostband.regions.model.granular.ContactBatch.FY;
import static dev.ghostband.regions.model.granular.ContactBatch.FZ;
import static dev.ghostband.regions.model.granular.ContactBatch.INVERSE_MASS;
import static dev.ghostband.regions.model.granular.ContactBatch.LENGTH;
import static dev.ghostband.regions.model.granular.ContactBatch.NX;
import static dev.ghostband.regions.model.granular.ContactBatch.NY;
import static dev.ghostband.regions.model.granular.ContactBatch.NZ;
import static dev.ghostband.regions.model.granular.ContactBatch.RI;
import static dev.ghostband.regions.model.granular.ContactBatch.RJ;
import static dev.ghostband.regions.model.granular.ContactBatch.ROLL_X;
import static dev.ghostband.regions.model.granular.ContactBatch.ROLL_Y;
import static dev.ghostband.regions.model.granular.ContactBatch.TURN_X;
import static dev.ghostband.regions.model.granular.ContactBatch.TURN_Y;
import static dev.ghostband.regions.model.granular.ContactBatch.TURN_Z;
import static dev.ghostband.regions.model.granular.ContactBatch.VX;
import static dev.ghostband.regions.model.granular.ContactBatch.WX;
import static dev.ghostband.regions.model.granular.ContactBatch.WY;
import static dev.ghostband.regions.model.granular.ContactBatch.WZ;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Plane;
import java.util.Arrays;

/**
 * A region's grains and ghosts, as contacts read and load them. One more row follows, at rest and of infinite mass,
 * which stands for any wall.
 */
final class Bodies {
    private final Particles particles;
    private final int dimensions;
    private final double[][] position = new double[3][];
    private final double[][] velocity = new double[3][];
    private final double[][] spin = new double[3][];
    private final double[][] force = new double[3][];
    private final double[][] torque = new double[3][];
    private double[] radius = {};
    private double[] inverseMass = {};

    /** These stand in for the axes that a flat run lacks. */
    private double[] zeros = {};

    private double[] unread = {};

    private int wall;

    Bodies(Particles particles, int dimensions) {
        this.particles = particles;
        this.dimensions = dimensions;
    }

    void regrouped() {
        wall = particles.size() + particles.ghosts();
        zeros = Capacity.atLeast(zeros, dimensions == 2 ? wall + 1L : 0);
        unread = Capacity.atLeast(unread, zeros.length);
        for (int axis = 0; axis < 3; axis++) {
            boolean moves = axis < dimensions;
            boolean spins = axis >= Granular.firstSpinAxis(dimensions);
            position[axis] = moves ? withWall(Field.POSITION.get(axis)) : zeros;
            velocity[axis] = moves ? withWall(Field.VELOCITY.get(axis)) : zeros;
            force[axis] = moves ? withWall(Field.FORCE.get(axis)) : unread;
            spin[axis] = spins ? withWall(Granular.SPIN.get(axis)) : zeros;
            torque[axis] = spins ? withWall(Granular.TORQUE.get(axis)) : unread;
        }
        radius = withWall(Field.RADIUS);
        inverseMass = Capacity.atLeast(inverseMass, wall + 1L);
        for (int row = 0; row < wall; row++) {
            inverseMass[row] = particles.get(Field.FIXED, row) != 0 ? 0 : 1 / particles.get(Field.MASS, row);
        }
        inverseMass[wall] = 0;
    }

    private double[] withWall(Field field) {
        double[] column = particles.column(field, wall + 1);
        column[wall] = 0;
        return column;
    }

    int wall() {
        return wall;
    }

    double radius(int row) {
        return radius[row];
    }

    double spin(int axis, int row) {
        return spin[axis][row];
    }

    boolean isFree(int row) {
        return inverseMass[row] > 0;
    }

    double squaredDistance(int i, int j) {
        double dx = position[0][i] - position[0][j];
        double dy = position[1][i] - position[1][j];
        double dz = position[2][i] - position[2][j];
        return Math.fma(dz, dz, Math.fma(dy, dy, dx * dx));
    }

    double overlap(int row, Plane solid) {
        return radius[row] - solid.distance(position[0][row], position[1][row], position[2][row]);
    }

    void clearTorques() {
        for (double[] column : torque) {
            Arrays.fill(column, 0, particles.size(), 0);
        }
    }

    /** Fills the batch with the pairs that touch, from contact {@code from} on; returns the first that it did not test. */
    int findTouching(int[] pairs, int from, int to, ContactBatch batch) {
        double[] x = position[0];
        double[] y = position[1];
        double[] z = position[2];
        double[] r = radius;
        int[] contacts = batch.contacts;
        int count = 0;
        int contact = from;
        while (contact < to && count < LENGTH * 3 / 4) {
            for (int end = Math.min(to, contact + LENGTH - count); contact < end; contact++) {
                int i = pairs[2 * contact];
                int j = pairs[2 * contact + 1];
                double dx = x[i] - x[j];
                double dy = y[i] - y[j];
                double dz = z[i] - z[j];
                double reach = r[i] + r[j];
                // Kept by a sign bit: whether two grains of a packing touch is a coin toss to a branch predictor.
                contacts[count] = contact;
                count += (int) (Double.doubleToRawLongBits(Math.fma(dz, dz, Math.fma(dy, dy, dx * dx)) - reach * reach)
                        >>> 63);
            }
        }
        batch.size = count;
        for (int k = 0; k < count; k++) {
            batch.first[k] = pairs[2 * contacts[k]];
            batch.second[k] = pairs[2 * contacts[k] + 1];
        }
        return contact;
    }

    void gatherSeparations(ContactBatch batch) {
        differences(position, batch, NX);
    }

    void gatherMotion(ContactBatch batch) {
        differences(velocity, batch, VX);
        double[] b = batch.values;
        double[] x = spin[0];
        double[] y = spin[1];
        double[] z = spin[2];
        for (int k = 0; k < batch.size; k++) {
            int i = batch.first[k];
            int j = batch.second[k];
            double ri = radius[i];
            double rj = radius[j];
            b[RI + k] = ri;
            b[RJ + k] = rj;
            b[INVERSE_MASS + k] = inverseMass[i] + inverseMass[j];
            b[WX + k] = Math.fma(ri, x[i], rj * x[j]);
            b[WY + k] = Math.fma(ri, y[i], rj * y[j]);
            b[WZ + k] = Math.fma(ri, z[i], rj * z[j]);
        }
    }

    private static void differences(double[][] vectors, ContactBatch batch, int column) {
        double[] b = batch.values;
        double[] x = vectors[0];
        double[] y = vectors[1];
        double[] z = vectors[2];
        for (int k = 0; k < batch.size; k++) {
            int i = batch.first[k];
            int j = batch.second[k];
            b[column + k] = x[i] - x[j];
            b[column + (NY - NX) + k] = y[i] - y[j];
            b[column + (NZ - NX) + k] = z[i] - z[j];
        }
    }

    /** Adds the batch's forces in its order. What ghosts and the wall get is never read. */
    void addForces(ContactBatch batch) {
        double[] b = batch.values;
        double[] x = force[0];
        double[] y = force[1];
        double[] z = force[2];
        for (int k = 0; k < batch.size; k++) {
            int i = batch.first[k];
            int j = batch.second[k];
            double fx = b[FX + k];
            double fy = b[FY + k];
            double fz = b[FZ + k];
            x[i] += fx;
            y[i] += fy;
            z[i] += fz;
            x[j] -= fx;
            y[j] -= fy;
            z[j] -= fz;
        }
    }

    void addTorques(ContactBatch batch, boolean rolling) {
        double[] b = batch.values;
        double[] x = torque[0];
        double[] y = torque[1];
        double[] z = torque[2];
        for (int k = 0; k < batch.size; k++) {
            int i = batch.first[k];
            int j = batch.second[k];
            double ri = b[RI + k];
            double rj = b[RJ + k];
            double tx = b[TURN_X + k];
            double ty = b[TURN_Y + k];
            double tz = b[TURN_Z + k];
            x[i] = Math.fma(ri, tx, x[i]);
            y[i] = Math.fma(ri, ty, y[i]);
            z[i] = Math.fma(ri, tz, z[i]);
            x[j] = Math.fma(rj, tx, x[j]);
            y[j] = Math.fma(rj, ty, y[j]);
            z[j] = Math.fma(rj, tz, z[j]);
            for (int axis = 0; rolling && axis < 3; axis++) {
                torque[axis][i] += b[ROLL_X + axis * (ROLL_Y - ROLL_X) + k];
                torque[axis][j] -= b[ROLL_X + axis * (ROLL_Y - ROLL_X) + k];
            }
        }
    }
}
