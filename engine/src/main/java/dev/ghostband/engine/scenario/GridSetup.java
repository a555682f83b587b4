package dev.ghostband.engine.scenario;

import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.engine.log.Log;
import dev.ghostband.regions.crew.Needs;
import dev.ghostband.regions.grid.Cuts;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Box;
import java.util.List;
import java.util.Optional;

/** Chooses the grid, and refuses a box or grid that is too small for the model's reach. */
final class GridSetup {
    /** Lets a length that equals the reach pass after the box was rounded. */
    private static final double ROUNDING = 1 - 1e-12;

    /** Positions along a periodic axis have 50 bits; this leaves 20 of them inside the reach. */
    private static final double MAX_REACHES = 1e9;

    private GridSetup() {}

    static Grid of(Settings settings, Box box, Needs needs, int cpus) {
        double reach = needs.reach();
        double longest = needs.oversizedReach() > 0 ? needs.oversizedReach() + needs.leastSkin() : reach;
        double narrowest = reach + needs.leastSkin();
        for (int axis = 0; axis < box.dimensions(); axis++) {
            double length = box.axis(axis).length();
            boolean tooShort = length < 2 * longest * ROUNDING;
            if (box.axis(axis).isPeriodic() && (tooShort || (reach > 0 && length > MAX_REACHES * reach))) {
                throw settings.refusal(
                        Keys.BOX_MAX,
                        "the periodic length along " + Axis.NAMES.get(axis) + ", " + Log.significant(length, 12)
                                + ", is " + (tooShort ? "under twice" : "over a billion times")
                                + " the model's reach of " + Log.significant(tooShort ? longest : reach, 12));
            }
        }
        Optional<List<Integer>> given = settings.get(Keys.REGIONS);
        if (given.isEmpty()) {
            return automatic(box, narrowest, cpus);
        }
        Grid grid = Grid.even(box, given.get().get(0), given.get().get(1));
        if (grid.narrowest() < narrowest * ROUNDING) {
            throw settings.refusal(
                    Keys.REGIONS,
                    grid + " makes regions " + Log.significant(grid.narrowest(), 12)
                            + " wide, under the model's reach of " + Log.significant(narrowest, 12));
        }
        return grid;
    }

    /** As many regions as fit, up to one per CPU, with the shortest borders. */
    private static Grid automatic(Box box, double reach, int cpus) {
        Grid best = Grid.even(box, 1, 1);
        for (int alongX = cpus; alongX >= 1; alongX--) {
            for (int alongY = 1; alongX * alongY <= cpus; alongY++) {
                Grid grid = Grid.even(box, alongX, alongY);
                boolean better = grid.regions() > best.regions()
                        || (grid.regions() == best.regions() && border(grid) < border(best));
                if (better && grid.narrowest() >= reach * ROUNDING) {
                    best = grid;
                }
            }
        }
        return best;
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
