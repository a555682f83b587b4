package dev.ghostband.regions.model.nbody;

import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Phase;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.flow.Flows;
import dev.ghostband.regions.model.BlowUpCheck;
import dev.ghostband.regions.model.Dynamics;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.model.hard.Bounce;
import dev.ghostband.regions.model.hard.Flight;
import dev.ghostband.regions.model.hard.Ledger;
import dev.ghostband.regions.model.hard.Squeeze;
import dev.ghostband.regions.model.verlet.Forces;
import dev.ghostband.regions.model.verlet.Gravity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** Velocity Verlet whose drift is a flight of hard spheres in straight lines. */
final class Bouncing implements Dynamics {
    private final World world;
    private final Upkeep upkeep;
    private final Crew crew;
    private final List<Forces> forces;
    private final Ledger ledger;
    private final Flight flight;
    private final Flows flows;
    private final BlowUpCheck blowUp;
    private long settledStep;

    Bouncing(World world, Upkeep upkeep, Bounce bounce, Forces pull) {
        this.world = world;
        this.upkeep = upkeep;
        crew = upkeep.crew();
        forces = List.of(pull, new Gravity(crew, world.gravity()));
        ledger = new Ledger(crew, world);
        flight = new Flight(world, upkeep, Vector3.ZERO, bounce, ledger);
        flows = world.flows(crew);
        blowUp = new BlowUpCheck(crew, world);
    }

    @Override
    public void start(long step, boolean resumed, Map<String, Long> counters) {
        flows.start(ledger.start(counters));
        if (!resumed) {
            findForces(step);
        }
    }

    @Override
    public void advance(long step) {
        halfKick();
        blowUp.checkStrides(step);
        flight.launch(Long.MIN_VALUE, 0);
        flight.regroup(step, 0);
        flight.flyTo(world.timeStep(), step);
        flight.store();
        flows.apply(step, upkeep.grid());
        findForces(step);
        halfKick();
    }

    private void findForces(long step) {
        crew.clock().enter(Phase.FORCES);
        forces.forEach(contribution -> contribution.add(step));
    }

    private void halfKick() {
        crew.clock().enter(Phase.MOVE);
        for (Region region : crew.regions()) {
            for (int axis = 0; axis < world.box().dimensions(); axis++) {
                halfKick(region.particles(), axis);
            }
        }
    }

    private void halfKick(Particles particles, int axis) {
        double[] velocity = particles.column(Field.VELOCITY.get(axis));
        double[] force = particles.column(Field.FORCE.get(axis));
        for (int row = 0; row < particles.size(); row++) {
            if (particles.get(Field.FIXED, row) == 0) {
                velocity[row] =
                        Math.fma(force[row], 0.5 * world.timeStep() / particles.get(Field.MASS, row), velocity[row]);
            }
        }
    }

    @Override
    public void settle(long step) {
        settledStep = step;
        ledger.settle();
        blowUp.checkFinite(step);
        if (step > 0) {
            blowUp.checkStrides(step + 1);
        }
    }

    @Override
    public void tally(Tally tally) {
        forces.forEach(contribution -> contribution.tally(tally));
        ledger.tally(tally, settledStep);
        Squeeze.tally(crew, tally);
        flows.columns().forEach(tally::count);
    }

    @Override
    public void beginRow(long step) {
        ledger.beginRow(step);
    }

    @Override
    public SortedMap<String, Long> counters() {
        SortedMap<String, Long> counters = flows.counters();
        ledger.addCountersTo(counters);
        return counters;
    }
}
