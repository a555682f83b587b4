package dev.ghostband.regions.model.verlet;

import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Phase;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.flow.Flows;
import dev.ghostband.regions.model.BlowUpCheck;
import dev.ghostband.regions.model.Dynamics;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.space.Plane;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;

/** Half kick, drift, forces, half kick. The last kick is put off and fused with the next step's first. */
public final class VelocityVerlet implements Dynamics {
    private final Upkeep upkeep;
    private final Crew crew;
    private final List<Forces> forces;
    private final List<Motion> motions;
    private final BlowUpCheck blowUp;
    private final Flows flows;
    private boolean kickOwed;

    /** {@code mirrors} reflect a centre that crosses them. Gravity is added after {@code forces}. */
    public VelocityVerlet(World world, Upkeep upkeep, List<Forces> forces, List<Plane> mirrors) {
        this.upkeep = upkeep;
        crew = upkeep.crew();
        this.forces = Stream.concat(forces.stream(), Stream.of(new Gravity(crew, world.gravity())))
                .toList();
        motions = crew.regions().stream()
                .map(region -> new Motion(region.particles(), world, mirrors, upkeep.kernels()))
                .toList();
        blowUp = new BlowUpCheck(crew, world);
        flows = world.flows(crew);
    }

    @Override
    public void start(long step, boolean resumed, Map<String, Long> counters) {
        flows.start(counters);
        regroup(step, blowUp.longestStride());
        if (!resumed) {
            addForces(step);
        }
    }

    @Override
    public void advance(long step) {
        double longestStride = kickAndDrift();
        boolean due = flows.isDue(step) || upkeep.wantsBalancing(step);
        if (!upkeep.refresh(due ? Double.POSITIVE_INFINITY : displacement(), longestStride)) {
            double stride = blowUp.checkStrides(step);
            crew.clock().enter(Phase.SEARCH);
            forces.forEach(Forces::release);
            flows.apply(step, upkeep.grid());
            regroup(step, stride);
        }
        addForces(step);
        kickOwed = true;
    }

    private double kickAndDrift() {
        crew.clock().enter(Phase.MOVE);
        for (Forces contribution : forces) {
            contribution.halfKick(kickOwed);
        }
        double stride = 0;
        for (Motion motion : motions) {
            stride = Math.max(stride, motion.kickAndDrift(kickOwed));
        }
        return stride;
    }

    private double displacement() {
        double farthest = 0;
        for (Motion motion : motions) {
            farthest = Math.max(farthest, motion.displacement());
        }
        return farthest;
    }

    private void regroup(long step, double stride) {
        upkeep.regroup(step, stride);
        crew.clock().enter(Phase.SEARCH);
        // Forces come first: they may add ghosts, which moves the particles' arrays.
        forces.forEach(Forces::regrouped);
        motions.forEach(motion -> motion.regrouped(upkeep.skin()));
    }

    private void addForces(long step) {
        crew.clock().enter(Phase.FORCES);
        for (Forces contribution : forces) {
            contribution.add(step);
        }
    }

    @Override
    public void settle(long step) {
        if (kickOwed) {
            motions.forEach(Motion::kick);
            forces.forEach(contribution -> contribution.halfKick(false));
            kickOwed = false;
        }
        forces.forEach(Forces::release);
        blowUp.checkFinite(step);
        // A state that is about to run away must not take the place of a good checkpoint.
        if (step > 0) {
            blowUp.checkStrides(step + 1);
        }
    }

    @Override
    public void tally(Tally tally) {
        forces.forEach(contribution -> contribution.tally(tally));
        motions.forEach(motion -> motion.tally(tally));
        flows.columns().forEach(tally::count);
    }

    @Override
    public SortedMap<String, Long> counters() {
        return flows.counters();
    }
}
