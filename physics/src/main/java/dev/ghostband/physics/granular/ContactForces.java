package dev.ghostband.physics.granular;

import dev.ghostband.physics.step.Contact;
import dev.ghostband.physics.step.Context;
import dev.ghostband.physics.step.ForceTerm;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.physics.step.Virials;
import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.particle.Particles;
import java.util.Optional;
import java.util.function.Consumer;

/** The forces and torques of one region's contacts, between grains and with walls. */
final class ContactForces implements ForceTerm {
    private final Context context;
    private final double ordinaryRadius;
    private final double gap;
    private final PackedGrains grains;
    private final GrainPairs pairs;
    private final WallContacts walls;
    private final WallCrossings crossings;
    private final ContactSums sums;
    private final ContactKernel kernel;
    private final ContactHistory history;
    private final ContactResults results;
    private final Optional<GrainStress> stress;
    private boolean hasResults;

    ContactForces(Context context, Region region, Granular setup) {
        this.context = context;
        ContactLaws laws = setup.laws();
        Particles particles = region.particles();
        ordinaryRadius = setup.sizes().reach() / 2;
        gap = laws.gap(ordinaryRadius);
        GrainSpheres spheres = setup.clumps().isEmpty()
                ? new PlainSpheres(particles, context.dimensions())
                : new ClumpSpheres(context.domain(), particles, setup.clumps());
        grains = new PackedGrains(particles, spheres, laws);
        pairs = new GrainPairs(region, grains, laws.springs(), setup.keepsForces() ? 4 : 1, gap);
        walls = new WallContacts(context.rigidWalls(), grains, laws, gap, context.timeStep());
        crossings = new WallCrossings(region, grains, walls, context.timeStep(), setup.cureForSoftness());
        sums = new ContactSums(particles, grains, laws);
        kernel = new ContactKernel(laws, grains, sums, context.kernels());
        history = new ContactHistory(particles, grains, pairs, walls);
        results = new ContactResults(context.domain(), particles, grains, pairs, walls, laws);
        stress = GrainStress.of(particles, setup.clumps(), sums.scale());
    }

    @Override
    public void storeInParticles() {
        history.save();
    }

    @Override
    public void afterRebuild() {
        grains.afterRebuild();
        sums.afterRebuild();
        crossings.afterRebuild();
        pairs.rebuild(ordinaryRadius, context.skin());
        history.load(gap);
    }

    @Override
    public void addForces(long step) {
        double elapsed = step == context.clock().firstStep() ? 0 : context.timeStep();
        grains.refresh();
        pairs.pruneIfDue();
        kernel.addPairs(pairs.slots(), elapsed);
        walls.find(context.skin());
        if (elapsed > 0) {
            crossings.check(step);
        }
        kernel.addWalls(walls, elapsed);
        sums.finish();
        hasResults = true;
    }

    /** Just after a resume, the grains still have what the checkpoint held. */
    @Override
    public void synchronize() {
        stress.filter(wanted -> hasResults).ifPresent(wanted -> wanted.store(results));
    }

    @Override
    public void tally(Tally tally) {
        results.tally(tally);
        tally.max(tally.unlisted(Granular.DEEPEST_OVERLAP), crossings.deepest());
    }

    @Override
    public void forEachVirial(Virials virials) {
        results.forEachSide((row, arm, force) -> virials.add(results.particles(), row, arm, force));
    }

    @Override
    public void forEachContact(Contact.Filter filter, Consumer<Contact> action) {
        results.forEachContact(filter, action);
    }
}
