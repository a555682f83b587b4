package dev.ghostband.physics.sph;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.search.Blocks;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;

/**
 * What a pass over the pairs reads and sums, for a region's particles and ghosts. Each array has three numbers a row,
 * which are {@link #stride} apart from the row's {@link #offsets offset}.
 */
final class KernelArrays {
    /** The places in {@link #matter}. */
    static final int MASS = 0;

    /** Negative for a fixed particle. */
    static final int DENSITY = 1;

    /** Pressure over density squared. */
    static final int PUSH = 2;

    private final Fluid fluid;
    private int[] rowByRow = {};

    int[] offsets = {};
    int stride;
    double[] positions = {};
    double[] velocities = {};
    double[] matter = {};

    /** By row, and positive for fixed particles too. */
    double[] densities = {};

    /** In quanta. */
    long[] forces = {};

    /** In quanta, at the first place. */
    long[] rates = {};

    KernelArrays(Fluid fluid) {
        this.fluid = fluid;
    }

    /** Takes the layout and the positions of the blocks. Spare lanes are out of range, so their other numbers do not count. */
    void layOut(Blocks blocks, int rows) {
        offsets = blocks.offsets();
        stride = blocks.lanes();
        positions = blocks.positions();
        reserve(blocks.length(), rows);
    }

    void layOut(int rows) {
        rowByRow = Capacity.atLeast(rowByRow, rows);
        Arrays.setAll(rowByRow, row -> 3 * row);
        offsets = rowByRow;
        stride = 1;
        positions = Capacity.atLeast(positions, 3L * rows);
        Arrays.fill(positions, 0);
        reserve(3L * rows, rows);
    }

    private void reserve(long length, int rows) {
        velocities = Capacity.atLeast(velocities, length);
        matter = Capacity.atLeast(matter, length);
        forces = Capacity.atLeast(forces, length);
        rates = Capacity.atLeast(rates, length);
        densities = Capacity.atLeast(densities, rows);
        Arrays.fill(velocities, 0);
        Arrays.fill(matter, 0);
    }

    void clearSums() {
        Arrays.fill(forces, 0);
        Arrays.fill(rates, 0);
    }

    /** Whether the last pass gave this row neither a force nor a rate. */
    boolean hasNoSums(int row) {
        int at = offsets[row];
        return (rates[at] | forces[at] | forces[at + stride] | forces[at + 2 * stride]) == 0;
    }

    void setMatter(int row, double mass, double density, boolean fixed) {
        int at = offsets[row];
        densities[row] = density;
        matter[at + MASS * stride] = mass;
        matter[at + DENSITY * stride] = fixed ? -density : density;
        matter[at + PUSH * stride] = fluid.pressure(density) / (density * density);
    }

    /** Raises a mirror particle's pressure to where it does not attract its source, or drops would hang from a ceiling. */
    void neverPull(int image, int source) {
        int at = offsets[image] + PUSH * stride;
        matter[at] = Math.max(matter[at], -matter[offsets[source] + PUSH * stride]);
    }

    void scalePressure(int row, double factor) {
        matter[offsets[row] + PUSH * stride] *= factor;
    }

    double mass(int row) {
        return matter[offsets[row] + MASS * stride];
    }

    boolean isFixed(int row) {
        return isFixedAt(offsets[row]);
    }

    boolean isFixedAt(int offset) {
        return matter[offset + DENSITY * stride] < 0;
    }

    /** One of the arrays' three numbers for this row. */
    Vector3 get(double[] triples, int row) {
        int at = offsets[row];
        return new Vector3(triples[at], triples[at + stride], triples[at + 2 * stride]);
    }

    void set(double[] triples, int row, Vector3 value) {
        int at = offsets[row];
        triples[at] = value.x();
        triples[at + stride] = value.y();
        triples[at + 2 * stride] = value.z();
    }
}
