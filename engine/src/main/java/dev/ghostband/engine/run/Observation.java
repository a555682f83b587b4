package dev.ghostband.engine.run;

import dev.ghostband.engine.monitor.View;
import dev.ghostband.engine.picture.Scenery;
import dev.ghostband.engine.state.RegionLoad;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.physics.step.Report;
import dev.ghostband.physics.step.Statistics;
import dev.ghostband.regions.grid.Grid;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the worker threads have measured after a step, for the controller to write or show.
 *
 * @param loads of every region of every rank, if the due actions asked for them
 * @param diagnostics the model's own figures on its work
 */
record Observation(
        Snapshot.Header header,
        Statistics statistics,
        Grid grid,
        List<RegionLoad> loads,
        Map<String, Double> diagnostics,
        Optional<View> view,
        Optional<Scenery> scenery,
        List<Report> reports) {}
