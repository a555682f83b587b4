package dev.ghostband.engine.log;

import java.util.Optional;

/**
 * How a run is getting on, by the clock.
 *
 * @param rate steps a second, of late
 * @param secondsLeft until the last step or the time limit, if there is either
 */
public record Pace(
        long step,
        Optional<Long> lastStep,
        double rate,
        Optional<Double> secondsLeft,
        boolean stalled,
        Optional<String> stage) {}
