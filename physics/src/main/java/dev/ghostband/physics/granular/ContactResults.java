package dev.ghostband.physics.granular;

import dev.ghostband.physics.step.Contact;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.regions.domain.Domain;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What one region's contacts bore in the last step, for the statistics and for measures. */
record ContactResults(
        Domain domain,
        Particles particles,
        PackedGrains grains,
        GrainPairs pairs,
        WallContacts walls,
        ContactLaws laws) {
    /** Receives one side of a contact: an owned row, the way from the contact to its centre of mass, and the force on it. */
    interface Side {
        void accept(int row, Vector3 arm, Vector3 force);
    }

    /** A cohesive contact may hold across a gap. */
    private boolean holds(int slot) {
        return pairs.slots().result(slot, 0) != 0
                || grains.overlap(pairs.slots().first()[slot], pairs.slots().second()[slot]) > 0;
    }

    private IntStream ofWalls() {
        return IntStream.range(0, walls.slots().size())
                .filter(slot -> walls.overlap(slot) > 0 || walls.force(slot).length() > 0);
    }

    /** Of the two regions that see a pair across a border, the owner of side i counts it. */
    private IntStream ownPairs() {
        return IntStream.range(0, pairs.slots().size())
                .filter(slot -> pairs.slots().first()[slot] < grains.owned() && holds(slot));
    }

    void tally(Tally tally) {
        tally.max(tally.unlisted(Granular.DEEPEST_OVERLAP), Math.max(tallyPairs(tally), tallyWalls(tally)));
    }

    /** Returns the deepest overlap, over the smaller radius. */
    private double tallyPairs(Tally tally) {
        ExactSum potential = tally.sum(Tally.POTENTIAL);
        ExactSum virial = tally.sum(Tally.VIRIAL);
        ContactSlots slots = pairs.slots();
        double deepest = 0;
        for (int slot : ownPairs().toArray()) {
            int i = slots.first()[slot];
            int j = slots.second()[slot];
            double overlap = Math.max(0, grains.overlap(i, j));
            potential.add(laws.get(grains.lawOf(i, grains.material(j)))
                    .energy(overlap, ScalarContacts.reducedRadius(grains.radius(i), grains.radius(j))));
            virial.add(grains.distance(i, j) * slots.result(slot, 0));
            if (slots.results() > 1) {
                virial.add(offset(j).minus(offset(i)).dot(slots.vector(slot, 1)));
            }
            if (!tally.stress().isEmpty() && slots.results() > 1) {
                tally.addStress(center(i).minus(center(j)), slots.vector(slot, 1));
            }
            deepest = Math.max(deepest, overlap / Math.min(grains.radius(i), grains.radius(j)));
        }
        return deepest;
    }

    /** Returns the deepest overlap, over the radius. */
    private double tallyWalls(Tally tally) {
        List<List<ExactSum>> loads = walls.walls().stream().map(tally::loadOn).toList();
        double deepest = 0;
        for (int slot = 0; slot < walls.slots().size(); slot++) {
            deepest = Math.max(
                    deepest, walls.overlap(slot) / grains.radius(walls.key(slot).sphere()));
            List<ExactSum> load = loads.get(walls.key(slot).wall());
            for (int axis = 0; axis < load.size(); axis++) {
                load.get(axis)
                        .add(
                                axis < 3
                                        ? -walls.force(slot).get(axis)
                                        : walls.torque(slot).get(axis - 3));
            }
        }
        return deepest;
    }

    /** Each grain takes the share of a contact that lies within it. */
    void forEachSide(Side action) {
        ContactSlots slots = pairs.slots();
        for (int slot = 0; slot < slots.size(); slot++) {
            int i = slots.first()[slot];
            int j = slots.second()[slot];
            Vector3 perRadius =
                    grains.position(i).minus(grains.position(j)).times(1 / (grains.radius(i) + grains.radius(j)));
            if (i < grains.owned() && holds(slot)) {
                action.accept(row(i), perRadius.times(grains.radius(i)).minus(offset(i)), slots.vector(slot, 1));
            }
            if (j < grains.owned() && holds(slot)) {
                action.accept(
                        row(j),
                        perRadius.times(-grains.radius(j)).minus(offset(j)),
                        slots.vector(slot, 1).times(-1));
            }
        }
        ofWalls()
                .forEach(slot -> action.accept(
                        row(walls.key(slot).sphere()),
                        walls.normal(slot)
                                .times(walls.touch(slot).hit().distance())
                                .minus(offset(walls.key(slot).sphere())),
                        walls.force(slot)));
    }

    void forEachContact(Contact.Filter filter, Consumer<Contact> action) {
        ContactSlots slots = pairs.slots();
        ownPairs().forEach(slot -> {
            int i = slots.first()[slot];
            int j = slots.second()[slot];
            if (filter.passes(particles, row(i)) || filter.passes(particles, row(j))) {
                Vector3 separation = grains.position(i).minus(grains.position(j));
                Vector3 normal = separation.direction();
                double overlap = grains.overlap(i, j);
                action.accept(new Contact(
                        particles.id(row(i)),
                        particles.id(row(j)),
                        Optional.empty(),
                        0,
                        wrapped(i),
                        wrapped(i).minus(center(i).minus(center(j))),
                        wrapped(i).plus(1, offset(i)).plus(overlap / 2 - grains.radius(i), normal),
                        normal,
                        overlap,
                        slots.results() > 1 ? slots.vector(slot, 1) : normal.times(slots.result(slot, 0))));
            }
        });
        ofWalls()
                .filter(slot -> filter.passes(particles, row(walls.key(slot).sphere())))
                .forEach(slot -> {
                    int sphere = walls.key(slot).sphere();
                    Vector3 point = wrapped(sphere)
                            .plus(1, offset(sphere))
                            .plus(-walls.touch(slot).hit().distance(), walls.normal(slot));
                    action.accept(new Contact(
                            particles.id(row(sphere)),
                            0,
                            Optional.of(walls.wall(slot)),
                            walls.key(slot).facet(),
                            wrapped(sphere),
                            point,
                            point,
                            walls.normal(slot),
                            walls.overlap(slot),
                            walls.force(slot)));
                });
    }

    private int row(int sphere) {
        return grains.spheres().row(sphere);
    }

    private Vector3 offset(int sphere) {
        return grains.spheres().offset(sphere);
    }

    /** Of the sphere's grain. */
    private Vector3 center(int sphere) {
        return grains.position(sphere).minus(offset(sphere));
    }

    private Vector3 wrapped(int sphere) {
        return domain.box().wrap(center(sphere));
    }
}
