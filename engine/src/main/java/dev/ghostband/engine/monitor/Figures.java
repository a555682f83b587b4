package dev.ghostband.engine.monitor;

import dev.ghostband.engine.state.RegionLoad;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.physics.step.Statistics;
import dev.ghostband.regions.grid.Grid;
import java.util.List;

/** The state's statistics and each region's work, at one step. */
public record Figures(Snapshot.Header header, Statistics statistics, Grid grid, List<RegionLoad> loads) {}
