package dev.ghostband.physics.flow;

import dev.ghostband.physics.step.Clock;
import dev.ghostband.physics.step.StateKey;

/**
 * How a source's count grows: at its rate since a time, at which it had poured so many. A stage that changes the rate, or the total,
 * begins a new feed. So a source does not make up for the time in which it was off.
 */
record Feed(double rate, long total, double since, long before) {
    static final Feed OFF = new Feed(0, 0, 0, 0);

    static StateKey<Feed> keyOf(String source) {
        return new StateKey<>(
                "feed." + source,
                feed -> new long[] {
                    Double.doubleToRawLongBits(feed.rate),
                    feed.total,
                    Double.doubleToRawLongBits(feed.since),
                    feed.before
                },
                words -> new Feed(
                        Double.longBitsToDouble(words[0]), words[1], Double.longBitsToDouble(words[2]), words[3]));
    }

    /** This feed if the source still pours that way, and otherwise one that begins with the stage. */
    Feed continuedBy(Source source, Clock clock, long poured) {
        return rate == source.rate() && total == source.total()
                ? this
                : new Feed(source.rate(), source.total(), clock.firstTime(), clock.stage() == 0 ? 0 : poured);
    }

    /** How many should have been poured by this time. */
    long dueBy(double time) {
        return before + Math.min(total - before, (long) (rate * (time - since) * (1 + 1e-12)));
    }
}
