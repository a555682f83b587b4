package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.APPROACH;
import static dev.ghostband.physics.granular.ContactBatch.COLUMN;
import static dev.ghostband.physics.granular.ContactBatch.FACTOR;
import static dev.ghostband.physics.granular.ContactBatch.FRICTION;
import static dev.ghostband.physics.granular.ContactBatch.FX;
import static dev.ghostband.physics.granular.ContactBatch.INVERSE_MASS;
import static dev.ghostband.physics.granular.ContactBatch.LOAD;
import static dev.ghostband.physics.granular.ContactBatch.NORMAL;
import static dev.ghostband.physics.granular.ContactBatch.NX;
import static dev.ghostband.physics.granular.ContactBatch.NY;
import static dev.ghostband.physics.granular.ContactBatch.NZ;
import static dev.ghostband.physics.granular.ContactBatch.OVERLAP;
import static dev.ghostband.physics.granular.ContactBatch.REDUCED_RADIUS;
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

import dev.ghostband.physics.surface.Hit;
import dev.ghostband.physics.wall.NearWall;
import dev.ghostband.physics.wall.RigidWall;
import dev.ghostband.physics.wall.Touch;
import dev.ghostband.physics.wall.Wear;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.space.Vector3;
import java.util.ArrayList;
import java.util.List;

/**
 * The contacts of a region's grains with walls. They are found anew at each step, wall after wall and grain after grain, and take over the
 * springs of the last step's. Side i of a contact is the grain.
 */
final class WallContacts implements NearWall.Spheres {
    /** The results in the slots: the force on the grain, and its torque over the radius. */
    private static final int RESULTS = 6;

    /** A spring goes on to another facet if the normal turns by less than 45 degrees. */
    private static final double LEAST_ALIGNMENT = 0.707;

    private final PackedGrains grains;
    private final ContactLaws laws;
    private final List<NearWall> walls;
    private final int[] materials;
    private final double gap;
    private final double timeStep;
    private final IntList sources = new IntList();
    private ContactSlots slots;
    private ContactSlots spare;
    private List<Key> keys = new ArrayList<>();
    private final List<Touch> touches = new ArrayList<>();

    /** The first of the last step's contacts that has not been passed yet. */
    private int cursor;

    /** What a contact is known by from step to step. {@code wall} counts the run's walls. */
    record Key(int wall, int sphere, int facet) {}

    WallContacts(List<RigidWall> walls, PackedGrains grains, ContactLaws laws, double gap, double timeStep) {

        this.timeStep = timeStep;

        this.grains = grains;
        this.laws = laws;
        this.gap = gap;
        this.walls = walls.stream().map(wall -> new NearWall(wall, this)).toList();
        materials = walls.stream().mapToInt(laws::materialOf).toArray();
        slots = new ContactSlots(laws.springs(), RESULTS);
        spare = new ContactSlots(laws.springs(), RESULTS);
    }

    @Override
    public int count() {
        return grains.owned();
    }

    @Override
    public Vector3 center(int sphere) {
        return grains.position(sphere);
    }

    @Override
    public double range(int sphere) {
        return grains.isFree(sphere) ? grains.radius(sphere) + gap : -1;
    }

    ContactSlots slots() {
        return slots;
    }

    List<RigidWall> walls() {
        return walls.stream().map(NearWall::wall).toList();
    }

    RigidWall wall(int slot) {
        return walls.get(keys.get(slot).wall()).wall();
    }

    Key key(int slot) {
        return keys.get(slot);
    }

    Touch touch(int slot) {
        return touches.get(slot);
    }

    Vector3 normal(int slot) {
        return wall(slot).pose().rotation().turn(touch(slot).hit().normal());
    }

    double overlap(int slot) {
        return grains.radius(key(slot).sphere()) - touch(slot).hit().distance();
    }

    /** On the grain. */
    Vector3 force(int slot) {
        return slots.vector(slot, 0);
    }

    /** On the wall, about its centre. */
    Vector3 torque(int slot) {
        return force(slot)
                .cross(touch(slot).center().minus(wall(slot).center()))
                .plus(-grains.radius(key(slot).sphere()), slots.vector(slot, 3));
    }

    /** After a rebuild: makes these the last step's contacts, with no springs. They are in the order of wall and sphere. */
    void reset(List<Key> stored) {
        walls.forEach(NearWall::invalidate);
        touches.clear();
        keys = stored;
        slots.reset(keys.size());
        layOut(slots);
    }

    private void layOut(ContactSlots into) {

        for (int slot = 0; slot < keys.size(); slot++) {
            into.first()[slot] = keys.get(slot).sphere();
            into.second()[slot] = grains.wall();
        }
    }

    void find(double skin) {
        List<Key> found = new ArrayList<>(keys.size() + 1);
        touches.clear();
        sources.clear();
        cursor = 0;
        for (int index = 0; index < walls.size(); index++) {
            int wall = index;
            walls.get(wall).forEachContact(skin, (sphere, ofGrain) -> {
                for (Touch touch : ofGrain) {
                    found.add(new Key(wall, sphere, touch.hit().facet()));
                    touches.add(touch);
                    sources.add(ContactSlots.NONE);
                }
                inherit(wall, sphere, found.size() - ofGrain.size());
            });
        }
        keys = found;
        spare.resize(keys.size());
        layOut(spare);
        spare.copySprings(slots, sources.array());
        ContactSlots old = slots;
        slots = spare;
        spare = old;
    }

