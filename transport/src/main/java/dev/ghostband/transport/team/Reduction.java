package dev.ghostband.transport.team;

/** Ways to combine whole numbers whose result does not depend on the order. */
public enum Reduction {
    SUM,
    MIN,
    MAX;

    public long combine(long a, long b) {
        return switch (this) {
            case SUM -> a + b;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
        };
    }
}
