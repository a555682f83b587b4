package dev.ghostband.engine.run;

import dev.ghostband.engine.monitor.View;
import dev.ghostband.engine.picture.Camera;
import dev.ghostband.engine.run.Agenda.Item;
import dev.ghostband.engine.scenario.Plan;
import dev.ghostband.engine.state.Effort;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Phase;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.model.Dynamics;
import dev.ghostband.regions.model.Statistics;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.transport.rank.Reduction;
import dev.ghostband.transport.team.Collective;
import dev.ghostband.transport.team.Team;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The loop of one region's thread: step until the guide wants a look, show it the state, and go on. */
final class Worker implements Watchdog.Watched {
    private final Region region;
    private final int place;
    private final Collective team;
    private final Plan plan;
    private final Snapshot.Header start;
    private final Crew crew;
    private final Upkeep upkeep;
    private final Dynamics dynamics;
    private volatile long step;
    private List<Effort> efforts = List.of();
    private long digest;

    /** {@code place} counts the regions of this rank. */
    private Worker(Region region, int place, Collective team, Plan plan, Snapshot.Header start) {
        this.region = region;
        this.place = place;
        this.team = team;
        this.plan = plan;
        this.start = start;
        crew = new Crew(List.of(region), team);
        upkeep = new Upkeep(crew, plan.grid(), plan.model().needs(), plan.tuning());
        dynamics = plan.model().dynamics(plan.world(), upkeep);
        step = start.step();
    }

    static List<Worker> forEach(List<Region> regions, Team team, Plan plan, Snapshot.Header start) {
        return IntStream.range(0, regions.size())
                .mapToObj(place -> new Worker(regions.get(place), place, team.member(place), plan, start))
                .toList();
    }

    void run(Guide guide, boolean resumed) {
        dynamics.start(step, resumed, start.counters());
        for (Agenda agenda = meet(guide); !agenda.has(Item.LAST); agenda = meet(guide)) {
            while (step < agenda.next() && !team.alerted()) {
                long next = step + 1;
                dynamics.advance(next);
                step = next;
            }
        }
    }

    private Agenda meet(Guide guide) {
        crew.sync();
        crew.clock().enter(Phase.OUTPUT);
        Agenda agenda = team.decide(() -> guide.plan(step));
        if (!agenda.items().isEmpty()) {
            observe(agenda, guide);
        }
        return agenda;
    }

    private void observe(Agenda agenda, Guide guide) {
        dynamics.settle(step);
        Statistics statistics =
                agenda.needsTally() ? Tally.of(crew, dynamics, plan.world().box(), step) : Statistics.NONE;
        if (agenda.has(Item.STATISTICS)) {
            dynamics.beginRow(step);
        }
        if (agenda.needsEfforts()) {
            efforts = Effort.ofAll(crew, plan.model().needs());
        }
        if (agenda.needsSnapshot()) {
            guide.copy(place);
        }
        if (agenda.has(Item.LAST)) {
            plan.world().box().wrap(region.particles());
            digest = crew.reduce(Reduction.SUM, region.particles().digest())[0];
        }
        Optional<View> view = agenda.has(Item.PICTURE) ? Optional.of(view()) : Optional.empty();
        team.decide(() -> {
            guide.deliver(
                    agenda,
                    new Observation(header(), statistics, upkeep.grid(), efforts, dynamics.diagnostics(), view));
            return agenda;
        });
    }

    private View view() {
        double reach = upkeep.needs().reach();
        return new View(Camera.shoot(crew, header()), upkeep.grid(), reach > 0 ? reach + upkeep.skin() : 0);
    }

    Snapshot.Header header() {
        return new Snapshot.Header(
                step, (double) step * plan.world().timeStep(), start.box(), start.types(), dynamics.counters());
    }

    /** Once {@link #run} has returned. */
    Run.Outcome outcome() {
        return new Run.Outcome(
                step,
                efforts.stream().mapToLong(Effort::particles).sum(),
                Effort.imbalance(efforts),
                HexFormat.of().toHexDigits(digest));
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
}
