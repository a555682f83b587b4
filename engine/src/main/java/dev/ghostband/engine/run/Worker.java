package dev.ghostband.engine.run;

import dev.ghostband.engine.scenario.Plan;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Phase;
import dev.ghostband.regions.crew.PhaseClock;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.model.Dynamics;
import dev.ghostband.regions.model.Statistics;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.transport.team.Collective;
import java.util.List;
import java.util.Map;

/** The loop of one region's thread: step until the director wants a look, show it the state, and go on. */
final class Worker implements Watchdog.Watched {
    private final Region region;
    private final Collective team;
    private final Plan plan;
    private final Snapshot.Header start;
    private final Crew crew;
    private final Dynamics dynamics;
    private volatile long step;
    private long digest;

    Worker(Region region, Collective team, Plan plan, Snapshot.Header start) {
        this.region = region;
        this.team = team;
        this.plan = plan;
        this.start = start;
        crew = new Crew(List.of(region), team);
        dynamics = plan.model()
                .dynamics(
                        plan.world(), new Upkeep(crew, plan.grid(), plan.model().needs(), plan.tuning()));
        step = start.step();
    }

    void run(Director director, boolean resumed) {
        dynamics.start(step, resumed, start.counters());
        for (Agenda agenda = meet(director); !agenda.last(); agenda = meet(director)) {
            do {
                long next = step + 1;
                dynamics.advance(next);
                step = next;
            } while (step < agenda.next() && !team.alerted());
        }
    }

    private Agenda meet(Director director) {
        crew.sync();
        crew.clock().enter(Phase.OUTPUT);
        Agenda agenda = team.decide(() -> director.plan(step));
        if (agenda.observes()) {
            dynamics.settle(step);
            Statistics statistics =
                    agenda.needsTally() ? Tally.of(crew, dynamics, plan.world().box(), step) : Statistics.NONE;
            if (agenda.statistics()) {
                dynamics.beginRow(step);
            }
            if (agenda.needsSnapshot()) {
                director.recorder().copy(region);
            }
            if (agenda.last()) {
                plan.world().box().wrap(region.particles());
                digest = region.particles().digest();
            }
            team.decide(() -> director.deliver(agenda, header(), statistics));
        }
        return agenda;
    }

    Snapshot.Header header() {
        return new Snapshot.Header(
                step, (double) step * plan.world().timeStep(), start.box(), start.types(), dynamics.counters());
    }

    @Override
    public long step() {
        return step;
    }

    @Override
    public Phase phase() {
        return crew.clock().phase();
    }

    @Override
    public String name() {
        return plan.grid().name(region.index());
    }

    PhaseClock clock() {
        return crew.clock();
    }

    Map<String, Double> diagnostics() {
        return dynamics.diagnostics();
    }

    long load() {
        return plan.model().needs().load(region.particles());
    }

    long digest() {
        return digest;
    }
}
