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
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;

/**
 * The spheres of a region's grains and ghosts with each one's numbers side by side, because a contact reads them all. One more
 * follows, at rest and of infinite mass, which stands for any wall.
 */
final class PackedGrains {
    static final int RADIUS = 3;
    static final int VELOCITY = 4;

    /** The spin times the radius. */
    static final int SPIN = 7;

    private static final int MOBILITY = 10;
    static final int STRIDE = 11;

    private final Particles particles;
    private final GrainSpheres spheres;
    private final ContactLaws laws;
    private int[] materials = {};
    private double[] values = {};

    private int sphereCount;

    PackedGrains(Particles particles, GrainSpheres spheres, ContactLaws laws) {
        this.laws = laws;
        this.particles = particles;
        this.spheres = spheres;
    }

    GrainSpheres spheres() {
        return spheres;
    }

    /** How many spheres the region's own grains have. They come before those of ghosts. */
    int owned() {
        return spheres.first(particles.size());
    }

    int wall() {
        return sphereCount;
    }

    void afterRebuild() {
        spheres.afterRebuild();
        sphereCount = spheres.first(particles.size() + particles.ghosts());
        values = Capacity.atLeast(values, (sphereCount + 1L) * STRIDE);
        Arrays.fill(values, sphereCount * STRIDE, (sphereCount + 1) * STRIDE, 0);
        for (int sphere = 0; sphere < sphereCount; sphere++) {
            int row = spheres.row(sphere);
            values[sphere * STRIDE + RADIUS] = spheres.radius(sphere);
            values[sphere * STRIDE + MOBILITY] =
                    particles.get(Field.FIXED, row) != 0 ? 0 : 1 / particles.get(Field.MASS, row);
        }
        materials = Capacity.atLeast(materials, laws.materials() > 1 ? sphereCount : 0);
        for (int sphere = 0; sphere < sphereCount && laws.materials() > 1; sphere++) {
            materials[sphere] = laws.materialOf((int) particles.get(Field.TYPE, spheres.row(sphere)));
        }
        refresh();
    }

    /** Copies in what has moved. */
    void refresh() {
        spheres.copyMotion(values);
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

    /** Appends the pairs of sphere i with those in [from, to) whose surfaces are within the margin. */
    void addWithin(double margin, int i, int from, int to, IntList pairs) {
        for (int j = from; j < to; j++) {
            double range = (radius(i) + radius(j) + margin) * NeighbourList.ROUNDING_MARGIN;
            if (squaredDistance(i, j) < range * range) {
                pairs.add(i);
                pairs.add(j);
            }
        }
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
    int lawOf(int sphere, int material) {
        return material(sphere) * laws.materials() + material;
    }

    int material(int sphere) {
        return laws.materials() > 1 ? materials[sphere] : 0;
    }

    double radius(int sphere) {
        return values[sphere * STRIDE + RADIUS];
    }

    boolean isFree(int sphere) {
        return values[sphere * STRIDE + MOBILITY] > 0;
    }

    double distance(int i, int j) {
        return Math.sqrt(squaredDistance(i, j));
    }

    private double squaredDistance(int i, int j) {
        double dx = values[i * STRIDE] - values[j * STRIDE];
        double dy = values[i * STRIDE + 1] - values[j * STRIDE + 1];
        double dz = values[i * STRIDE + 2] - values[j * STRIDE + 2];
        return ScalarContacts.dot(dx, dy, dz, dx, dy, dz);
    }

    Vector3 position(int sphere) {
        return new Vector3(values[sphere * STRIDE], values[sphere * STRIDE + 1], values[sphere * STRIDE + 2]);
    }

    Vector3 velocity(int sphere) {
        return Vector3.of(axis -> values[sphere * STRIDE + VELOCITY + axis]);
    }

    double overlap(int i, int j) {
        return radius(i) + radius(j) - distance(i, j);
    }
}
