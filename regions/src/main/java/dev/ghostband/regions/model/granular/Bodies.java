package dev.ghostband.regions.model.granular;

import static dev.ghostband.regions.model.granular.ContactBatch.COLUMN;
import static dev.ghostband.regions.model.granular.ContactBatch.X;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Plane;
import java.util.Arrays;

/**
 * A region's grains and ghosts with each one's numbers side by side, in the order of a {@link ContactBatch}'s first
 * columns. Two more follow: one that stands for any wall, and one out of everyone's reach, which fills idle lanes.
 */
final class Bodies {
    static final int STRIDE = 11;
    private static final int AT_VELOCITY = 3;
    private static final int AT_SPIN = 6;
    private static final int AT_RADIUS = 9;
    private static final int AT_INVERSE_MASS = 10;

    private final Particles particles;
    private final int dimensions;
    private final boolean transposes;
    private long[] values = {};
    private double[] zeros = {};
    private int rows;

    Bodies(Particles particles, int dimensions, int lanes) {
        transposes = lanes == 8;
        this.particles = particles;
        this.dimensions = dimensions;
    }

    int wall() {
        return rows;
    }

    int nobody() {
        return rows + 1;
    }

    void regrouped(double skin) {
        rows = particles.size() + particles.ghosts();
        // A third spare body gives the last vector load its room.
        values = Capacity.atLeast(values, (rows + 3L) * STRIDE);
        zeros = Capacity.atLeast(zeros, dimensions == 2 ? rows : 0);
        Arrays.fill(values, rows * STRIDE, (rows + 2) * STRIDE, 0);
        double[] x = particles.column(Field.POSITION.get(0));
        double farthest = 0;
        for (int row = 0; row < rows; row++) {
            values[row * STRIDE + AT_RADIUS] = bits(particles.get(Field.RADIUS, row));
            values[row * STRIDE + AT_INVERSE_MASS] =
                    bits(particles.get(Field.FIXED, row) != 0 ? 0 : 1 / particles.get(Field.MASS, row));
            farthest = Math.max(farthest, Math.abs(x[row]) + radius(row));
        }
        values[nobody() * STRIDE] = bits(4 * (farthest + skin));
        values[nobody() * STRIDE + AT_INVERSE_MASS] = bits(1);
        refresh();
    }

    /** Copies in what has moved. */
    void refresh() {
        double[] x = particles.column(Field.POSITION.get(0));
        double[] y = particles.column(Field.POSITION.get(1));
        double[] z = unlessFlat(Field.POSITION.get(2));
        double[] vx = particles.column(Field.VELOCITY.get(0));
        double[] vy = particles.column(Field.VELOCITY.get(1));
        double[] vz = unlessFlat(Field.VELOCITY.get(2));
        double[] wx = unlessFlat(Granular.SPIN.get(0));
        double[] wy = unlessFlat(Granular.SPIN.get(1));
        double[] wz = particles.column(Granular.SPIN.get(2));
        long[] into = values;
        for (int row = 0; row < rows; row++) {
            int at = row * STRIDE;
            double radius = number(into[at + AT_RADIUS]);
            into[at] = bits(x[row]);
            into[at + 1] = bits(y[row]);
            into[at + 2] = bits(z[row]);
            into[at + AT_VELOCITY] = bits(vx[row]);
            into[at + AT_VELOCITY + 1] = bits(vy[row]);
            into[at + AT_VELOCITY + 2] = bits(vz[row]);
            into[at + AT_SPIN] = bits(radius * wx[row]);
            into[at + AT_SPIN + 1] = bits(radius * wy[row]);
            into[at + AT_SPIN + 2] = bits(radius * wz[row]);
        }
    }

    private double[] unlessFlat(Field field) {
        return dimensions == 2 ? zeros : particles.column(field);
    }

    /** Copies the bodies {@code which[from ...]} into {@code count} places of a batch, from {@code first}. */
    void gather(int[] which, int from, int count, double[] b, int first) {
        if (transposes && count % 8 == 0) {
            VectorGather.eightFieldsByVectors(values, 0, which, from, count, b, X + first);
            VectorGather.threeFieldsByVectors(values, 8, which, from, count, b, X + 8 * COLUMN + first);
            return;
        }
        for (int field = 0; field < STRIDE; field++) {
            for (int k = 0; k < count; k++) {
                b[X + field * COLUMN + first + k] = number(values[which[from + k] * STRIDE + field]);
            }
        }
    }

    double radius(int row) {
        return number(values[row * STRIDE + AT_RADIUS]);
    }

    boolean isFree(int row) {
        return number(values[row * STRIDE + AT_INVERSE_MASS]) > 0;
    }

    /** How far the two spheres reach into each other; negative if they are apart. */
    double overlap(int i, int j) {
        double dx = number(values[i * STRIDE]) - number(values[j * STRIDE]);
        double dy = number(values[i * STRIDE + 1]) - number(values[j * STRIDE + 1]);
        double dz = number(values[i * STRIDE + 2]) - number(values[j * STRIDE + 2]);
        return radius(i) + radius(j) - Math.sqrt(ScalarContacts.dot(dx, dy, dz, dx, dy, dz));
    }

    double overlap(int row, Plane solid) {
        return radius(row)
                - solid.distance(
                        number(values[row * STRIDE]),
                        number(values[row * STRIDE + 1]),
                        number(values[row * STRIDE + 2]));
    }

    private static long bits(double number) {
        return Double.doubleToRawLongBits(number);
    }

    private static double number(long bits) {
        return Double.longBitsToDouble(bits);
    }
}
