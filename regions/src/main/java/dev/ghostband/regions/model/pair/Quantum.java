package dev.ghostband.regions.model.pair;

/**
 * The power of two to whose multiples each pair's force is rounded. Such terms add exactly, so neither their order nor
 * the path that computes them matters. It follows from the law's constants, so every region has the same for ever.
 */
public record Quantum(double size) {
    private static final int BITS_BELOW_TYPICAL = 36;

    static Quantum of(double typicalForce) {
        return new Quantum(Math.scalb(1.0, Math.getExponent(typicalForce) - BITS_BELOW_TYPICAL));
    }

    /** {@code fma(a, b, rounder) - rounder} is the product rounded to a multiple, for products under {@link #limit}. */
    public double rounder() {
        return size * 0x1.8p52;
    }

    /** Larger terms are not rounded, and are summed the slow way. */
    double limit() {
        return size * 0x1p51;
    }
}
