package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.INVERSE_MASS;
import static dev.ghostband.physics.granular.ContactBatch.NX;
import static dev.ghostband.physics.granular.ContactBatch.NY;
import static dev.ghostband.physics.granular.ContactBatch.NZ;
import static dev.ghostband.physics.granular.ContactBatch.RI;
import static dev.ghostband.physics.granular.ContactBatch.RJ;
import static dev.ghostband.physics.granular.ContactBatch.ROLL_X;
import static dev.ghostband.physics.granular.ContactBatch.ROLL_Y;
import static dev.ghostband.physics.granular.ContactBatch.ROLL_Z;
import static dev.ghostband.physics.granular.ContactBatch.VX;
import static dev.ghostband.physics.granular.ContactBatch.VY;
import static dev.ghostband.physics.granular.ContactBatch.VZ;
import static dev.ghostband.physics.granular.ContactBatch.WX;
import static dev.ghostband.physics.granular.ContactBatch.WY;
import static dev.ghostband.physics.granular.ContactBatch.WZ;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;

/**
 * A region's grains and ghosts with each one's numbers side by side, because a contact reads them all. One more grain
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
    private final ContactLaws laws;
    private int[] materials = {};
    private double[] values = {};
    private double[] zeros = {};
    private int rows;

    PackedGrains(Particles particles, int dimensions, ContactLaws laws) {
        this.laws = laws;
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
        materials = Capacity.atLeast(materials, laws.materials() > 1 ? rows : 0);
        for (int row = 0; row < rows && laws.materials() > 1; row++) {
            materials[row] = laws.materialOf((int) particles.get(Field.TYPE, row));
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

    /** Writes to {@code kept} the numbers of the pairs whose surfaces are within the margin, and returns how many. */
    int keepWithin(double margin, int[] pairs, int count, int[] kept) {
        double[] grain = values;
        int size = 0;
        for (int pair = 0; pair < count; pair++) {
            int i = pairs[2 * pair] * STRIDE;
            int j = pairs[2 * pair + 1] * STRIDE;
            double range = (grain[i + RADIUS] + grain[j + RADIUS] + margin) * NeighbourList.ROUNDING_MARGIN;
            double dx = grain[i] - grain[j];
            double dy = grain[i + 1] - grain[j + 1];
            double dz = grain[i + 2] - grain[j + 2];
            // Kept by a sign bit: whether two grains of a packing touch is a coin toss to a branch predictor.
            kept[size] = pair;
            size += (int) (Double.doubleToRawLongBits(Math.fma(dz, dz, Math.fma(dy, dy, dx * dx)) - range * range)
                    >>> 63);
        }
        return size;
    }

    /** Fills in the batch's columns from its pairs of grains. */
    void gather(ContactSlots slots, ContactBatch batch, boolean rolling) {
        double[] b = batch.values;
        double[] grain = values;
        int[] first = slots.first();
        int[] second = slots.second();
        for (int k = 0, from = batch.from, size = batch.size; k < size; k++) {
            int i = first[from + k] * STRIDE;
            int j = second[from + k] * STRIDE;
            b[INVERSE_MASS + k] = grain[i + MOBILITY] + grain[j + MOBILITY];
            b[NX + k] = grain[i] - grain[j];
            b[NY + k] = grain[i + 1] - grain[j + 1];
            b[NZ + k] = grain[i + 2] - grain[j + 2];
            double ri = grain[i + RADIUS];
            double rj = grain[j + RADIUS];
            double ix = grain[i + SPIN];
            double iy = grain[i + SPIN + 1];
            double iz = grain[i + SPIN + 2];
            double jx = grain[j + SPIN];
            double jy = grain[j + SPIN + 1];
            double jz = grain[j + SPIN + 2];
            b[RI + k] = ri;
            b[RJ + k] = rj;
            b[VX + k] = grain[i + VELOCITY] - grain[j + VELOCITY];
            b[VY + k] = grain[i + VELOCITY + 1] - grain[j + VELOCITY + 1];
            b[VZ + k] = grain[i + VELOCITY + 2] - grain[j + VELOCITY + 2];
            b[WX + k] = ix + jx;
            b[WY + k] = iy + jy;
            b[WZ + k] = iz + jz;
            if (rolling) {
                b[ROLL_X + k] = rj * ix - ri * jx;
                b[ROLL_Y + k] = rj * iy - ri * jy;
                b[ROLL_Z + k] = rj * iz - ri * jz;
            }
        }
    }

    void gatherLaws(ContactSlots slots, ContactBatch batch) {
        int[] first = slots.first();
        int[] second = slots.second();
        for (int k = 0, from = batch.from, size = batch.size, count = laws.materials(); k < size; k++) {
            batch.laws[k] = materials[first[from + k]] * count + materials[second[from + k]];
        }
    }

    /** The place in the table of the law between a grain and a material. */
    int lawOf(int row, int material) {
        return material(row) * laws.materials() + material;
    }

    int material(int row) {
        return laws.materials() > 1 ? materials[row] : 0;
    }

    double radius(int row) {
        return values[row * STRIDE + RADIUS];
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

    Vector3 position(int row) {
        return new Vector3(values[row * STRIDE], values[row * STRIDE + 1], values[row * STRIDE + 2]);
    }

    double overlap(int i, int j) {
        return radius(i) + radius(j) - distance(i, j);
    }
}
