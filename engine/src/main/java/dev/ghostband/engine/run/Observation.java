package dev.ghostband.engine.run;

import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.regions.model.Statistics;
import java.util.List;
import java.util.Map;

/**
 * What the workers found at a meeting.
 *
 * @param efforts of every region of every rank, if the agenda asked for them
 * @param diagnostics the model's own figures on its work
 */
record Observation(
        Snapshot.Header header, Statistics statistics, List<Effort> efforts, Map<String, Double> diagnostics) {}
