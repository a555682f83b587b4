package dev.ghostband.physics.step;

import dev.ghostband.regions.domain.Decomposition;
import dev.ghostband.regions.domain.Phase;
import dev.ghostband.regions.domain.PhaseClock;
import dev.ghostband.regions.particle.Quantity;
import dev.ghostband.regions.space.Box;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The time step: half kick and drift, ghosts or a rebuild, forces, half kick. It knows its parts only by their kind. */
final class Stepper implements Dynamics {
    private final Context context;
    private final Decomposition decomposition;
    private final PhaseClock clock;
    private final Parts parts;
    private final List<Integrator> firstHalf;
    private final List<Integrator> secondHalf;
    private final BlowUpCheck blowUp;
    private final WriteGuard guard;

    /** Whether the last step's second half kick has been put off, to be fused with the next step's first. */
    private boolean kickOwed;

    Stepper(Context context, Parts parts) {
        this.context = context;
        this.parts = parts;
        decomposition = context.decomposition();
        clock = context.domain().clock();
        // A constraint must have the last word on the velocities: before the drift, and after the second half kick.
        firstHalf = Stream.of(parts.integrators(), parts.constraints(), parts.motion())
                .flatMap(List::stream)
                .toList();
        secondHalf = Stream.of(parts.integrators(), parts.motion(), parts.constraints())
                .flatMap(List::stream)
                .toList();
        blowUp = new BlowUpCheck(context);
        guard = new WriteGuard(context.domain());
    }

    @Override
    public void start(long step, boolean resumed) {
        if (!resumed) {
            decomposition
                    .domain()
                    .regions()
                    .forEach(region -> region.particles().clear(Quantity.Use.ACCUMULATOR));
        }
        rebuild(step, blowUp.longestTravel());
        if (!resumed) {
            addForces(step);
        }
    }

    @Override
    public void advance(long step) {
        clock.enter(Phase.MOVE);
        double displacement = 0;
        double travel = 0;
        double turned = 0;
        double turning = 0;
        for (Integrator integrator : firstHalf) {
            integrator.initialIntegrate(step, kickOwed);
            displacement = Math.max(displacement, integrator.displacement());
            travel = Math.max(travel, integrator.travel());
            turned = Math.max(turned, integrator.displacementByTurning());
            turning = Math.max(turning, integrator.travelByTurning());
        }
        for (Modifier modifier : parts.modifiers()) {
            assert guard.before(step, WriteGuard.Phase.AFTER_DRIFT);
            modifier.afterDrift(step, displacement);
            assert guard.after(modifier);
            deform(step, modifier.deform(step, context.box()));
        }
        boolean forced = parts.wantToAddOrRemove(step) || decomposition.wantsBalancing(step);
        if (!decomposition.refreshGhosts(forced ? Double.POSITIVE_INFINITY : displacement + turned, travel + turning)) {
            travel = blowUp.checkTravel(step) + turning;
            clock.enter(Phase.SEARCH);
            parts.all().forEach(Part::storeInParticles);
            parts.modifiers().forEach(modifier -> modifier.addOrRemove(step));
            rebuild(step, travel);
        }
        addForces(step);
        kickOwed = true;
        for (Modifier modifier : parts.modifiers()) {
            if (modifier.actsAtEndOf(step)) {
                giveOwedKick();
                modifier.endOfStep(step, () -> statistics(step));
            }
        }
    }

    private void deform(long step, Box box) {
        Box old = context.box();
        if (!box.equals(old)) {
            BoxCheck.check(step, old, box, decomposition.needs());
            decomposition.deform(box);
            parts.all().forEach(part -> part.afterDeform(old));
        }
    }

    private Statistics statistics(long step) {
        settleParts();
        return Tally.of(context, this, step, Set.of(Tally.Extra.STRESS));
    }

    private void rebuild(long step, double travel) {
        decomposition.rebuild(step, travel);
        clock.enter(Phase.SEARCH);
        parts.all().forEach(Part::afterRebuild);
    }

    private void addForces(long step) {
        clock.enter(Phase.FORCES);
        for (ForceTerm term : parts.forces()) {
            assert guard.before(step, WriteGuard.Phase.FORCES);
            if (term.equals(parts.forces().get(0))) {
                term.addFirstForces(step);
            } else {
                term.addForces(step);
            }
            assert guard.after(term);
        }
    }

    @Override
    public void synchronize(long step) {
        giveOwedKick();
        settleParts();
        blowUp.checkBeforeOutput(step);
    }

    private void giveOwedKick() {
        if (kickOwed) {
            secondHalf.forEach(Integrator::finalIntegrate);
            kickOwed = false;
        }
    }

    private void settleParts() {
        parts.all().forEach(Part::storeInParticles);
        parts.all().forEach(Part::synchronize);
    }

    @Override
    public boolean hasEndedStage() {
        return parts.haveEndedStage();
    }

    @Override
    public List<Part> parts() {
        return parts.all();
    }
}
