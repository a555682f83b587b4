package dev.ghostband.physics.bonded;

/** The finitely extensible spring of Kremer and Grest, with the repulsive part of a Lennard-Jones potential. */
record FeneBond(double stiffness, double longest, double epsilon, double sigma) implements Style {
    /** The square of 2^(1/6). */
    private static final double CORE = 1.2599210498948732;

    FeneBond {
        if (longest <= 0) {
            throw new IllegalArgumentException("R0 must be above 0");
        }
    }

    @Override
    public double energy(double squared) {
        double t = sigma * sigma / squared;
        double t3 = t * t * t;
        return -stiffness * longest * longest / 2 * StrictMath.log1p(-squared / (longest * longest))
                + (squared < CORE * sigma * sigma ? 4 * epsilon * t3 * (t3 - 1) + epsilon : 0);
    }

    /** One division serves both parts. */
    @Override
    public double slope(double squared) {
        double slack = longest * longest - squared;
        double inverse = 1 / (slack * squared);
        double perSquared = inverse * slack;
        double t = sigma * sigma * perSquared;
        double t3 = t * t * t;
        double core = squared < CORE * sigma * sigma ? 12 * epsilon : 0;
        return slack > 0
                ? stiffness * longest * longest / 2 * (inverse * squared) - core * t3 * (2 * t3 - 1) * perSquared
                : Double.NaN;
    }

    @Override
    public double typicalSlope() {
        return Math.max(Math.abs(stiffness) / 16, Math.abs(epsilon) / (longest * longest));
    }
}
