package dev.ghostband.regions.model.granular;

import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.model.verlet.Forces;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.PairList;
import java.util.stream.IntStream;

/** The contact forces of one region. */
final class GrainForces implements Forces {

    private final Region region;
    private final Particles particles;
    private final Upkeep upkeep;
    private final ContactLaw law;
    private final double timeStep;
    private final double ordinaryRadius;
    private final PairList found = new PairList();
    private final Bodies bodies;
    private final ContactList contacts;
    private final WallContacts walls;
    private final Springs springs;
    private final History history;
    private final Contacts touching;

    GrainForces(Region region, Upkeep upkeep, ContactLaw law, World world, double ordinaryRadius) {
        this.region = region;
        this.upkeep = upkeep;
        this.law = law;
        this.ordinaryRadius = ordinaryRadius;
        particles = region.particles();
        timeStep = world.timeStep();
        bodies = new Bodies(particles, world.box().dimensions());
        contacts = new ContactList(particles);
        walls = new WallContacts(particles, world.solids());
        springs = new Springs(law);
        history = new History(particles, contacts, walls, springs);
        touching = new Contacts(law, bodies, springs, upkeep.kernels());
    }

    @Override
    public void release() {
        history.save();
    }

    @Override
    public void regrouped() {
        bodies.regrouped();
        region.findPairs(found);
        int ordinary = found.size();
        region.farPairs()
                .forEachRun((rows, from, to) ->
                        IntStream.range(from, to).forEach(k -> found.add(rows[2 * k], rows[2 * k + 1])));
        keepThoseThatMayTouch(ordinary);
        contacts.arrange(found);
        walls.search(bodies, upkeep.skin(), contacts.size());
        history.load();
    }

    /** The search goes by centres alone. An oversized sphere's pairs are those after the {@code ordinary} ones. */
    private void keepThoseThatMayTouch(int ordinary) {
        int[] rows = found.rows().array();
        int kept = 0;
        for (int k = 0; k < found.size(); k++) {
            int i = rows[2 * k];
            int j = rows[2 * k + 1];
            double range = (bodies.radius(i) + bodies.radius(j) + upkeep.skin()) * (1 + 1e-9);
            if (bodies.squaredDistance(i, j) < range * range
                    && (bodies.isFree(i) || bodies.isFree(j))
                    && (k >= ordinary || (bodies.radius(i) <= ordinaryRadius && bodies.radius(j) <= ordinaryRadius))) {
                rows[kept++] = i;
                rows[kept++] = j;
            }
        }
        found.rows().resize(kept);
    }

    @Override
    public void add(long step) {
        touching.begin(step == 0 ? 0 : timeStep);
        touching.addPairs(contacts);
        touching.addWalls(walls);
    }

    @Override
    public void tally(Tally tally) {
        ExactSum potential = tally.sum(Tally.POTENTIAL);
        ExactSum virial = tally.sum(Tally.VIRIAL);
        for (int contact = 0; contact < contacts.size(); contact++) {
            int i = contacts.pairs()[2 * contact];
            int j = contacts.pairs()[2 * contact + 1];
            // Of the two regions that see a pair across a border, the owner of its first grain counts it.
            if (springs.touches(contact) && i < particles.size()) {
                double distance = Math.sqrt(bodies.squaredDistance(i, j));
                potential.add(law.energy(
                        bodies.radius(i) + bodies.radius(j) - distance,
                        ScalarContacts.reducedRadius(bodies.radius(i), bodies.radius(j))));
                virial.add(distance * springs.values[contact * springs.stride + Springs.NORMAL_FORCE]);
            }
        }

        walls.tally(tally);
    }
}
