package dev.ghostband.transport.rank;

/** Ways to combine whole numbers whose result does not depend on the order. */
public enum Reduction {
    SUM,
    MIN,
    MAX,
    OR;

    public long combine(long a, long b) {
        return switch (this) {
            case SUM -> a + b;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case OR -> a | b;
        };
    }
}
