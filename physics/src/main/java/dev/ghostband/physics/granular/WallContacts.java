package dev.ghostband.physics.granular;

import java.util.Arrays;
import dev.ghostband.regions.math.IntList;

import dev.ghostband.physics.step.Tile;
import dev.ghostband.physics.wall.Belt;
import dev.ghostband.physics.wall.RigidWall;
import dev.ghostband.physics.wall.WallFrame;
import dev.ghostband.physics.wall.Wear;
import dev.ghostband.regions.space.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Takes the contacts of a region's spheres with walls through the same stages as pairs, tile by tile, and loads the walls. */
final class WallContacts {
    /** The results of a step that is read: the force on the sphere, and its torque over the radius. */
    private static final int[] KEPT = IntStream.concat(
                    IntStream.range(ContactColumns.FORCE, ContactColumns.FORCE + 3),
                    IntStream.range(ContactColumns.TORQUE, ContactColumns.TORQUE + 3))
            .toArray();

    /** A tangential force that is within this share of Coulomb's limit is at it, in floats too. */
    private static final double AT_LIMIT = 1e-4;

    private final GrainSpheres spheres;
    private final ContactLaws laws;
    private final ContactPipeline pipeline;
    private final ContactBatch batch;
    private final SphereRing ring;
    private final LawConstants constants;
    private final WallCrossings crossings;
    private final WallTracker[] trackers;
    private final List<WallSlots> tiles = new ArrayList<>();

    /** The slots of a tile whose contacts have ended in this step. */
private final IntList ended = new IntList();

/** Whether some wall needs its load or its wear at every step. */
    private boolean feelsLoads;

    WallContacts(
            GrainSpheres spheres,
            ContactLaws laws,
            ContactPipeline pipeline,
            SphereRing ring,
            ContactHistory history,
            WallCrossings crossings,
            double gap) {
        this.spheres = spheres;
        this.laws = laws;
        this.pipeline = pipeline;
        this.ring = ring;
        this.crossings = crossings;
        batch = pipeline.batch;
        List<RigidWall> walls = spheres.context.rigidWalls();
        trackers = IntStream.range(0, walls.size())
                .mapToObj(wall -> new WallTracker(wall, laws.materialOf(walls.get(wall)), spheres, history, gap))
                .toArray(WallTracker[]::new);
        constants = new LawConstants(
                laws, laws.between(walls.stream().mapToInt(laws::materialOf).toArray()), pipeline);
    }

    void afterRebuild(int tileCount, double skin) {
        tiles.subList(Math.min(tileCount, tiles.size()), tiles.size()).clear();
        while (tiles.size() < tileCount) {
            tiles.add(new WallSlots(tiles.size(), spheres, pipeline, ring));
        }
        tiles.forEach(WallSlots::clear);
        for (WallTracker tracker : trackers) {
            tracker.afterRebuild(skin);
        }
    }

    void beginSweep(double skin, double travel) {
        feelsLoads = false;
        for (WallTracker tracker : trackers) {
            tracker.beginSweep(skin, travel);
            feelsLoads |=
                    tracker.wall().load().isPresent() || tracker.wall().wear().isPresent();
        }
    }

    /** Adds a tile's contacts to the ring's sums. The tiles must come in their order. */
    void addForces(int tile, boolean isRead) {
        WallSlots contacts = tiles.get(tile);
        contacts.prefetch();
        for (WallTracker tracker : trackers) {
            tracker.follow(tile, contacts, ended);
}
removeEnded(contacts);

        for (int from = 0; from < contacts.size(); from += batch.length) {
            batch.select(contacts.slots, from, contacts.size());
            for (int k = 0; k < batch.size; k++) {
                gather(contacts, from + k, k);
            }
            constants.fill(contacts.slots);
            pipeline.applyToWalls();
            ring.scatter(contacts.slots.pairs, false);
            for (int k = 0; feelsLoads && k < batch.size; k++) {
                loadWall(new WallContact(trackers[contacts.wall(from + k)].wall(), contacts, from + k), k);
            }
            if (isRead) {
                contacts.slots.keepResults(batch, KEPT);
            }
        }
    }

