package dev.ghostband.physics.granular;

import dev.ghostband.regions.space.Vector3;

/**
 * The spheres that a region's grains and ghosts consist of, numbered row after row. Contacts are between spheres, so this takes the
 * grains' motion to those, and brings their loads back.
 */
interface GrainSpheres {
    default void afterRebuild() {}

    /** A row's first sphere. Past the last row, it is the count of all. */
    int first(int row);

    int row(int sphere);

    /** Which of its grain's spheres it is. */
    default int member(int sphere) {
        return sphere - first(row(sphere));
    }

    double radius(int sphere);

    /** From its grain's centre of mass, as of the last {@link #copyMotion}. */
    Vector3 offset(int sphere);

    /** Writes each sphere's position, velocity and spin, as {@link PackedGrains} lays them out. */
    void copyMotion(double[] packed);

    /** Adds the owned spheres' {@link ContactSums} to their grains' forces and torques. */
    void addLoads(long[] sums, ContactSums.Scale scale);
}
