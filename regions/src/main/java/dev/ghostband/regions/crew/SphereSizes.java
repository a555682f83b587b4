package dev.ghostband.regions.crew;

import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Splits spheres into the ordinary ones, which set the ghost band's width, and a few oversized ones, which must not.
 *
 * @param reach the diameter of the largest ordinary sphere
 * @param oversizedReach the sum of the two largest radii, or 0 if none is oversized
 */
public record SphereSizes(double reach, double oversizedReach) {
    /** Each oversized sphere is announced to every region at every step. */
    private static final int MAX_OVERSIZED = 1000;

    /** {@code toCome} is the largest radius that a source will add. */
    public static SphereSizes of(Particles particles, double toCome) {
        PriorityQueue<Double> largest = new PriorityQueue<>();
        int kept = 1 + (toCome > 0 ? MAX_OVERSIZED : Math.min(MAX_OVERSIZED, particles.size() / 2));
        for (int row = 0; row < particles.size(); row++) {
            double radius = particles.get(Field.RADIUS, row);
            if (largest.size() < kept || radius > largest.element()) {
                largest.add(radius);
            }
            if (largest.size() > kept) {
                largest.remove();
            }
        }
        double[] radii =
                largest.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        double common = Math.max(toCome, radii.length == kept ? radii[0] : 0);
        double ordinary =
                Arrays.stream(radii).filter(radius -> radius <= 2 * common).reduce(common, Math::max);
        int last = radii.length - 1;
        boolean oversized = last >= 0 && radii[last] > ordinary;
        return new SphereSizes(
                2 * ordinary, oversized ? radii[last] + Math.max(ordinary, last > 0 ? radii[last - 1] : 0) : 0);
    }
}
