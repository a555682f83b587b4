package dev.ghostband.regions.api;

/**
 * A force along the line between two particles, which depends on their distance alone.
 *
 * <p>It gets the same bits on every grid if its methods are pure functions, and on every JDK if they use only arithmetic,
 * {@code Math.sqrt}, {@code Math.fma} and {@link StrictMath}. Several threads call it at once.
 */
public interface PairForce {
    /** The distance from which there is neither force nor energy; above 0 and finite. */
    double cutoff();

    /** The force at a distance above 0 and under the cutoff; positive if it repels. */
    double force(double distance);

    /** The energy at a distance under the cutoff. It serves the statistics alone. */
    double energy(double distance);

    /** The size of an ordinary force, to within a factor of 100. Forces are rounded to about 2⁻³⁶ of it, so that they add exactly. */
    default double typicalForce() {
        return 1;
    }
}
