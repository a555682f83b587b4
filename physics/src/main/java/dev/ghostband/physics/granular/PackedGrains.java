package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.INVERSE_MASS;
import static dev.ghostband.physics.granular.ContactBatch.LENGTH;
import static dev.ghostband.physics.granular.ContactBatch.NX;
import static dev.ghostband.physics.granular.ContactBatch.NY;
import static dev.ghostband.physics.granular.ContactBatch.NZ;
import static dev.ghostband.physics.granular.ContactBatch.RI;
import static dev.ghostband.physics.granular.ContactBatch.RJ;
import static dev.ghostband.physics.granular.ContactBatch.VX;
import static dev.ghostband.physics.granular.ContactBatch.VY;
import static dev.ghostband.physics.granular.ContactBatch.VZ;
import static dev.ghostband.physics.granular.ContactBatch.WX;
import static dev.ghostband.physics.granular.ContactBatch.WY;
import static dev.ghostband.physics.granular.ContactBatch.WZ;

import dev.ghostband.physics.wall.Wall;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;

/**
 * A region's grains and ghosts with each one's numbers side by side, because a contact reads them all. One more body
 * follows, at rest and of infinite mass, which stands for any wall.
 */
final class PackedGrains {
    private static final int RADIUS = 3;
    private static final int VELOCITY = 4;

    /** The spin times the radius. */
    private static final int SPIN = 7;

    private static final int MOBILITY = 10;
    private static final int STRIDE = 11;

    private final Particles particles;
    private final int dimensions;
    private double[] values = {};
    private double[] zeros = {};
    private int rows;

    PackedGrains(Particles particles, int dimensions) {
        this.particles = particles;
        this.dimensions = dimensions;
    }

    int wall() {
        return rows;
    }

    void afterRebuild() {
        rows = particles.size() + particles.ghosts();
        values = Capacity.atLeast(values, (rows + 1L) * STRIDE);
        zeros = Capacity.atLeast(zeros, dimensions == 2 ? rows : 0);
        Arrays.fill(values, rows * STRIDE, (rows + 1) * STRIDE, 0);
        for (int row = 0; row < rows; row++) {
            values[row * STRIDE + RADIUS] = particles.get(Field.RADIUS, row);
            values[row * STRIDE + MOBILITY] =
                    particles.get(Field.FIXED, row) != 0 ? 0 : 1 / particles.get(Field.MASS, row);
        }
        refresh();
    }

    /** Copies in what has moved. */
    void refresh() {
        double[] x = particles.array(Field.POSITION.get(0));
        double[] y = particles.array(Field.POSITION.get(1));
        double[] z = unlessFlat(Field.POSITION.get(2));
        double[] vx = particles.array(Field.VELOCITY.get(0));
        double[] vy = particles.array(Field.VELOCITY.get(1));
        double[] vz = unlessFlat(Field.VELOCITY.get(2));
        double[] wx = unlessFlat(Granular.SPIN.get(0));
        double[] wy = unlessFlat(Granular.SPIN.get(1));
        double[] wz = particles.array(Granular.SPIN.get(2));
        double[] into = values;
        for (int row = 0; row < rows; row++) {
            int at = row * STRIDE;
            double radius = into[at + RADIUS];
            into[at] = x[row];
            into[at + 1] = y[row];
            into[at + 2] = z[row];
            into[at + VELOCITY] = vx[row];
            into[at + VELOCITY + 1] = vy[row];
            into[at + VELOCITY + 2] = vz[row];
            into[at + SPIN] = radius * wx[row];
            into[at + SPIN + 1] = radius * wy[row];
            into[at + SPIN + 2] = radius * wz[row];
        }
    }

    private double[] unlessFlat(Field field) {
        return dimensions == 2 ? zeros : particles.array(field);
    }

    /** Fills the batch with the pairs that touch, from contact {@code from} on; returns the first that it did not test. */
    int findTouching(int[] pairs, int from, int to, ContactBatch batch) {
        int contact = from;
        batch.size = 0;
        while (contact < to && batch.size < LENGTH * 7 / 8) {
            int end = Math.min(to, contact + LENGTH - batch.size);
            batch.size = keepTouching(values, pairs, contact, end, batch.contacts, batch.size);
            contact = end;
        }
        for (int k = 0; k < batch.size; k++) {
            batch.first[k] = pairs[2 * batch.contacts[k]];
            batch.second[k] = pairs[2 * batch.contacts[k] + 1];
        }
        return contact;
    }

    private static int keepTouching(double[] body, int[] pairs, int from, int to, int[] kept, int keptSoFar) {
        int count = keptSoFar;
        for (int contact = from; contact < to; contact++) {
            int i = pairs[2 * contact] * STRIDE;
            int j = pairs[2 * contact + 1] * STRIDE;
            double reach = body[i + RADIUS] + body[j + RADIUS];
            double dx = body[i] - body[j];
            double dy = body[i + 1] - body[j + 1];
            double dz = body[i + 2] - body[j + 2];
            // Kept by a sign bit: whether two grains of a packing touch is a coin toss to a branch predictor.
            kept[count] = contact;
            count += (int) (Double.doubleToRawLongBits(Math.fma(dz, dz, Math.fma(dy, dy, dx * dx)) - reach * reach)
                    >>> 63);
        }
        return count;
    }

    /** Fills in the batch's columns from its pairs of bodies. */
    void gather(ContactBatch batch) {
        double[] b = batch.values;
        double[] body = values;
        for (int k = 0, size = batch.size; k < size; k++) {
            int i = batch.first[k] * STRIDE;
            int j = batch.second[k] * STRIDE;
            b[INVERSE_MASS + k] = body[i + MOBILITY] + body[j + MOBILITY];
            b[NX + k] = body[i] - body[j];
            b[NY + k] = body[i + 1] - body[j + 1];
            b[NZ + k] = body[i + 2] - body[j + 2];
            b[RI + k] = body[i + RADIUS];
            b[RJ + k] = body[j + RADIUS];
            b[VX + k] = body[i + VELOCITY] - body[j + VELOCITY];
            b[VY + k] = body[i + VELOCITY + 1] - body[j + VELOCITY + 1];
            b[VZ + k] = body[i + VELOCITY + 2] - body[j + VELOCITY + 2];
            b[WX + k] = body[i + SPIN] + body[j + SPIN];
            b[WY + k] = body[i + SPIN + 1] + body[j + SPIN + 1];
            b[WZ + k] = body[i + SPIN + 2] + body[j + SPIN + 2];
        }
    }

    double radius(int row) {
        return values[row * STRIDE + RADIUS];
    }

    double spin(int row, int axis) {
        return row == wall() ? 0 : values[row * STRIDE + SPIN + axis] / radius(row);
    }

    boolean isFree(int row) {
        return values[row * STRIDE + MOBILITY] > 0;
    }

    double distance(int i, int j) {
        double dx = values[i * STRIDE] - values[j * STRIDE];
        double dy = values[i * STRIDE + 1] - values[j * STRIDE + 1];
        double dz = values[i * STRIDE + 2] - values[j * STRIDE + 2];
        return Math.sqrt(ScalarContacts.dot(dx, dy, dz, dx, dy, dz));
    }

    double overlap(int row, Wall wall) {
        return radius(row) - wall.distance(values[row * STRIDE], values[row * STRIDE + 1], values[row * STRIDE + 2]);
    }

    Vector3 normal(int row, Wall wall) {
        return wall.normalAt(values[row * STRIDE], values[row * STRIDE + 1], values[row * STRIDE + 2]);
    }
}
