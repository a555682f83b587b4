package dev.ghostband.engine.scenario;

import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.engine.log.Log;
import dev.ghostband.engine.model.Models;
import dev.ghostband.engine.state.State;
import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.crew.Tuning;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.transport.link.RingLink;
import dev.ghostband.transport.team.Team;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** How a state will be run, checked against the settings. It holds no particles. */
public record Plan(World world, Model model, Grid grid, Tuning tuning, MemoryEstimate memory) {
    public static Plan of(Settings settings, State state, int cpus) {
        World world = WorldSetup.of(settings, state.box(), state.particles().schema(), state.types());
        Model model = Models.chosen(settings).create(settings, state, world);
        Grid grid = GridSetup.of(settings, state.box(), model.needs(), cpus);
        Tuning tuning = new Tuning(
                Searches.kernels(settings),
                Searches.ofParticles(settings),
                settings.get(Keys.SEARCH_SKIN).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                settings.get(Keys.REGIONS_BALANCE));
        MemoryEstimate memory = MemoryEstimate.of(state.particles(), grid, model.needs(), tuning);
        memory.requireFits();
        return new Plan(world, model, grid, tuning, memory);
    }

    /** Deals the particles out to regions. Those of a run that is not {@code resumed} must be fit to start. */
    public List<Region> deal(Particles particles, boolean resumed) {
        List<Region> regions = Region.deal(particles, grid, model.needs(), tuning, RingLink::new);
        if (!resumed) {
            Tuning still = new Tuning(tuning.kernels(), tuning.search(), OptionalDouble.of(0), false);
            Optional<String> objection =
                    model.objection(world, new Upkeep(new Crew(regions, Team.solo()), grid, model.needs(), still));
            BadInputException.throwIfAny(objection.stream().toList());
        }
        return regions;
    }

    /** Warns of what is allowed, yet likely a mistake. */
    public void warnOfLikelyMistakes(Settings settings, int cpus) {
        List<String> unused = Models.unusedKeys(settings);
        if (!unused.isEmpty()) {
            Log.warn(
                    "unused-settings",
                    "the model " + settings.get(Models.MODEL) + " does not use " + String.join(", ", unused));
        }
        if (grid.regions() > cpus) {
            Log.warn("too-many-regions", grid.regions() + " regions share " + cpus + " CPUs; regions = auto is faster");
        }
        if (tuning.kernels() == Kernels.SCALAR) {
            String cause = settings.get(Keys.KERNELS).equals("scalar")
                    ? "kernels = scalar"
                    : "Java was started without --add-modules jdk.incubator.vector";
            Log.warn("scalar-kernels", "the slower scalar kernels run, because " + cause);
        }
    }
}
