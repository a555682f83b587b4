package dev.ghostband.physics.surface;

import dev.ghostband.regions.space.Vector3;

/**
 * The nearest point of one facet to some point.
 *
 * @param normal a unit vector from the facet towards the point
 */
public record Hit(int facet, Vector3 normal, double distance) {
    /** {@code offset} goes from the facet to the point. One that lies on the facet gets some normal. */
    static Hit of(int facet, Vector3 offset) {
        double distance = offset.length();
        return new Hit(facet, distance > 0 ? offset.times(1 / distance) : Vector3.unit(0), distance);
    }
}
