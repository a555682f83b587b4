package dev.ghostband.regions.model.granular;

import static dev.ghostband.regions.model.granular.ContactBatch.DISTANCE;
import static dev.ghostband.regions.model.granular.ContactBatch.FX;
import static dev.ghostband.regions.model.granular.ContactBatch.FY;
import static dev.ghostband.regions.model.granular.ContactBatch.FZ;
import static dev.ghostband.regions.model.granular.ContactBatch.LENGTH;
import static dev.ghostband.regions.model.granular.ContactBatch.RADIUS;
import static dev.ghostband.regions.model.granular.ContactBatch.ROLL_X;
import static dev.ghostband.regions.model.granular.ContactBatch.ROLL_Y;
import static dev.ghostband.regions.model.granular.ContactBatch.ROLL_Z;
import static dev.ghostband.regions.model.granular.ContactBatch.SELF;
import static dev.ghostband.regions.model.granular.ContactBatch.TURN_X;
import static dev.ghostband.regions.model.granular.ContactBatch.TURN_Y;
import static dev.ghostband.regions.model.granular.ContactBatch.TURN_Z;
import static dev.ghostband.regions.model.granular.ContactBatch.VIRIAL;
import static dev.ghostband.regions.model.granular.ContactBatch.X;
import static dev.ghostband.regions.model.granular.ContactBatch.Y;
import static dev.ghostband.regions.model.granular.ContactBatch.Z;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Plane;
import java.util.Arrays;

/** Takes a region's contacts through their stages, from the grains' motion to their forces and torques. */
final class Contacts {
    /** Where the rolling spring follows the sliding one. */
    private static final int ROLLING = 3;

    private final Particles particles;
    private final int dimensions;
    private final ContactLaw law;
    private final Bodies bodies;
    private final int lanes;
    private final double[] b = ContactBatch.allocate();
    private final int[] rows;
    private final double[][] forces = new double[3][];
    private final double[][] torques = new double[3][];
    private double[] virials = {};
    private double elapsed;

    Contacts(Particles particles, int dimensions, ContactLaw law, Bodies bodies, int lanes) {
        this.particles = particles;
        this.dimensions = dimensions;
        this.law = law;
        this.bodies = bodies;
        this.lanes = lanes;
        rows = new int[lanes];
    }

    /** Sets the forces and torques, at an evaluation that comes this long after the last. */
    void evaluate(ContactList pairs, WallContacts walls, double sinceLast) {
        elapsed = sinceLast;
        virials = Capacity.atLeast(virials, particles.size());
        for (int axis = 0; axis < dimensions; axis++) {
            forces[axis] = particles.column(Field.FORCE.get(axis));
        }
        for (int axis = Granular.firstSpinAxis(dimensions); axis < 3; axis++) {
            torques[axis] = particles.column(Granular.TORQUE.get(axis));
            Arrays.fill(torques[axis], 0, particles.size(), 0);
        }
        Arrays.fill(virials, 0, particles.size(), 0);
        for (int block = 0; block < pairs.blocks(); block++) {
            if (pairs.firstSlot(block) < pairs.firstSlot(block + 1)) {
                addBlock(pairs, block);
            }
        }
        for (int contact = 0; contact < walls.size(); contact++) {
            addWall(walls, contact);
        }
    }

    /** The sum of separation dot force over a grain's pairs, at the last evaluation. */
    double virial(int row) {
        return virials[row];
    }

    private void addBlock(ContactList pairs, int block) {
        int count = Math.min(lanes, particles.size() - block * lanes);
        begin(block * lanes, count, lanes);
        int end = pairs.firstSlot(block + 1);
        for (int slot = pairs.firstSlot(block); slot < end; slot += LENGTH / lanes) {
            int size = Math.min(LENGTH, (end - slot) * lanes);
            bodies.gather(pairs.partners(), slot * lanes, size, b, 0);
            addBatch(size, pairs.springs(), pairs.springsAt(slot));
        }
        deliver(block * lanes, count);
    }

    private void addBatch(int size, double[] s, int first) {
        int width = law.springs();
        if (lanes > 1) {
            VectorContacts.pressByVectors(b, size, s, first, width, law);
            VectorContacts.stretchByVectors(b, size, elapsed);
            VectorContacts.slideByVectors(b, size, s, first, width, law.friction());
            VectorContacts.sumByVectors(b, size);
        }
        for (int k = 0; lanes == 1 && k < size; k++) {
            ScalarContacts.press(b, SELF, k, law);
            ScalarContacts.stretch(b, SELF, k, s, first + k * width, 1, elapsed);
            ScalarContacts.slide(b, SELF, k, s, first + k * width, 1, law.friction());
        }
        for (int slot = 0; law.rollingFriction() > 0 && slot < size; slot += lanes) {
            for (int lane = 0; lane < lanes; lane++) {
                int at = first + slot * width + ROLLING * lanes + lane;
                ScalarContacts.roll(b, SELF + lane, slot + lane, s, at, lanes, elapsed, law.rollingFriction());
            }
        }
    }

    private void addWall(WallContacts walls, int contact) {
        Plane solid = walls.solid(contact);
        double overlap = bodies.overlap(walls.row(contact), solid);
        double[] s = walls.springs();
        int at = walls.springAt(contact);
        if (overlap <= 0) {
            Arrays.fill(s, at, at + law.springs(), 0);
            walls.bear(contact, 0, 0, 0);
            return;
        }
        begin(walls.row(contact), 1, 1);
        rows[0] = bodies.wall();
        bodies.gather(rows, 0, 1, b, 0);
        b[X] = solid.normal().x();
        b[Y] = solid.normal().y();
        b[Z] = solid.normal().z();
        b[DISTANCE] = 0;
        ScalarContacts.pressBy(b, SELF, 0, law, overlap);
        ScalarContacts.stretch(b, SELF, 0, s, at, 1, elapsed);
        ScalarContacts.slide(b, SELF, 0, s, at, 1, law.friction());
        if (law.rollingFriction() > 0) {
            ScalarContacts.roll(b, SELF, 0, s, at + ROLLING, 1, elapsed, law.rollingFriction());
        }
        walls.bear(contact, -b[FX + SELF], -b[FY + SELF], -b[FZ + SELF]);
        deliver(walls.row(contact), 1);
    }

    /** Puts {@code count} grains into the first of {@code width} lanes. Spare lanes repeat the last, and meet nobody. */
    private void begin(int firstRow, int count, int width) {
        for (int lane = 0; lane < width; lane++) {
            rows[lane] = firstRow + Math.min(lane, count - 1);
        }
        bodies.gather(rows, 0, width, b, SELF);
    }

    /** Moves the lanes' sums out to their grains. */
    private void deliver(int firstRow, int count) {
        for (int lane = 0; lane < count; lane++) {
            int row = firstRow + lane;
            int i = SELF + lane;
            forces[0][row] += take(FX + i);
            forces[1][row] += take(FY + i);
            torques[2][row] += take(TURN_Z + i) * b[RADIUS + i] + take(ROLL_Z + i);
            virials[row] += take(VIRIAL + i);
            if (dimensions == 3) {
                forces[2][row] += take(FZ + i);
                torques[0][row] += take(TURN_X + i) * b[RADIUS + i] + take(ROLL_X + i);
                torques[1][row] += take(TURN_Y + i) * b[RADIUS + i] + take(ROLL_Y + i);
            }
        }
    }

    private double take(int place) {
        double sum = b[place];
        b[place] = 0;
        return sum;
    }
}
