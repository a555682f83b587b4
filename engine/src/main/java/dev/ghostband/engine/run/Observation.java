package dev.ghostband.engine.run;

import dev.ghostband.engine.monitor.View;
import dev.ghostband.engine.state.Effort;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.model.Statistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the workers found at a meeting.
 *
 * @param efforts of every region of every rank, if the agenda asked for them
 * @param diagnostics the model's own figures on its work
 */
record Observation(
        Snapshot.Header header,
        Statistics statistics,
        Grid grid,
        List<Effort> efforts,
        Map<String, Double> diagnostics,
        Optional<View> view) {}
