package dev.ghostband.physics.granular;

import static java.util.Objects.requireNonNull;

import dev.ghostband.physics.step.Context;
import dev.ghostband.physics.step.ForceTerm;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.physics.step.Virials;
import dev.ghostband.physics.wall.Wall;
import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.math.ExactSum;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Vector3;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The forces and torques of one region's contacts, between grains and with walls. */
final class ContactForces implements ForceTerm {
    private final Context context;
    private final Particles particles;
    private final ContactLaw law;
    private final double ordinaryRadius;
    private final PackedGrains grains;
    private final GrainPairs pairs;
    private final WallContacts walls;
    private final ContactSums sums;
    private final ContactKernel kernel;
    private final ContactHistory history;

    ContactForces(Context context, Region region, ContactLaw law, double ordinaryRadius, boolean keepsForces) {
        this.context = context;
        this.law = law;
        this.ordinaryRadius = ordinaryRadius;
        particles = region.particles();
        grains = new PackedGrains(particles, context.dimensions());
        pairs = new GrainPairs(region, grains, law.springs(), keepsForces ? 4 : 1);
        walls = new WallContacts(grains, law.springs());
        sums = new ContactSums(particles, context.dimensions(), law);
        kernel = new ContactKernel(law, grains, sums, context.kernels());
        history = new ContactHistory(particles, grains, pairs, walls);
    }

    @Override
    public void storeInParticles() {
        history.save();
    }

    @Override
    public void afterRebuild() {
        grains.afterRebuild();
        sums.afterRebuild();
        pairs.rebuild(ordinaryRadius, context.skin());
        walls.rebuild(context.walls(), particles.size(), context.skin());
        history.load();
    }

    @Override
    public void addForces(long step) {
        double elapsed = step == context.clock().firstStep() ? 0 : context.timeStep();
        grains.refresh();
        pairs.pruneIfDue();
        kernel.addPairs(pairs.slots(), elapsed);
        kernel.addWalls(walls, elapsed);
        sums.finish();
    }

    @Override
    public void tally(Tally tally) {
        tally.max(tally.unlisted(Granular.DEEPEST_OVERLAP), Math.max(tallyPairs(tally), tallyWalls(tally)));
    }

    /** Returns the deepest overlap, over the smaller radius. */
    private double tallyPairs(Tally tally) {
        ExactSum potential = tally.sum(Tally.POTENTIAL);
        ExactSum virial = tally.sum(Tally.VIRIAL);
        ContactSlots slots = pairs.slots();
        double deepest = 0;
        for (int slot = 0; slot < slots.size(); slot++) {
            int i = slots.first()[slot];
            int j = slots.second()[slot];
            double overlap = grains.overlap(i, j);
            // Of the two regions that see a pair across a border, the owner of side i counts it.
            if (overlap > 0 && i < particles.size()) {
                potential.add(law.energy(overlap, ScalarContacts.reducedRadius(grains.radius(i), grains.radius(j))));
                virial.add(grains.distance(i, j) * slots.result(slot, 0));
                if (slots.results() > 1) {
                    tally.addStress(grains.position(i).plus(-1, grains.position(j)), slots.vector(slot, 1));
                }
                deepest = Math.max(deepest, overlap / Math.min(grains.radius(i), grains.radius(j)));
            }
        }
        return deepest;
    }

    /** Returns the deepest overlap, over the radius. */
    private double tallyWalls(Tally tally) {
        Map<Wall, List<ExactSum>> onWalls = new HashMap<>();
        walls.walls().forEach(wall -> onWalls.put(wall, tally.forceOn(wall)));
        ContactSlots slots = walls.slots();
        double deepest = 0;
        for (int slot = 0; slot < slots.size(); slot++) {
            deepest = Math.max(deepest, walls.overlap(slot) / grains.radius(slots.first()[slot]));
            for (int axis = 0; axis < 3; axis++) {
                requireNonNull(onWalls.get(walls.wall(slot))).get(axis).add(-slots.result(slot, axis));
            }
        }
        return deepest;
    }

    /** Each grain takes the share of a contact that lies within it. */
    @Override
    public void forEachVirial(Virials virials) {
        ContactSlots slots = pairs.slots();
        for (int slot = 0; slot < slots.size(); slot++) {
            int i = slots.first()[slot];
            int j = slots.second()[slot];
            Vector3 perRadius =
                    grains.position(i).plus(-1, grains.position(j)).times(1 / (grains.radius(i) + grains.radius(j)));
            for (int row : new int[] {i, j}) {
                if (row < particles.size()) {
                    virials.add(particles, row, perRadius.times(grains.radius(row)), slots.vector(slot, 1));
                }
            }
        }
    }
}
