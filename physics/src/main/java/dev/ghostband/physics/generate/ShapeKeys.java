package dev.ghostband.physics.generate;

import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Boundary;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Shape;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The keys of a block or a ball, under some prefix such as {@code group.NAME}. */
public record ShapeKeys(Key<List<Double>> min, Key<List<Double>> max, Key<List<Double>> center, Key<Double> radius) {
    public static ShapeKeys under(String prefix) {
        return under(prefix, "the box's");
    }

    /** {@code corner} says in words what a corner is that was not given. */
    public static ShapeKeys under(String prefix, String corner) {
        return new ShapeKeys(
                Key.optional(prefix + ".min", Types.VECTOR, corner, "The low corner of a block."),
                Key.optional(prefix + ".max", Types.VECTOR, corner, "The high corner of a block."),
                Key.optional(
                        prefix + ".ball.center", Types.VECTOR, "none", "The centre of a ball, in place of a block."),
                Key.optional(prefix + ".ball.radius", Types.POSITIVE, "none", "The radius of that ball."));
    }

    public List<Key<?>> all() {
        return List.of(min, max, center, radius);
    }

    /** The shape, if it can be told without the box. */
    Optional<Shape> complete(Settings settings) {
        if (settings.has(center) || settings.has(radius)) {
            if (settings.has(min) || settings.has(max)) {
                throw settings.refusal(settings.has(min) ? min : max, "give a block or a ball, not both");
            }
            return Optional.of(new Shape.Ball(Vector3.of(settings.vector(center)), settings.get(radius)));
        }
        return settings.has(min) && settings.has(max)
                ? Optional.of(block(settings, Vector3.ZERO, Vector3.ZERO))
                : Optional.empty();
    }

    public Shape read(Settings settings, Box box) {
        Shape.Block whole = Shape.Block.of(box);
        return complete(settings).orElseGet(() -> block(settings, whole.min(), whole.max()));
    }

    /** As {@link #read}, where a corner that was not given is infinitely far away. */
    public Shape readUnbounded(Settings settings) {
        return complete(settings)
                .orElseGet(() -> block(
                        settings,
                        Vector3.of(axis -> Double.NEGATIVE_INFINITY),
                        Vector3.of(axis -> Double.POSITIVE_INFINITY)));
    }

    private Shape block(Settings settings, Vector3 boxMin, Vector3 boxMax) {
        Vector3 low = settings.has(min) ? Vector3.of(settings.vector(min)) : boxMin;
        Vector3 high = settings.has(max) ? Vector3.of(settings.vector(max)) : boxMax;
        if (IntStream.range(0, settings.dimensions()).anyMatch(axis -> low.get(axis) >= high.get(axis))) {
            throw settings.refusal(
                    settings.has(max) ? max : min, "the block's high corner must be above its low one on every axis");
        }
        return new Shape.Block(low, high);
    }

    /** Refuses a shape that is not inside the box; it may stick out of an open face. */
    public void requireInside(Settings settings, Shape shape, Box box) {
        for (int axis = 0; axis < box.dimensions(); axis++) {
            Axis along = box.axis(axis);
            double slack = 1e-12 * along.length();
            boolean below = shape.min().get(axis) < along.min() - slack;
            if (along.boundary() != Boundary.OPEN && (below || shape.max().get(axis) > along.max() + slack)) {
                throw settings.refusal(
                        shape instanceof Shape.Ball ? center : below ? min : max,
                        "reaches outside the box along " + Axis.NAMES.get(axis));
            }
        }
    }

    /** The key to blame for the shape's size. */
    public Key<?> size(Settings settings) {
        return settings.has(radius) ? radius : max;
    }
}
