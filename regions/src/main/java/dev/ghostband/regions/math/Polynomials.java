package dev.ghostband.regions.math;

/** Interpolates by a polynomial. */
public final class Polynomials {
    private Polynomials() {}

    /** Turns the values at these places, from {@code at} on, into the coefficients of their polynomial by rising powers. It uses Newton's divided differences. */
    public static void toPowers(double[] c, int at, double[] places) {
        for (int order = 1; order < places.length; order++) {
            for (int k = places.length - 1; k >= order; k--) {
                // Between places that coincide it is constant.
                double apart = places[k] - places[k - order];
                c[at + k] = apart != 0 ? (c[at + k] - c[at + k - 1]) / apart : 0;
            }
        }
        for (int node = places.length - 2; node >= 0; node--) {
            for (int k = node; k < places.length - 1; k++) {
                c[at + k] -= places[node] * c[at + k + 1];
            }
        }
    }
}
