package dev.ghostband.physics.wall;

/** A sphere's nearest facet, as {@link NearWall#follow} or a search has found it. It is filled in again for each, so that there is no garbage. */
public final class Sighting {
    // The centre of the sphere's image.
    public double x;
    public double y;
    public double z;

    public int facet;

    /** In the wall's frame. */
    public final double[] normal = new double[3];

    public double distance;

    /** How far the sphere can move against the wall before it may touch. */
    public double clearance;

    public void take(Touch touch) {
        x = touch.center().x();
        y = touch.center().y();
        z = touch.center().z();
        facet = touch.hit().facet();
        for (int axis = 0; axis < 3; axis++) {
            normal[axis] = touch.hit().normal().get(axis);
        }
        distance = touch.hit().distance();
        clearance = 0;
    }
}
