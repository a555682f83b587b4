package dev.ghostband.engine.monitor;
import java.util.List;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.model.Statistics;
import dev.ghostband.engine.state.Effort;

/** The state's statistics and each region's work, at one step. */
public record Figures(Snapshot.Header header, Statistics statistics, Grid grid, List<Effort> efforts) {}
