package dev.ghostband.engine.scenario;

import dev.ghostband.config.Settings;
import dev.ghostband.config.log.Log;
import dev.ghostband.engine.keys.LayoutKeys;
import dev.ghostband.physics.keys.SharedKeys;
import dev.ghostband.physics.step.State;
import dev.ghostband.regions.domain.Needs;
import dev.ghostband.regions.grid.Cuts;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Box;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses the grid, and refuses a box or grid that is too small for the model's reach. */
final class GridSetup {
    /** Lets a length that equals the reach pass after the box was rounded. */
    private static final double ROUNDING = 1 - 1e-12;

    private static final double ROOM_TO_SHRINK = 1.1;

    private static final int MAX_THREADS = 4096;

    /** A step's barrier and exchange cost each thread up to 50 microseconds, so a region with less work than this is not worth having. */
    private static final double LEAST_NANOS_PER_REGION = 100_000;

    private GridSetup() {}

    /** Collective. How many of a rank's CPUs the particles can keep busy. */
    static int usefulCpus(State state, Needs needs, int cpus) {
        double share = (double) state.count() / state.ranks().size() / LEAST_NANOS_PER_REGION;
        double useful = share * needs.nanosPerStep(0) >= cpus
                ? cpus
                : share
                        * needs.nanosPerStep(
                                Crowding.of(state, needs.reach(), 0).pairs());
        return (int) Math.max(1, Math.min(cpus, useful));
    }

    /** {@code cpus} is what each rank has. A box that the run has {@code deformed} may get a coarser grid than the one that was asked for. */
    static Grid of(Settings settings, Box box, boolean deformed, Needs needs, int cpus, int ranks) {
        double reach = needs.reach();
        double longest = needs.oversize()
                .map(spheres -> Math.max(reach, spheres.reach() + needs.leastSkin()))
                .orElse(reach);
        // A box that may shrink gets some room to, before the grid must change again.
        double narrowest = reach * (needs.deforms() ? ROOM_TO_SHRINK : 1) + needs.leastSkin();
        for (int axis = 0; axis < box.dimensions(); axis++) {
            double length = box.axis(axis).length();
            boolean tooShort = length < 2 * longest * ROUNDING;
            if (box.axis(axis).isPeriodic() && (tooShort || (reach > 0 && length > Needs.MAX_REACHES * reach))) {
                throw settings.refusal(
                        SharedKeys.BOX_MAX,
                        "the periodic length along " + Axis.NAMES.get(axis) + ", " + Log.significant(length, 12)
                                + ", is " + (tooShort ? "under twice" : "over a billion times")
                                + " the model's reach of " + Log.significant(tooShort ? longest : reach, 12));
            }
        }
        Optional<List<Integer>> given = settings.get(LayoutKeys.REGIONS);
        if (given.isEmpty()) {
            return automatic(box, narrowest, cpus, ranks)
                    .orElseThrow(() -> settings.refusal(
                            LayoutKeys.REGIONS,
                            "the box cannot hold a region for each of " + ranks
                                    + " ranks, as none may be narrower than the model's reach of "
                                    + Log.significant(narrowest, 12) + "; use fewer ranks"));
        }
        Grid grid = Grid.even(box, given.get().get(0), given.get().get(1));
        if (grid.regions() > MAX_THREADS * (long) ranks) {
            throw settings.refusal(LayoutKeys.REGIONS, "the limit is " + MAX_THREADS + " regions for each process");
        }
        if (grid.regions() < ranks) {
            throw settings.refusal(
                    LayoutKeys.REGIONS,
                    grid + " has no region for some of the " + ranks + " ranks; use auto, or fewer ranks");
        }
        Optional<Grid> coarser = grid.narrowest() < narrowest * ROUNDING
                ? automatic(box, narrowest, Math.max(1, grid.regions() / ranks), ranks)
                : Optional.empty();
        if (coarser.isPresent() && (deformed || (needs.deforms() && grid.narrowest() >= reach))) {
            Log.info("coarser-grid")
                    .with("regions", coarser.get().toString())
                    .with("reason", "the box is too small for " + grid)
                    .write();
            return coarser.get();
        }
        if (grid.narrowest() < narrowest * ROUNDING) {
            throw settings.refusal(
                    LayoutKeys.REGIONS,
                    grid + " makes regions " + Log.significant(grid.narrowest(), 12)
                            + " wide, under the model's reach of " + Log.significant(narrowest, 12));
        }
        return grid;
    }

    /** As many regions as fit, up to one per CPU and equally many for each rank; failing that, the fewest that serve all. */
    private static Optional<Grid> automatic(Box box, double reach, int cpus, int ranks) {
        return IntStream.concat(
                        IntStream.range(0, cpus).map(fewer -> (cpus - fewer) * ranks),
                        IntStream.range(ranks + 1, 2 * ranks))
                .mapToObj(regions -> withShortestBorders(box, reach, regions))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Grid> withShortestBorders(Box box, double reach, int regions) {
        return IntStream.rangeClosed(1, regions)
                .filter(alongY -> regions % alongY == 0)
                .mapToObj(alongY -> Grid.even(box, regions / alongY, alongY))
                .filter(grid -> regions == 1 || grid.narrowest() >= reach * ROUNDING)
                .min(Comparator.comparingDouble(GridSetup::border));
    }

    private static double border(Grid grid) {
        double border = 0;
        for (int axis = 0; axis < 2; axis++) {
            Cuts cuts = grid.along(axis);
            border += (cuts.slabs() - (cuts.axis().isPeriodic() ? 0 : 1))
                    * grid.box().axis(1 - axis).length();
        }
        return border;
    }
}
