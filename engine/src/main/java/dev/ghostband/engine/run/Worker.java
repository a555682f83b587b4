package dev.ghostband.engine.run;

import dev.ghostband.engine.monitor.View;
import dev.ghostband.engine.picture.LiveSampling;
import dev.ghostband.engine.run.DueActions.Item;
import dev.ghostband.engine.scenario.Plan;
import dev.ghostband.engine.state.RegionLoad;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.physics.step.Context;
import dev.ghostband.physics.step.Dynamics;
import dev.ghostband.physics.step.Statistics;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.regions.domain.Decomposition;
import dev.ghostband.regions.domain.Domain;
import dev.ghostband.regions.domain.Phase;
import dev.ghostband.regions.domain.Region;
import dev.ghostband.transport.rank.Reduction;
import dev.ghostband.transport.team.Collective;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** The loop of one region's thread: step until the controller has something due, hand it the state, and go on. */
final class Worker implements Watchdog.Watched {
    private final Region region;
    private final int place;
    private final Collective team;
    private final Plan plan;
    private final Snapshot.Header start;
    private final Domain domain;
    private final Decomposition decomposition;
    private final Dynamics dynamics;
    private volatile long step;
    private List<RegionLoad> loads = List.of();
    private long digest;

    /** {@code place} counts the regions of this rank. */
    Worker(Region region, int place, Collective team, Plan plan, Snapshot.Header start) {
        this.region = region;
        this.place = place;
        this.team = team;
        this.plan = plan;
        this.start = start;
        domain = new Domain(List.of(region), plan.grid(), team);
        decomposition = new Decomposition(domain, plan.physics().needs(), plan.tuning());
        dynamics = plan.physics().dynamics().apply(new Context(plan.world(), decomposition));
        step = start.step();
    }

    void run(Controller controller, boolean resumed) {
        dynamics.parts().forEach(part -> part.restore(start.saved()));
        dynamics.start(step, resumed);
        for (DueActions due = consult(controller); !due.has(Item.LAST); due = consult(controller)) {
            while (step < due.next() && !team.alerted()) {
                long next = step + 1;
                dynamics.advance(next);
                step = next;
            }
        }
    }

    private DueActions consult(Controller controller) {
        domain.sync();
        domain.clock().enter(Phase.OUTPUT);
        DueActions due = team.decide(() -> controller.plan(step));
        if (!due.items().isEmpty()) {
            observe(due, controller);
        }
        return due;
    }

    private void observe(DueActions due, Controller controller) {
        dynamics.synchronize(step);
        Statistics statistics = due.needsTally() ? Tally.of(domain, dynamics, step) : Statistics.NONE;
        if (due.has(Item.STATISTICS)) {
            dynamics.parts().forEach(part -> part.beginRow(step));
        }
        if (due.needsLoads()) {
            loads = RegionLoad.ofAll(domain, decomposition.needs());
        }
        if (due.needsSnapshot()) {
            controller.copy(place);
        }
        if (due.has(Item.LAST)) {
            domain.box().wrap(region.particles());
            digest = domain.reduce(Reduction.SUM, region.particles().digest())[0];
        }
        Optional<View> view = due.has(Item.PICTURE) ? Optional.of(view()) : Optional.empty();
        team.decide(() -> {
            controller.deliver(
                    due, new Observation(header(), statistics, domain.grid(), loads, dynamics.diagnostics(), view));
            return due;
        });
    }

    private View view() {
        double reach = decomposition.needs().reach();
        return new View(
                LiveSampling.sample(domain, header()), domain.grid(), reach > 0 ? reach + decomposition.skin() : 0);
    }

    Snapshot.Header header() {
        return new Snapshot.Header(
                step,
                (double) step * plan.world().timeStep(),
                domain.box(),
                start.types(),
                start.saved().updatedBy(dynamics.parts()));
    }

    /** Once {@link #run} has returned. */
    Run.Outcome outcome() {
        return new Run.Outcome(
                step,
                loads.stream().mapToLong(RegionLoad::particles).sum(),
                RegionLoad.imbalance(loads),
                HexFormat.of().toHexDigits(digest));
    }

    @Override
    public long step() {
        return step;
    }

    @Override
    public Phase phase() {
        return domain.clock().phase();
    }

    @Override
    public String name() {
        return plan.grid().name(region.index());
    }
}
