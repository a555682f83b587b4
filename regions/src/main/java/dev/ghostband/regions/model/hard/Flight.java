package dev.ghostband.regions.model.hard;

import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Phase;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.model.BlowUpCheck;
import dev.ghostband.regions.model.BlowUpException;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Vector3;
import dev.ghostband.transport.rank.Reduction;
import java.util.List;
import java.util.Map;

/**
 * Flies a crew's spheres, with every collision in time order over all regions. Every public method is collective.
 *
 * <p>The regions run a window on their own, and then tell their neighbours what their border spheres did. Each mends what
 * that changes, and they tell again, until none has news. The earliest wrong event anywhere is always a ghost's,
 * whose owner has it right, so every round moves it later; and when none is left, all have the one true history.
 */
public final class Flight {
    /** About how many partners a sphere should list: more make each prediction dear, fewer make searches frequent. */
    private static final double[] PARTNERS_BY_DIMENSIONS = {0, 0, 10, 16};

    private static final int LEAST_BUDGET = 4096;

    /** Past this, a longer journal costs more in memory and cache than it saves in barriers. */
    private static final int USUAL_BUDGET = 16_384;

    /** From this round on, each halves what is left of the window. */
    private static final int PATIENCE = 12;

    private final World world;
    private final Upkeep upkeep;
    private final Crew crew;
    private final Vector3 gravity;
    private final Ledger ledger;
    private final List<EventLoop> loops;
    private final List<Scripts> scripts;
    private final Windows windows = new Windows();
    private final JamWatch jams;
    private final BlowUpCheck blowUp;
    private double now;
    private long entries;
    private long undone;

    /** The spheres fall under {@code gravity}, whatever the world's is. */
    public Flight(World world, Upkeep upkeep, Vector3 gravity, Bounce bounce, Ledger ledger) {
        this.world = world;
        this.upkeep = upkeep;
        this.gravity = gravity;
        this.ledger = ledger;
        crew = upkeep.crew();
        loops = crew.regions().stream()
                .map(region -> new EventLoop(
                        region, world, gravity, bounce, upkeep.needs().reach() / 2))
                .toList();
        scripts = loops.stream().map(EventLoop::scripts).toList();
        jams = new JamWatch(world.timeStep());
        blowUp = new BlowUpCheck(crew, world);
    }

    /** Starts new flights at {@code time} for the particles whose ids are {@code firstId} or more. */
    public void launch(long firstId, double time) {
        for (Region region : crew.regions()) {
            Particles particles = region.particles();
            for (int row = 0; row < particles.size(); row++) {
                if (particles.id(row) >= firstId) {
                    boolean fixed = particles.get(Field.FIXED, row) != 0;
                    Launch.start(particles, row, world.box(), gravity, fixed ? 0 : time);
                }
            }
        }
    }

    /** Takes up the particles, whose positions are those at {@code time}. */
    public void regroup(long step, double time) {
        now = time;
        upkeep.regroupForPartners(step, PARTNERS_BY_DIMENSIONS[world.box().dimensions()]);
        crew.clock().enter(Phase.SEARCH);
        loops.forEach(loop -> loop.regrouped(upkeep.skin(), now));
    }

    /** Gives the particles their state at the time that the flight has reached. */
    public void store() {
        loops.forEach(loop -> loop.paths().store(now));
    }

    /** Flies on to {@code time}, as part of this step. */
    public void flyTo(double time, long step) {
        while (now < time) {
            if (runWindow(windows.endAfter(now, time), step)) {
                crew.clock().enter(Phase.MOVE);
                store();
                blowUp.checkStrides(step);
                regroup(step, now);
            }
        }
    }

    /** What the regions tell each other in a round; the greatest of each counts. */
    private record Report(double end, boolean escaped, boolean news, double load, double events, double deepest) {}

    /** Returns whether a search must follow. */
    private boolean runWindow(double planned, long step) {
        crew.clock().enter(Phase.MOVE);
        loops.forEach(loop -> loop.open(now, planned));
        double end = planned;
        double firstChange = now;
        for (int round = 1; ; round++) {
            loops.forEach(loop -> loop.run(budget(loop)));
            Report report = compareNotes(round < PATIENCE ? end : Math.min(end, (firstChange + end) / 2));

            crew.clock().enter(Phase.MOVE);
            if (report.end() < end) {
                end = report.end();
                loops.forEach(loop -> loop.endAt(report.end(), report.escaped()));
            }
            if (!report.news()) {
                windows.record(end - now, end < planned, round, report.load());
                close(end, report, step);
                return report.escaped();
            }
            firstChange =
                    loops.stream().mapToDouble(EventLoop::followScripts).min().orElseThrow();
        }
    }

    private static int budget(EventLoop loop) {
        return Math.max(
                Math.min(USUAL_BUDGET, Math.max(LEAST_BUDGET, loop.paths().owned() / 2)),
                loop.paths().owned() / 16);
    }

    private Report compareNotes(double end) {
        boolean news = false;

        boolean escaped = false;
        double load = 0;
        double events = 0;
        double deepest = 0;
        for (EventLoop loop : loops) {
            end = Math.min(end, loop.end());
            escaped |= loop.hasEscaped();
            load = Math.max(load, (double) loop.journal().size() / budget(loop));
            events = Math.max(events, loop.journal().size());
            deepest = Math.max(deepest, loop.journal().deepest());
            news |= loop.hasNews();
        }
        double[] all = upkeep.exchangeNotes(scripts, -end, escaped ? 1 : 0, news ? 1 : 0, load, events, deepest);
        loops.forEach(loop -> loop.journal().news().clear());
        return new Report(-all[0], all[1] > 0, all[2] > 0, all[3], all[4], all[5]);
    }

    private void close(double end, Report report, long step) {
        jams.record(end - now, report.events(), report.deepest());
        if (jams.isJammed()) {
            throw new BlowUpException(
                    step,
                    "particle " + busiestId(report.deepest()) + " collides without end",
                    "it is jammed, so leave the spheres some room by a lower density, a smaller radius or a wider box;"
                            + " if it has room, raise the rest-speed or shorten time.step");
        }
        for (EventLoop loop : loops) {
            entries += loop.journal().size();
            undone += loop.journal().undone();
            loop.close(ledger);
        }
        now = end;
    }

    private long busiestId(double deepest) {
        long id = Long.MAX_VALUE;
        for (EventLoop loop : loops) {
            for (int row = 0; row < loop.paths().rows(); row++) {
                id = loop.journal().depth(row) >= deepest / 2
                        ? Math.min(id, loop.paths().id(row))
                        : id;
            }
        }
        return crew.reduce(Reduction.MIN, id)[0];
    }

    /** How much work was done twice since the start. Not collective. */
    public Map<String, Double> diagnostics() {
        Map<String, Double> figures = windows.diagnostics();
        figures.put("undone_pct", 100.0 * (double) undone / (double) Math.max(1, entries));
        return figures;
    }
}
