package dev.ghostband.physics.granular;

import static java.util.Objects.requireNonNull;

import dev.ghostband.physics.step.Context;
import dev.ghostband.physics.step.ForceTerm;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.physics.wall.Wall;
import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.search.PairList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The contact forces of one region. */
final class ContactForces implements ForceTerm {
    private final Region region;
    private final Context context;
    private final ContactLaw law;
    private final double timeStep;
    private final double ordinaryRadius;

    private final PackedGrains grains;
    private final ContactList list;
    private final ContactLoads loads;
    private final Contacts contacts;
    private final ContactHistory history;

    ContactForces(Context context, Region region, ContactLaw law, double ordinaryRadius) {
        this.region = region;
        this.context = context;
        this.law = law;
        this.ordinaryRadius = ordinaryRadius;
        timeStep = context.timeStep();
        Particles particles = region.particles();
        grains = new PackedGrains(particles, context.dimensions());
        list = new ContactList(particles);
        loads = new ContactLoads(particles, context.dimensions(), context.kernels());
        contacts = new Contacts(law, grains, list, loads, context.kernels());
        history = new ContactHistory(particles, list);
    }

    @Override
    public void storeInParticles() {
        history.save(contacts.active());
    }

    @Override
    public void afterRebuild() {
        grains.afterRebuild();

        list.clear();
        addThoseThatMayTouch(region.neighbours().pairs(), ordinaryRadius);
        addThoseThatMayTouch(region.neighbours().oversizedPairs(), Double.POSITIVE_INFINITY);
        list.complete(grains, context.walls(), context.skin());
        history.load(contacts.active());
    }

    /** The search goes by centres alone, and also meets oversized spheres, whose pairs come by another way. */
    private void addThoseThatMayTouch(PairList pairs, double largestRadius) {
        int[] rows = pairs.rows().array();
        for (int k = 0; k < pairs.size(); k++) {
            int i = rows[2 * k];
            int j = rows[2 * k + 1];
            double range = (grains.radius(i) + grains.radius(j) + context.skin()) * NeighbourList.ROUNDING_MARGIN;
            if (grains.distance(i, j) < range
                    && (grains.isFree(i) || grains.isFree(j))
                    && grains.radius(i) <= largestRadius
                    && grains.radius(j) <= largestRadius) {
                list.addPair(i, j);
            }
        }
    }

    @Override
    public void addForces(long step) {
        grains.refresh();
        contacts.evaluate(step == 0 ? 0 : timeStep);
    }

    @Override
    public void tally(Tally tally) {
        ExactSum potential = tally.sum(Tally.POTENTIAL);
        ExactSum virial = tally.sum(Tally.VIRIAL);
        int[] slots = contacts.active().slots;
        double deepest = 0;
        for (int contact = 0; contact < list.pairs(); contact++) {
            int i = list.rows()[2 * contact];
            int j = list.rows()[2 * contact + 1];
            // Of the two regions that see a pair across a border, the owner of its first grain counts it.
            if (slots[contact] != 0 && i < region.particles().size()) {
                double distance = grains.distance(i, j);
                potential.add(law.energy(
                        grains.radius(i) + grains.radius(j) - distance,
                        ScalarContacts.reducedRadius(grains.radius(i), grains.radius(j))));
                virial.add(distance * loads.normalForce(slots[contact]));
                deepest = Math.max(
                        deepest,
                        (grains.radius(i) + grains.radius(j) - distance)
                                / Math.min(grains.radius(i), grains.radius(j)));
            }
        }
        Map<Wall, List<ExactSum>> onWalls = new HashMap<>();
        list.walls().forEach(wall -> onWalls.put(wall, tally.forceOn(wall)));
        for (int contact = list.pairs(); contact < list.size(); contact++) {
            int row = list.rows()[2 * contact];
            deepest = Math.max(deepest, grains.overlap(row, list.wall(contact)) / grains.radius(row));
            for (int axis = 0; axis < 3; axis++) {
                requireNonNull(onWalls.get(list.wall(contact))).get(axis).add(-loads.force(slots[contact], axis));
            }
        }
        tally.max(tally.unlisted(Granular.DEEPEST_OVERLAP), deepest);
    }
}
