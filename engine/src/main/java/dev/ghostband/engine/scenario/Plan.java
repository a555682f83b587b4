package dev.ghostband.engine.scenario;

import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.engine.log.Log;
import dev.ghostband.engine.model.Advisor;
import dev.ghostband.engine.model.ModelSetup;
import dev.ghostband.engine.model.ModelSetup.Warning;
import dev.ghostband.engine.model.Models;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.crew.Tuning;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.grid.Tiling;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.transport.rank.Courier;
import dev.ghostband.transport.rank.Ranks;
import dev.ghostband.transport.rank.Reduction;
import dev.ghostband.transport.team.BarrierKind;
import dev.ghostband.transport.team.Team;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** How a state will be run, checked against the settings. It holds no particles. */
public record Plan(World world, Model model, Grid grid, Tuning tuning, MemoryEstimate memory, List<Warning> warnings) {
    /** Collective. {@code cpus} is what this rank has. */
    public static Plan of(Settings settings, State state, int cpus) {
        return of(settings, Models.chosen(settings), state, cpus);
    }

    /** As the other, with a setup that stands in for the one that the settings choose. */
    public static Plan of(Settings settings, ModelSetup setup, State state, int cpus) {
        World world = WorldSetup.of(settings, state.box(), state.particles().schema(), state.types());
        Model model = setup.create(settings, state, world);
        Grid grid = GridSetup.of(
                settings,
                state.box(),
                model.needs(),
                (int) state.ranks().reduce(Reduction.MIN, cpus)[0],
                state.ranks().size());
        Tuning tuning = new Tuning(
                Searches.kernels(settings),
                Searches.ofParticles(settings),
                settings.get(Keys.SEARCH_SKIN).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                settings.get(Keys.REGIONS_BALANCE));
        MemoryEstimate memory = MemoryEstimate.of(state, grid, model, tuning, settings.get(Searches.SEARCH));
        memory.requireFits();
        List<Warning> warnings = new ArrayList<>(unusedSearchKeys(settings, model));
        memory.doubt().ifPresent(message -> warnings.add(new Warning("memory-short", message)));
        if (setup instanceof Advisor advisor) {
            warnings.addAll(advisor.likelyMistakes(settings, state, world, model.needs()));
        }
        return new Plan(world, model, grid, tuning, memory, List.copyOf(warnings));
    }

    private static List<Warning> unusedSearchKeys(Settings settings, Model model) {
        return Stream.of(Searches.SEARCH)
                .filter(key -> model.needs().reach() == 0 && settings.has(key))
                .map(key -> new Warning(
                        "unused-settings",
                        key.name() + " has no effect, as these particles need no search for pairs; remove it"))
                .toList();
    }

    public Snapshot.Header header(State state) {
        return new Snapshot.Header(
                state.step(), (double) state.step() * world.timeStep(), state.box(), state.types(), state.counters());
    }

    public List<Region> deal(Particles share, Courier courier) {
        return Region.deal(share, grid, model.needs(), tuning, courier);
    }

    /** Collective. Why the particles are not fit to start, if they are not. */
    public Optional<String> objection(List<Region> regions, Courier courier) {
        Tuning still = new Tuning(tuning.kernels(), tuning.search(), OptionalDouble.of(0), tuning.balance());
        return model.objection(world, new Upkeep(new Crew(regions, Team.solo(courier)), grid, model.needs(), still));
    }

    public Team team(Settings settings, int size, int cpus, Courier courier) {
        return new Team(
                size,
                settings.get(Keys.REGIONS_BARRIER).equals("spin") ? BarrierKind.SPIN : BarrierKind.CYCLIC,
                cpus,
                courier);
    }

    /** Warns if this rank has more regions than CPUs. */
    public void warnOfLayout(int cpus, Ranks ranks) {
        int regions = new Tiling(grid, ranks.size()).regionsOf(ranks.rank()).length;
        if (regions > cpus) {
            String cure = ranks.size() == 1
                    ? "regions = auto is faster"
                    : "use regions = auto, or if the launcher has bound this rank to them, --bind-to none";
            Log.warn("too-many-regions", regions + " regions share " + cpus + " CPUs; " + cure);
        }
    }

    /** Warns of what is allowed, yet likely a mistake. */
    public void warnOfLikelyMistakes(Settings settings) {
        warnings.forEach(warning -> Log.warn(warning.event(), warning.message()));
        SharedKeyChecks.warn(settings, world);
        List<String> unused = Models.unusedKeys(settings);
        if (!unused.isEmpty()) {
            Log.warn(
                    "unused-settings",
                    "the model " + settings.get(Models.MODEL) + " does not use " + String.join(", ", unused));
        }
        if (tuning.kernels() == Kernels.SCALAR) {
            String cause = settings.get(Keys.KERNELS).equals("scalar")
                    ? "kernels = scalar"
                    : "Java was started without --add-modules jdk.incubator.vector";
            Log.warn("scalar-kernels", "the slower scalar kernels run, because " + cause);
        }
    }
}
