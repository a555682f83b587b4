package dev.ghostband.regions.model.hard;

import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.flow.Flows;
import dev.ghostband.regions.model.BlowUpCheck;
import dev.ghostband.regions.model.Dynamics;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.transport.rank.Reduction;
import java.util.Map;
import java.util.SortedMap;

/** Steps hard spheres. A step is only a time to look at them, and to pour and drain. */
final class HardDynamics implements Dynamics {
    /** The clock is set back to 0 this often, so that times keep their precision in a run of any length. */
    private static final int STEPS_PER_EPOCH = 1024;

    private final World world;
    private final Upkeep upkeep;
    private final Crew crew;
    private final Ledger ledger;
    private final Flight flight;
    private final Flows flows;
    private final BlowUpCheck blowUp;
    private long settledStep;

    HardDynamics(World world, Upkeep upkeep, Bounce bounce) {
        this.world = world;
        this.upkeep = upkeep;
        crew = upkeep.crew();
        ledger = new Ledger(crew, world);
        flight = new Flight(world, upkeep, world.gravity(), bounce, ledger);
        flows = world.flows(crew);
        blowUp = new BlowUpCheck(crew, world);
    }

    private double clock(long step) {
        return (double) (step % STEPS_PER_EPOCH) * world.timeStep();
    }

    @Override
    public void start(long step, boolean resumed, Map<String, Long> counters) {
        flows.start(ledger.start(counters));
        if (!resumed) {
            flight.launch(Long.MIN_VALUE, 0);
        }
        flight.regroup(step, clock(step));
    }

    @Override
    public void advance(long step) {
        boolean newEpoch = step % STEPS_PER_EPOCH == 0;
        flight.flyTo(newEpoch ? STEPS_PER_EPOCH * world.timeStep() : clock(step), step);
        if (newEpoch || flows.looksAt(step)) {
            flight.store();
            if (newEpoch || crew.reduce(Reduction.MAX, flows.isDue(step) ? 1 : 0)[0] > 0) {
                long firstNewId = flows.nextId();
                flows.apply(step, upkeep.grid());
                flight.launch(newEpoch ? Long.MIN_VALUE : firstNewId, clock(step));
                flight.regroup(step, clock(step));
            }
        }
    }

    @Override
    public void settle(long step) {
        settledStep = step;
        flight.store();
        ledger.settle();
        crew.regions().forEach(region -> weigh(region.particles()));
        blowUp.checkFinite(step);
        if (step > 0) {
            blowUp.checkStrides(step + 1);
        }
    }

    /** Between collisions, the only force is the weight. */
    private void weigh(Particles particles) {
        for (int axis = 0; axis < 3; axis++) {
            double pull = world.gravity().get(axis);
            particles.fill(Field.FORCE.get(axis), 0);
            for (int row = 0; row < particles.size() && pull != 0; row++) {
                particles.set(Field.FORCE.get(axis), row, particles.get(Field.MASS, row) * pull);
            }
        }
    }

    @Override
    public void tally(Tally tally) {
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

    @Override
    public Map<String, Double> diagnostics() {
        return flight.diagnostics();
    }
}
