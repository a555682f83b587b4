package dev.ghostband.physics.verlet;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;

/**
 * A bound on how far a region's particles are from where they were at the last rebuild. It grows by each step's longest move,
 * and is measured only when it reaches the limit, which spares most steps a pass over the old positions.
 */
final class Displacement {
    private final Particles particles;
    private final double[][] anchors;
    private double limit;
    private double bound;

    Displacement(Particles particles, int dimensions) {
        this.particles = particles;
        anchors = new double[dimensions][0];
    }

    void reset(double newLimit) {
        limit = newLimit;
        bound = 0;
        for (int axis = 0; axis < anchors.length; axis++) {
            anchors[axis] = Capacity.atLeast(anchors[axis], particles.size());
            System.arraycopy(position(axis), 0, anchors[axis], 0, particles.size());
        }
    }

    /** An infinite move stands: it tells of a particle that has not simply moved. */
    void add(double travel) {
        bound += travel;
        if (bound >= limit && bound < Double.POSITIVE_INFINITY) {
            bound = Math.sqrt(greatestSquare());
        }
    }

    double bound() {
        return bound;
    }

    private double greatestSquare() {
        boolean flat = anchors.length == 2;
        double[] x = position(0);
        double[] y = position(1);
        double[] z = position(anchors.length - 1);
        double[] fromX = anchors[0];
        double[] fromY = anchors[1];
        double[] fromZ = anchors[anchors.length - 1];
        double greatest = 0;
        for (int row = 0, size = particles.size(); row < size; row++) {
            double dx = x[row] - fromX[row];
            double dy = y[row] - fromY[row];
            double dz = flat ? 0 : z[row] - fromZ[row];
            double squared = dx * dx + dy * dy + dz * dz;
            if (squared > greatest) {
                greatest = squared;
            }
        }
        return greatest;
    }

    private double[] position(int axis) {
        return particles.array(Field.POSITION.get(axis));
    }
}