    /** Hands a grain's springs on one wall to its new contacts, from {@code first} on: to the same facet's, or else to the most alike. */
    private void inherit(int wall, int sphere, int first) {
        while (cursor < keys.size()
                && (key(cursor).wall() < wall
                        || (key(cursor).wall() == wall && key(cursor).sphere() < sphere))) {
            cursor++;
        }
        boolean oneBefore = cursor < keys.size()
                && key(cursor).wall() == wall
                && key(cursor).sphere() == sphere
                && (cursor + 1 == keys.size() || key(cursor + 1).sphere() != sphere);
        if (oneBefore && key(cursor).facet() == touch(first).hit().facet()) {
            sources.array()[first] = cursor;
            return;
        }
        for (int pass = 0; pass < 2; pass++) {
            for (int old = cursor; old < keys.size() && key(old).wall() == wall && key(old).sphere() == sphere; old++) {
                int heir = !slots.hasHistory(old) || hasHeir(old, first)
                        ? -1
                        : pass == 0 ? onSameFacet(old, first) : mostAlike(old, first);
                if (heir >= 0) {
                    sources.array()[heir] = old;
                }
            }
        }
    }

    private boolean hasHeir(int old, int first) {
        for (int slot = first; slot < sources.size(); slot++) {
            if (sources.get(slot) == old) {
                return true;
            }
        }
        return false;
    }

    private int onSameFacet(int old, int first) {
        for (int slot = first; slot < sources.size(); slot++) {
            if (sources.get(slot) == ContactSlots.NONE && touch(slot).hit().facet() == key(old).facet()) {
                return slot;
            }
        }
        return -1;
    }

    private int mostAlike(int old, int first) {
        RigidWall wall = wall(old);
        int sphere = key(old).sphere();
        Vector3 normal = wall.nearest(key(old).facet(), grains.position(sphere), 2 * range(sphere))
                .map(Hit::normal)
                .orElse(Vector3.ZERO);
        int heir = -1;
        double best = LEAST_ALIGNMENT;
        for (int slot = first; slot < sources.size(); slot++) {
            if (sources.get(slot) == ContactSlots.NONE
                    && normal.dot(touch(slot).hit().normal()) > best) {
                heir = slot;
                best = normal.dot(touch(slot).hit().normal());
            }
        }
        return heir;
    }

    /** The first stage for a gathered batch. A wall counts as flat, and as a side j of the grain's own size that moves with the wall's surface. */
    void findGeometry(ContactBatch batch) {
        double[] b = batch.values;
        for (int k = 0; k < batch.size; k++) {
            int slot = batch.from + k;
            RigidWall wall = wall(slot);
            Vector3 normal = normal(slot);
            double radius = b[RI + k];
            Vector3 velocity = wall.velocityAt(touch(slot).center(), radius, normal);
            b[NX + k] = normal.x();
            b[NY + k] = normal.y();
            b[NZ + k] = normal.z();
            b[VX + k] -= velocity.x();
            b[VY + k] -= velocity.y();
            b[VZ + k] -= velocity.z();
            b[ROLL_X + k] = 2 * radius * (b[WX + k] - radius * wall.spin().x());
            b[ROLL_Y + k] = 2 * radius * (b[WY + k] - radius * wall.spin().y());
            b[ROLL_Z + k] = 2 * radius * (b[WZ + k] - radius * wall.spin().z());
            b[INVERSE_MASS + k] += wall.inverseMass();
            b[OVERLAP + k] = overlap(slot);
            b[RJ + k] = radius;
            b[REDUCED_RADIUS + k] = radius;
            batch.laws[k] = grains.lawOf(key(slot).sphere(), materials[key(slot).wall()]);
        }
    }

    /** The last stage: keeps the results, and gives them to the walls that need them at every step. */
    void loadWalls(ContactBatch batch, double elapsed) {
        for (int place = 0; place < RESULTS; place++) {
            slots.keep(batch, FX + place * COLUMN, place);
        }
        for (int k = 0; k < batch.size; k++) {
            int slot = batch.from + k;
            RigidWall wall = wall(slot);
            if (wall.load().isPresent()) {
                wall.load().get().add(force(slot).times(-1), torque(slot), impedance(batch, k));
            }
            if (wall.wear().isPresent()) {
                addWear(batch, k, elapsed, wall.wear().get());
            }
        }
    }

    private double impedance(ContactBatch batch, int k) {
        double[] b = batch.values;
        ContactLaw law = laws.get(batch.laws[k]);
        double massFactor = b[FACTOR + k] / b[INVERSE_MASS + k];
        return (law.hertz() ? 1.5 : 1) * law.kn() * b[FACTOR + k] * timeStep
                + (law.byRestitution() ? Math.sqrt(massFactor) : massFactor) * law.normalDamping();
    }

    /** Archard's measure, the normal force times the way slid, and the work with which the grain is stopped as it closes in. */
    private void addWear(ContactBatch batch, int k, double elapsed, Wear wear) {
        double[] b = batch.values;
        int slot = batch.from + k;
        double pressing = Math.max(0, b[NORMAL + k]);
        boolean slides = force(slot).across(normal(slot)).length() >= b[LOAD + k] * b[FRICTION + k] * (1 - 1e-6);
        wear.add(
                key(slot).facet(),
                slides
                        ? pressing
                                * Vector3.of(axis -> b[VX + axis * COLUMN + k]).length()
                                * elapsed
                        : 0,
                pressing * Math.max(0, b[APPROACH + k]) * elapsed);
    }
}
