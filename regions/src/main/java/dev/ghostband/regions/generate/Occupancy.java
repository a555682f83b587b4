package dev.ghostband.regions.generate;

import dev.ghostband.regions.math.Dice;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Vector3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.agrona.collections.Long2ObjectHashMap;

/**
 * Tells whether a sphere would overlap any of a growing set, across periodic faces too. Each size of sphere, to a power
 * of two, has a hashed grid of its own, so that one boulder does not coarsen the grid of the sand.
 */
public final class Occupancy {
    private final Box box;
    private final Map<Integer, Level> levels = new HashMap<>();

    private record Sphere(Vector3 center, double radius) {}

    public Occupancy(Box box) {
        this.box = box;
    }

    public void add(Vector3 center, double radius) {
        double size = Math.max(radius, 1e-9 * box.axis(0).length());
        levels.computeIfAbsent(Math.getExponent(size), Level::new).add(new Sphere(center, radius));
    }

    boolean isEmpty() {
        return levels.isEmpty();
    }

    public boolean overlaps(Vector3 center, double radius) {
        Sphere sphere = new Sphere(center, radius);
        return levels.values().stream().anyMatch(level -> level.overlaps(sphere));
    }

    private boolean overlap(Sphere a, Sphere b) {
        return box.separation(a.center(), b.center()).length() < a.radius() + b.radius();
    }

    private final class Level {
        private final double largestRadius;
        private final long[] cells = {1, 1, 1};
        private final List<Sphere> all = new ArrayList<>();
        private final Long2ObjectHashMap<List<Sphere>> byCell = new Long2ObjectHashMap<>();

        Level(int exponent) {
            largestRadius = Math.scalb(2.0, exponent);
            for (int axis = 0; axis < box.dimensions(); axis++) {
                cells[axis] = (long) Math.max(1, box.axis(axis).length() / (2 * largestRadius));
            }
        }

        void add(Sphere sphere) {
            long[] cell = cellAt(sphere, 0);
            all.add(sphere);
            byCell.computeIfAbsent(key(cell[0], cell[1], cell[2]), (long unused) -> new ArrayList<>(2))
                    .add(sphere);
        }

        boolean overlaps(Sphere sphere) {
            long[] low = cellAt(sphere, -sphere.radius() - largestRadius);
            long[] high = cellAt(sphere, sphere.radius() + largestRadius);
            if ((high[0] - low[0] + 1.0) * (high[1] - low[1] + 1.0) * (high[2] - low[2] + 1.0) > all.size()) {
                return anyOverlap(all, sphere);
            }
            for (long x = low[0]; x <= high[0]; x++) {
                for (long y = low[1]; y <= high[1]; y++) {
                    for (long z = low[2]; z <= high[2]; z++) {
                        if (anyOverlap(byCell.getOrDefault(key(x, y, z), List.of()), sphere)) {
                            return true;
                        }
                    }
                }
            }
            return false;
        }

        private boolean anyOverlap(List<Sphere> others, Sphere sphere) {
            for (Sphere other : others) {
                if (overlap(sphere, other)) {
                    return true;
                }
            }
            return false;
        }

        private long[] cellAt(Sphere sphere, double shift) {
            long[] cell = new long[3];
            for (int axis = 0; axis < box.dimensions(); axis++) {
                Axis along = box.axis(axis);
                double place =
                        (sphere.center().get(axis) + shift - along.min()) / along.length() * (double) cells[axis];
                cell[axis] = (long) Math.max(-0x1p60, Math.min(0x1p60, Math.floor(place)));
            }
            return cell;
        }

        /** Cells a box length apart share a key on any axis, which costs an open one only a few extra tests. */
        private long key(long x, long y, long z) {
            return Dice.mix(Dice.mix(Math.floorMod(x, cells[0])) + Math.floorMod(y, cells[1]))
                    + Math.floorMod(z, cells[2]);
        }
    }
}
