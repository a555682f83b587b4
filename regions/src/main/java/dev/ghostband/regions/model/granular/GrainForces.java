package dev.ghostband.regions.model.granular;

import static java.util.Objects.requireNonNull;

import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.model.verlet.Forces;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.PairList;
import dev.ghostband.regions.space.Plane;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The contact forces of one region. */
final class GrainForces implements Forces {
    private final Region region;
    private final Upkeep upkeep;
    private final ContactLaw law;
    private final double timeStep;
    private final double ordinaryRadius;
    private final PairList found = new PairList();
    private final Bodies bodies;
    private final ContactList list;
    private final Loads loads;
    private final Contacts contacts;
    private final History history;

    GrainForces(Region region, Upkeep upkeep, ContactLaw law, World world, double ordinaryRadius) {
        this.region = region;
        this.upkeep = upkeep;
        this.law = law;
        this.ordinaryRadius = ordinaryRadius;
        timeStep = world.timeStep();
        Particles particles = region.particles();
        bodies = new Bodies(particles, world.box().dimensions());
        list = new ContactList(particles, world.solids());
        loads = new Loads(particles, world.box().dimensions(), upkeep.kernels());
        contacts = new Contacts(law, bodies, list, loads, upkeep.kernels());
        history = new History(particles, list);
    }

    @Override
    public void release() {
        history.save(contacts.touches());
    }

    @Override
    public void regrouped() {
        bodies.regrouped();
        region.findPairs(found);
        list.clear();
        addThoseThatMayTouch(found, ordinaryRadius);
        addThoseThatMayTouch(region.farPairs(), Double.POSITIVE_INFINITY);
        list.complete(bodies, upkeep.skin());
        history.load(contacts.touches());
    }

    /** The search goes by centres alone, and also meets oversized spheres, whose pairs come by another way. */
    private void addThoseThatMayTouch(PairList pairs, double largestRadius) {
        int[] rows = pairs.rows().array();
        for (int k = 0; k < pairs.size(); k++) {
            int i = rows[2 * k];
            int j = rows[2 * k + 1];
            double range = (bodies.radius(i) + bodies.radius(j) + upkeep.skin()) * (1 + 1e-9);
            if (bodies.distance(i, j) < range
                    && (bodies.isFree(i) || bodies.isFree(j))
                    && bodies.radius(i) <= largestRadius
                    && bodies.radius(j) <= largestRadius) {
                list.addPair(i, j);
            }
        }
    }

    @Override
    public void add(long step) {
        bodies.refresh();
        contacts.evaluate(step == 0 ? 0 : timeStep);
    }

    @Override
    public void tally(Tally tally) {
        ExactSum potential = tally.sum(Tally.POTENTIAL);
        ExactSum virial = tally.sum(Tally.VIRIAL);
        int[] slots = contacts.touches().slots;
        double deepest = 0;
        for (int contact = 0; contact < list.pairs(); contact++) {
            int i = list.rows()[2 * contact];
            int j = list.rows()[2 * contact + 1];
            // Of the two regions that see a pair across a border, the owner of its first grain counts it.
            if (slots[contact] != 0 && i < region.particles().size()) {
                double distance = bodies.distance(i, j);
                potential.add(law.energy(
                        bodies.radius(i) + bodies.radius(j) - distance,
                        ScalarContacts.reducedRadius(bodies.radius(i), bodies.radius(j))));
                virial.add(distance * loads.normalForce(slots[contact]));
                deepest = Math.max(
                        deepest,
                        (bodies.radius(i) + bodies.radius(j) - distance)
                                / Math.min(bodies.radius(i), bodies.radius(j)));
            }
        }
        Map<Plane, List<ExactSum>> onSolids = new HashMap<>();
        list.solids().forEach(solid -> onSolids.put(solid, tally.forceOn(solid)));
        for (int contact = list.pairs(); contact < list.size(); contact++) {
            int row = list.rows()[2 * contact];
            deepest = Math.max(deepest, bodies.overlap(row, list.solid(contact)) / bodies.radius(row));
            for (int axis = 0; axis < 3; axis++) {
                requireNonNull(onSolids.get(list.solid(contact))).get(axis).add(-loads.force(slots[contact], axis));
            }
        }
        tally.atLeast(tally.unlisted(Granular.DEEPEST_OVERLAP), deepest);
    }
}
