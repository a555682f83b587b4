package dev.ghostband.regions.model;

import java.util.Map;
import java.util.SortedMap;

/** Advances one crew's regions. Every method is collective: all crews call it together. */
public interface Dynamics {
    /** Takes up the particles as they stand at {@code step}. A resumed run has its forces; a new one computes them. */
    void start(long step, boolean resumed, Map<String, Long> counters);

    /** The whole numbers that the state holds beside the particles; the same in every crew. Not collective. */
    SortedMap<String, Long> counters();

    /** Takes the step that ends at {@code step}. It passes at least one barrier. */
    void advance(long step);

    /** Completes work that was put off, so that the particles hold their whole state. Changes no later result. */
    void settle(long step);

    /** Adds the model's statistics of the settled state. */
    void tally(Tally tally);

    /** The last tally became a row of the statistics, so means over time start anew. Not collective. */
    default void beginRow(long step) {}

    /** Figures for the log on how the work goes, which may depend on the layout. Not collective. */
    default Map<String, Double> diagnostics() {
        return Map.of();
    }
}
