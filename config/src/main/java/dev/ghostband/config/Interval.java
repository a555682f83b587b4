package dev.ghostband.config;

import java.time.Duration;

/** How often something happens: every so many steps, or by the clock. Whichever is not used is zero. */
public record Interval(long steps, Duration time) {
    public static final ValueType<Interval> TYPE = new ValueType<>("steps or a duration", false, (text, folder) -> {
        if (!text.isEmpty() && Character.isLetter(text.charAt(text.length() - 1))) {
            return new Interval(0, Types.DURATION.parser().parse(text, folder));
        }
        return new Interval(Types.COUNT.parser().parse(text, folder), Duration.ZERO);
    });
}
