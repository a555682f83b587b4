package dev.ghostband.regions.grid;

import dev.ghostband.regions.space.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The box cut along x and y into regions, numbered along x first. A third axis has one slab. */
public record Grid(Box box, List<Cuts> cuts) {
    public static Grid even(Box box, int alongX, int alongY) {
        int[] slabs = {alongX, alongY, 1};
        return new Grid(
                box,
                IntStream.range(0, box.dimensions())
                        .mapToObj(axis -> Cuts.even(box.axis(axis), slabs[axis]))
                        .toList());
    }

    public Cuts along(int axis) {
        return cuts.get(axis);
    }

    public Grid with(int axis, Cuts moved) {
        List<Cuts> all = new ArrayList<>(cuts);
        all.set(axis, moved);
        return new Grid(box, List.copyOf(all));
    }

    public Grid stretchedTo(Box other) {
        return new Grid(
                other,
                IntStream.range(0, cuts.size())
                        .mapToObj(axis -> along(axis).stretchedTo(other.axis(axis)))
                        .toList());
    }

    /** With as many slabs, all equally wide. */
    public Grid evened() {
        return new Grid(
                box,
                cuts.stream()
                        .map(slabs -> Cuts.even(slabs.axis(), slabs.slabs()))
                        .toList());
    }

    public int regions() {
        return along(0).slabs() * along(1).slabs();
    }

    public int slab(int region, int axis) {
        return axis == 0 ? region % along(0).slabs() : axis == 1 ? region / along(0).slabs() : 0;
    }

    public int owner(double x, double y) {
        return along(0).slabOf(x) + along(0).slabs() * along(1).slabOf(y);
    }

    /** The region in that direction, which may be the same one; -1 if there is none. */
    public int neighbour(int region, Direction direction) {
        int x = along(0).neighbour(slab(region, 0), direction.side(0));
        int y = along(1).neighbour(slab(region, 1), direction.side(1));
        return x < 0 || y < 0 ? -1 : x + along(0).slabs() * y;
    }

    /** The widest ghost band that this grid can serve. */
    public double narrowest() {
        double narrowest = Double.POSITIVE_INFINITY;
        for (Cuts axis : cuts) {
            narrowest = Math.min(narrowest, axis.narrowest());
        }
        return narrowest;
    }

    /** The region's name, such as {@code region-1-0}. */
    public String name(int region) {
        return "region-" + slab(region, 0) + "-" + slab(region, 1);
    }

    @Override
    public String toString() {
        return along(0).slabs() + "x" + along(1).slabs();
    }
}
