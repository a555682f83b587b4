package dev.ghostband.physics.verlet;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Box;

/**
 * A bound on how far a region's particles are from where they were at the last rebuild. It grows by each step's longest move,
 * and is measured only when it reaches the limit, which spares most steps a pass over the old positions.
 */
public final class Displacement {
    private final Particles particles;
    private final double[][] anchors;
    private double limit;
    private double bound;

    public Displacement(Particles particles, int dimensions) {
        this.particles = particles;
        anchors = new double[dimensions][0];
    }

    public void reset(double newLimit) {
        limit = newLimit;
        bound = 0;
        for (int axis = 0; axis < anchors.length; axis++) {
            anchors[axis] = Capacity.atLeast(anchors[axis], particles.size());
            System.arraycopy(position(axis), 0, anchors[axis], 0, particles.size());
        }
    }

    /** Moving with the box does not count: the {@link Decomposition} allows for that. */
    public void deform(Box old, Box box) {
        for (int axis = 0; axis < anchors.length; axis++) {
            double stretch = box.axis(axis).length() / old.axis(axis).length();
            double shift = box.axis(axis).min() - stretch * old.axis(axis).min();
            double[] anchor = anchors[axis];
            for (int row = 0, size = stretch == 1 ? 0 : particles.size(); row < size; row++) {
                anchor[row] = Math.fma(anchor[row], stretch, shift);
            }
        }
    }

    /** An infinite move stands: it tells of a particle that has not simply moved. */
    public void add(double travel) {
        bound += travel;
        if (bound >= limit && bound < Double.POSITIVE_INFINITY) {
            bound = Math.sqrt(greatestSquare());
        }
    }

    public double bound() {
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
