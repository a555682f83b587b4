package dev.ghostband.regions.model.hard;

import java.util.Map;
import java.util.TreeMap;

/** Chooses how far the regions run ahead before they compare notes, and notices when time has stopped passing. */
final class Windows {
    /** More rounds than this, and shorter windows are cheaper. */
    private static final int USUAL_ROUNDS = 7;

    /** A sphere that keeps colliding this often in a step has no room to move. */
    private static final double JAMMED_RATE = 1e9;

    private static final double JAMMED_COLLISIONS = 1e5;

    private final double timeStep;
    private double length = Double.POSITIVE_INFINITY;
    private double crawled;
    private long count;
    private long rounds;
    private long shortened;

    Windows(double timeStep) {
        this.timeStep = timeStep;
    }

    double endAfter(double now, double last) {
        // Equal windows to the last one, and no sliver.
        double windows = Math.ceil((last - now) / length);
        return windows <= 1 ? last : Math.min(last, Meetings.after(now, (last - now) / windows));
    }

    /**
     * @param load the fullest region's share of its budget of events
     * @param deepest the most events that one sphere had
     */
    void record(double covered, boolean wasShortened, int itsRounds, double load, double deepest) {
        count++;
        rounds += itsRounds;
        shortened += wasShortened ? 1 : 0;
        double growth = Math.min(0.5 / load, itsRounds > USUAL_ROUNDS ? 0.7 : load < 0.01 && itsRounds < 4 ? 16 : 1.1);
        length = growth < 1 ? covered * growth : Math.min(Math.max(length, covered * growth), covered * 0.5 / load);
        crawled = deepest * timeStep > JAMMED_RATE * covered ? crawled + deepest : deepest > 0 ? 0 : crawled;
    }

    boolean isJammed() {
        return crawled > JAMMED_COLLISIONS;
    }

    Map<String, Double> diagnostics() {
        double windows = (double) Math.max(1, count);
        return new TreeMap<>(Map.of(
                "rounds_per_window", (double) rounds / windows, "shortened_pct", 100.0 * (double) shortened / windows));
    }
}
