package dev.ghostband.physics.sph;

import dev.ghostband.regions.space.Vector3;

/**
 * The liquid, and how finely it is cut into particles.
 *
 * @param viscosity Monaghan's dimensionless α, from 0 to 1
 */
public record Fluid(int dimensions, double spacing, double restDensity, double soundSpeed, double viscosity) {
    private static final double SPACINGS_PER_SMOOTHING_LENGTH = 1.5;

    double smoothingLength() {
        return SPACINGS_PER_SMOOTHING_LENGTH * spacing;
    }

    double reach() {
        return 2 * smoothingLength();
    }

    /** Of one particle. */
    public double volume() {
        return spacing * spacing * (dimensions == 3 ? spacing : 1);
    }

    /** Of one particle. */
    public double mass() {
        return restDensity * volume();
    }

    public double longestStep() {
        return 0.25 * smoothingLength() / soundSpeed;
    }

    private double stiffness() {
        return restDensity * soundSpeed * soundSpeed / 7;
    }

    /** Tait's equation of state. */
    double pressure(double density) {
        double ratio = density / restDensity;
        return stiffness() * (sixthPower(ratio) * ratio - 1);
    }

    /** The inverse of {@link #pressure}. */
    public double density(double pressure) {
        return restDensity * StrictMath.pow(1 + pressure / stiffness(), 1.0 / 7);
    }

    /** The work per mass that it takes to press the liquid to this density. */
    double energy(double density) {
        double ratio = density / restDensity;
        return stiffness() / restDensity * ((sixthPower(ratio) - 1) / 6 + (1 / ratio - 1));
    }

    /** How the density of still water changes with place. */
    Vector3 densitySlope(Vector3 gravity) {
        return gravity.times(restDensity / (soundSpeed * soundSpeed));
    }

    private static double sixthPower(double x) {
        double cube = x * x * x;
        return cube * cube;
    }
}
