package dev.ghostband.physics.pair;

/**
 * The fixed point in which pair forces are summed. Each is rounded to a multiple of one power of two, the quantum. Such terms
 * add exactly, so neither their order nor the kernel that computes them matters. The quantum follows from the law's constants,
 * so every region has the same for ever.
 */
public record FixedPoint(double size) {
    private static final int BITS_BELOW_TYPICAL = 36;

    static FixedPoint of(double typicalForce) {
        return new FixedPoint(Math.scalb(1.0, Math.getExponent(typicalForce) - BITS_BELOW_TYPICAL));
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
