package dev.ghostband.physics.surface;

import dev.ghostband.regions.space.Vector3;

/**
 * The plane of a facet, as a point over it sees it.
 *
 * @param normal a unit vector towards the point's side
 * @param room how far the point can move with its {@link Hit} still that of this plane, to the last bit
 */
public record Flat(Vector3 normal, double offset, double room) {
    public double height(double x, double y, double z) {
        return height(normal.x(), normal.y(), normal.z(), offset, x, y, z);
    }

    public static double height(
            double normalX, double normalY, double normalZ, double offset, double x, double y, double z) {
        return normalX * x + normalY * y + normalZ * z - offset;
    }
}
