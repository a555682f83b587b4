package dev.ghostband.regions.space;

import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import java.util.ArrayList;
import java.util.List;

/** The space of a run, with one axis per dimension. */
public record Box(List<Axis> axes) {
    public int dimensions() {
        return axes.size();
    }

    public Axis axis(int axis) {
        return axes.get(axis);
    }

    /** For file formats that know only three dimensions: a flat box gets an open z of length 1. */
    public List<Axis> inThreeDimensions() {
        return dimensions() == 3 ? axes : List.of(axis(0), axis(1), Axis.of(-0.5, 0.5, Boundary.OPEN));
    }

    /** The area, in two dimensions. */
    public double volume() {
        double volume = 1;
        for (Axis axis : axes) {
            volume *= axis.length();
        }
        return volume;
    }

    /** Brings the owned particles back across periodic faces, and counts their crossings. */
    public void wrap(Particles particles) {
        for (int axis = 0; axis < dimensions(); axis++) {
            if (axis(axis).isPeriodic()) {
                wrap(particles, axis(axis), particles.column(Field.POSITION.get(axis)), Field.IMAGE.get(axis));
            }
        }
    }

    private static void wrap(Particles particles, Axis axis, double[] x, Field image) {
        double min = axis.min();
        double max = axis.max();
        for (int row = 0, size = particles.size(); row < size; row++) {
            if (x[row] < min || x[row] >= max) {
                double crossings = axis.crossings(x[row]);
                x[row] -= crossings * axis.length();
                particles.set(image, row, particles.get(image, row) + crossings);
            }
        }
    }

    /** The faces that are walls, as planes named {@code xmin}, {@code xmax} and so on. */
    public List<Plane> walls() {
        List<Plane> walls = new ArrayList<>();
        for (int axis = 0; axis < dimensions(); axis++) {
            if (axis(axis).boundary() == Boundary.WALL) {
                walls.add(Plane.across(
                        Axis.NAMES.get(axis) + "min", axis, 1, axis(axis).min()));
                walls.add(Plane.across(
                        Axis.NAMES.get(axis) + "max", axis, -1, axis(axis).max()));
            }
        }
        return walls;
    }
}