    /** From the highest slot down, so that the contact which takes a slot is never one that has ended. */
    private void removeEnded(WallSlots contacts) {
        Arrays.sort(ended.array(), 0, ended.size());
        for (int k = ended.size() - 1; k >= 0; k--) {
            int last = contacts.size() - 1;
            if (ended.get(k) != last) {
                trackers[contacts.wall(last)].move(contacts, last, ended.get(k));
            }
            contacts.remove(ended.get(k));
        }
        ended.clear();
    }

    /** Side j has no radius, and moves with the wall's surface. */
    private void gather(WallSlots contacts, int slot, int k) {
        int sphere = contacts.sphere(slot);
        double radius = spheres.radius[sphere];
        WallTracker tracker = trackers[contacts.wall(slot)];
        WallFrame frame = tracker.frame();
        double nx = contacts.normal(slot, 0);
        double ny = contacts.normal(slot, 1);
        double nz = contacts.normal(slot, 2);
        Belt belt = tracker.belt;
        Vector3 sliding = belt == null ? Vector3.ZERO : belt.along(new Vector3(nx, ny, nz));
        double x = contacts.center(slot, 0) - radius * nx;
        double y = contacts.center(slot, 1) - radius * ny;
        double z = contacts.center(slot, 2) - radius * nz;
        double wx = spheres.spin[0][sphere];
        double wy = spheres.spin[1][sphere];
        double wz = spheres.spin[2][sphere];
        batch.set(ContactColumns.N, k, nx, ny, nz);
        batch.set(ContactColumns.OVERLAP, k, radius - contacts.distance(slot));
        batch.set(ContactColumns.RADII, k, radius);
        batch.set(
                ContactColumns.VELOCITY,
                k,
                spheres.velocity[0][sphere] - (frame.velocityX(y, z) + sliding.x()),
                spheres.velocity[1][sphere] - (frame.velocityY(x, z) + sliding.y()),
                spheres.velocity[2][sphere] - (frame.velocityZ(x, y) + sliding.z()));
        batch.set(ContactColumns.RIM, k, radius * wx, radius * wy, radius * wz);
        batch.set(ContactColumns.TURN, k, wx - frame.spin(0), wy - frame.spin(1), wz - frame.spin(2));
        crossings.check(tracker.wall(), sphere, contacts.distance(slot), radius);
    }

    private void loadWall(WallContact contact, int k) {
        RigidWall wall = contact.wall();
        ContactLaw law = laws.get(contact.slots().laws[contact.slot()]);
        Vector3 force = batch.vector(ContactColumns.FORCE, k);
        if (wall.load().isPresent()) {
            wall.load()
                    .get()
                    .add(
                            force.times(-1),
                            contact.torque(
                                    force, batch.vector(ContactColumns.TORQUE, k), spheres.radius[contact.sphere()]),
                            impedance(
                                    law,
                                    batch.get(ContactColumns.FACTOR, k),
                                    contact.slots().given(contact.slot(), ContactColumns.MASS)));
        }
        if (wall.wear().isPresent()) {
            addWear(contact, k, law, force, wall.wear().get());
        }
    }

    private double impedance(ContactLaw law, double factor, double mass) {
        return (law.hertz() ? 1.5 : 1) * law.kn() * factor * spheres.context.timeStep()
                + (law.byRestitution() ? Math.sqrt(factor * mass) : factor * mass) * law.normalDamping();
    }

    /** Archard's measure, the normal force times the way slid, and the work with which the grain is stopped as it closes in. */
    private void addWear(WallContact contact, int k, ContactLaw law, Vector3 force, Wear wear) {
        double impulse = Math.max(0, batch.get(ContactColumns.NORMAL_FORCE, k)) * batch.elapsed;
        boolean slides = force.across(contact.normal()).length()
                >= batch.get(ContactColumns.LOAD, k) * law.friction() * (1 - AT_LIMIT);
        wear.add(
                contact.facet(),
                slides ? impulse * batch.vector(ContactColumns.SLIP, k).length() : 0,
                impulse * Math.max(0, batch.get(ContactColumns.APPROACH, k)));
    }

    /** Wall after wall, sphere after sphere, and deepest first. */
    void forEach(Consumer<WallContact> action) {
        for (WallTracker tracker : trackers) {
            tracker.forEach(tiles, action);
        }
    }
}
