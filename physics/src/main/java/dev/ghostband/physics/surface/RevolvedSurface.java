package dev.ghostband.physics.surface;

import dev.ghostband.physics.body.MassProperties;
import dev.ghostband.regions.space.Shape;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A line of straight pieces that is turned about an axis: a cylinder or cone with any caps, or a disc with a hole. In two dimensions it is the
 * cut along that axis. Each piece is two facets, on the point's side of the axis and on the far side, so a grain in a funnel's neck rests on both.
 *
 * @param axis a unit vector
 */
public record RevolvedSurface(Vector3 origin, Vector3 axis, List<Corner> outline) implements Solid {
    /** A corner of the outline: its distance from the axis, and its height along it. */
    public record Corner(double radius, double height) {}

    @Override
    public int facets() {
        return 2 * (outline.size() - 1);
    }

    @Override
    public boolean areOpposite(int facet, int other) {
        return (facet ^ 1) == other;
    }

    @Override
    public Hit nearest(int facet, Vector3 point) {
        double[] normal = new double[3];
        double distance = nearest(facet, point.x(), point.y(), point.z(), normal);
        return new Hit(facet, Vector3.of(normal), distance);
    }

    @Override
    public double nearest(int facet, double x, double y, double z, double[] normal) {
        double along = (x - origin.x()) * axis.x() + (y - origin.y()) * axis.y() + (z - origin.z()) * axis.z();
        double outX = x - origin.x() - along * axis.x();
        double outY = y - origin.y() - along * axis.y();
        double outZ = z - origin.z() - along * axis.z();
        double fromAxis = Math.sqrt(outX * outX + outY * outY + outZ * outZ);
        double side = facet % 2 == 0 ? 1 : -1;
        double perLength = side / fromAxis;
        // On the axis itself, what is left of the arm is rounding, and may point anywhere.
        if (!(fromAxis > 1e-12 * Math.abs(along))) {
            Vector3 any = anyAcross();
            outX = any.x();
            outY = any.y();
            outZ = any.z();
            perLength = side;
        }
        Corner from = outline.get(facet / 2);
        Corner to = outline.get(facet / 2 + 1);
        double run = to.radius() - from.radius();
        double rise = to.height() - from.height();
        double radius = side * fromAxis - from.radius();
        double height = along - from.height();
        double squaredLength = run * run + rise * rise;
        double projection = radius * run + height * rise;
        double distance;
        double outward;
        double upward;
        if (projection >= 0 && projection <= squaredLength) {
            double perPiece = 1 / Math.sqrt(squaredLength);
            double across = (radius * rise - height * run) * perPiece;
            distance = Math.abs(across);
            outward = rise * (across < 0 ? -perPiece : perPiece);
            upward = run * (across < 0 ? perPiece : -perPiece);
        } else {
            radius -= projection > 0 ? run : 0;
            height -= projection > 0 ? rise : 0;
            distance = Math.sqrt(radius * radius + height * height);
            outward = radius / distance;
            upward = height / distance;
        }
        normal[0] = outward * perLength * outX + upward * axis.x();
        normal[1] = outward * perLength * outY + upward * axis.y();
        normal[2] = outward * perLength * outZ + upward * axis.z();
        return distance;
    }

    @Override
    public Optional<Shape.Block> bounds() {
        return Optional.of(Shape.Block.around(outline.stream()
                .flatMap(corner -> Stream.of(-1, 1)
                        .map(side -> origin.plus(corner.height(), axis)
                                .plus(
                                        side * corner.radius(),
                                        Vector3.of(k -> Math.sqrt(Math.max(0, 1 - axis.get(k) * axis.get(k)))))))
                .toList()));
    }

    @Override
    public Optional<String> opening() {
        boolean closed = outline.size() > 2
                && outline.get(0).radius() == 0
                && outline.get(outline.size() - 1).radius() == 0;
        return closed
                ? Optional.empty()
                : Optional.of("it has an open end; a cylinder or cone is closed by caps = both");
    }

    @Override
    public boolean encloses(Vector3 point) {
        double height = point.minus(origin).dot(axis);
        double radius = point.minus(origin).across(axis).length();
        for (int piece = 0; piece + 1 < outline.size(); piece++) {
            Corner from = outline.get(piece);
            Corner to = outline.get(piece + 1);
            if (from.height() <= height && height < to.height()) {
                return radius
                        < from.radius()
                                + (to.radius() - from.radius())
                                        * (height - from.height())
                                        / (to.height() - from.height());
            }
        }
        return false;
    }

    private Vector3 anyAcross() {
        return axis.cross(Vector3.unit(Math.abs(axis.z()) < 0.9 ? 2 : 0)).direction();
    }

    /** Four points of a circle about the axis, the first in the unit direction {@code across}. */
    private Stream<Vector3> onCircle(double radius, double height, Vector3 across) {
        return Stream.of(across, axis.cross(across))
                .flatMap(unit -> DoubleStream.of(radius, -radius)
                        .mapToObj(arm -> origin.plus(height, axis).plus(arm, unit)));
    }

    /** By Gauss's three points along each piece, each of which stands for a disc. */
    @Override
    public void integrate(MassProperties.Points points) {
        for (int piece = 0; piece + 1 < outline.size(); piece++) {
            Corner from = outline.get(piece);
            Corner to = outline.get(piece + 1);
            double rise = to.height() - from.height();
            for (int node = -1; node <= 1; node++) {
                double share = 0.5 + node * Math.sqrt(0.15);
                double radius = from.radius() + share * (to.radius() - from.radius());
                double volume = Math.PI * radius * radius * rise * (node == 0 ? 8 : 5) / 18;
                onCircle(radius / Math.sqrt(2), from.height() + share * rise, anyAcross())
                        .forEach(point -> points.add(point, volume / 4));
            }
        }
    }

    /** The lowest point of each rim, and three more for when it stands on its end. */
    @Override
    public void forEachSupport(Vector3 down, Consumer<Vector3> action) {
        Vector3 across = down.across(axis).length() > 1e-9 ? down.across(axis).direction() : anyAcross();
        outline.stream()
                .flatMap(corner -> onCircle(corner.radius(), corner.height(), across))
                .forEach(action);
    }
}
