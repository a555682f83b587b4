package dev.ghostband.physics.generate;

import dev.ghostband.regions.space.Vector3;

/** Numbered sites for particles. A site depends on its number alone, so any part can be made without the rest. */
public interface Placement extends Layout {

    /** The site's position for a particle of this radius. */
    Vector3 site(long index, double radius);

    /** How far that particle must keep from the shape's surface. */
    double clearance(double radius);

    /** How far it must keep from walls and planes. */
    default double clearanceFromWalls(double radius) {
        return clearance(radius);
    }
}
