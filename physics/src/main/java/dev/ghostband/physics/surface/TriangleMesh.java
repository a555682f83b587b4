package dev.ghostband.physics.surface;

import dev.ghostband.physics.body.MassProperties;
import dev.ghostband.regions.math.CounterRandom;
import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.space.Shape;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A surface of triangles, both sides of which are solid. They need not be joined, or face one way. */
public final class TriangleMesh implements Solid {
    /** Rays in these directions hardly ever meet an edge, as those of a part mostly follow the axes. All go up on every axis. */
    private static final List<Vector3> RAYS = List.of(
            new Vector3(0.9172, 0.3127, 0.2469),
            new Vector3(0.2851, 0.8963, 0.3397),
            new Vector3(0.1783, 0.4121, 0.8935));

    /** For a point that is not finite. */
    private static final Hit NOWHERE = new Hit(0, Vector3.ZERO, Double.POSITIVE_INFINITY);

    private final Triangles triangles;
    private final TriangleTree tree;
    private final long fingerprint;

    TriangleMesh(Triangles triangles) {
        this.triangles = triangles;
        tree = new TriangleTree(triangles);
        fingerprint = IntStream.range(0, triangles.size())
                .mapToLong(triangles::hash)
                .reduce(0, (hash, next) -> CounterRandom.mix(hash + next));
    }

    public Triangles triangles() {
        return triangles;
    }

    @Override
    public int facets() {
        return triangles.size();
    }

    @Override
    public long fingerprint() {
        return fingerprint;
    }

    @Override
    public Hit nearest(int facet, Vector3 point) {
        return Objects.requireNonNullElse(triangles.nearest(facet, point, Double.POSITIVE_INFINITY), NOWHERE);
    }

    @Override
    public @Nullable Hit within(int facet, Vector3 point, double range) {
        return triangles.nearest(facet, point, range);
    }

    @Override
    public Optional<Shape.Block> bounds() {
        return Optional.of(tree.bounds());
    }

    @Override
    public Optional<String> opening() {
        return OpenEdges.find(triangles, tree.bounds());
    }

    /** Visits the triangles whose boxes are within a range, which may shrink on the way. */
    private abstract static class Within implements TriangleTree.Query {
        final Vector3 point;
        double range;

        Within(Vector3 point, double range) {
            this.point = point;
            this.range = range;
        }

        @Override
        public double rank(double[] boxes, int at) {
            return TriangleTree.squaredDistance(boxes, at, point);
        }

        @Override
        public boolean enters(double rank) {
            return rank <= range * range;
        }
    }

    @Override
    public void forEachFacetNear(Vector3 point, double range, IntConsumer action) {
        tree.walk(new Within(point, range) {
            @Override
            public void visit(int triangle) {
                action.accept(triangle);
            }
        });
    }

    @Override
    public Optional<Hit> nearest(Vector3 point, double limit) {
        int[] best = {-1};
        tree.walk(new Within(point, limit) {
            @Override
            public void visit(int triangle) {
                Hit hit = triangles.nearest(triangle, this.point, range);
                if (hit != null) {
                    best[0] = triangle;
                    range = hit.distance();
                }
            }
        });
        return best[0] < 0 ? Optional.empty() : Optional.of(nearest(best[0], point));
    }

    /** Three rays vote, in case one slips through a gap of round-off. */
    @Override
    public boolean encloses(Vector3 point) {
        return RAYS.stream().filter(ray -> crossings(point, ray) % 2 == 1).count() >= 2;
    }

    private int crossings(Vector3 start, Vector3 ray) {
        int[] count = {0};
        tree.walk(new TriangleTree.Query() {
            /** How far the ray misses the box by, as its last entry less its first exit. */
            @Override
            public double rank(double[] boxes, int at) {
                double entry = 0;
                double exit = Double.POSITIVE_INFINITY;
                for (int axis = 0; axis < 3; axis++) {
                    entry = Math.max(entry, (boxes[at + axis] - start.get(axis)) / ray.get(axis));
                    exit = Math.min(exit, (boxes[at + 3 + axis] - start.get(axis)) / ray.get(axis));
                }
                return entry - exit * NeighbourList.ROUNDING_MARGIN;
            }

            @Override
            public boolean enters(double rank) {
                return rank <= 0;
            }

            @Override
            public void visit(int triangle) {
                count[0] += triangles.isPierced(triangle, start, ray) ? 1 : 0;
            }
        });
        return count[0];
    }

    /** By the tetrahedra between the triangles and one point. Files do not reliably say which side of a triangle is out, so that is tested. */
    @Override
    public void integrate(MassProperties.Points points) {
        Vector3 apex = tree.bounds().center();
        for (int triangle = 0; triangle < triangles.size(); triangle++) {
            List<Vector3> corners = List.of(
                    triangles.corner(triangle, 0), triangles.corner(triangle, 1), triangles.corner(triangle, 2));
            Vector3 middle = corners.get(0)
                    .plus(1, corners.get(1))
                    .plus(1, corners.get(2))
                    .times(1.0 / 3);
            Vector3 area = triangles.areaVector(triangle);
            boolean inward = encloses(middle.plus(1e-6 / Math.sqrt(area.length()), area));
            double volume = (inward ? -1 : 1) * area.dot(middle.minus(apex)) / 6;
            corners.forEach(corner -> points.add(corner, volume / 20));
            points.add(apex, volume / 20);
            points.add(apex.plus(0.75, middle.minus(apex)), 0.8 * volume);
        }
    }

    @Override
    public void forEachSupport(Vector3 down, Consumer<Vector3> action) {
        for (int corner = 0; corner < 3 * triangles.size(); corner++) {
            action.accept(triangles.corner(corner / 3, corner % 3));
        }
    }
}
