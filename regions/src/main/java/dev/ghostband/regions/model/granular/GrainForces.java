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

    private final History history;
    private final Contacts touching;

    GrainForces(Region region, Upkeep upkeep, ContactLaw law, World world, double ordinaryRadius) {
        this.region = region;
        this.upkeep = upkeep;
        this.law = law;
        this.ordinaryRadius = ordinaryRadius;
        particles = region.particles();
        timeStep = world.timeStep();
        bodies =
                new Bodies(particles, world.box().dimensions(), upkeep.kernels().lanes());
        contacts = new ContactList(particles, upkeep.kernels().lanes(), law.springs());
        walls = new WallContacts(particles, world.solids(), law.springs());
        history = new History(particles, contacts, walls, law.springs());
        touching = new Contacts(particles, world.box().dimensions(), law, bodies, contacts.lanes());
    }

    @Override
    public void release() {
        history.save();
    }

    @Override
    public void regrouped() {
        bodies.regrouped(upkeep.skin());
        region.findPairs(found);
        int ordinary = found.size();
        region.farPairs()
                .forEachRun((rows, from, to) ->
                        IntStream.range(from, to).forEach(k -> found.add(rows[2 * k], rows[2 * k + 1])));
        keepThoseThatMayTouch(ordinary);
        contacts.arrange(found, bodies.nobody());
        walls.search(bodies, upkeep.skin());
        history.load();
    }

    /** The search goes by centres alone. An oversized sphere's pairs are those after the {@code ordinary} ones. */
    private void keepThoseThatMayTouch(int ordinary) {
        int[] rows = found.rows().array();
        int kept = 0;
        for (int k = 0; k < found.size(); k++) {
            int i = rows[2 * k];
            int j = rows[2 * k + 1];
            if (bodies.overlap(i, j) + upkeep.skin() > -1e-9 * (bodies.radius(i) + bodies.radius(j))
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
        bodies.refresh();
        touching.evaluate(contacts, walls, step == 0 ? 0 : timeStep);
    }

    @Override
    public void tally(Tally tally) {
        ExactSum potential = tally.sum(Tally.POTENTIAL);
        ExactSum virial = tally.sum(Tally.VIRIAL);
        // Each grain of a pair counts half.
        for (int row = 0; row < particles.size(); row++) {
            virial.add(touching.virial(row) / 2);
            for (int n = 0; n < contacts.count(row); n++) {
                int partner = contacts.partner(row, n);
                double overlap = Math.max(0, bodies.overlap(row, partner));
                potential.add(
                        law.energy(overlap, ScalarContacts.reducedRadius(bodies.radius(row), bodies.radius(partner)))
                                / 2);
            }
        }

        walls.tally(tally);
    }
}
