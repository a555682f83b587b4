package dev.ghostband.regions.generate;

import dev.ghostband.regions.math.Dice;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Shape;
import dev.ghostband.regions.space.Vector3;
import java.util.List;

/**
 * Particles that fill a shape. Free ones keep clear of those made before them; none is put behind a wall or plane.
 *
 * @param tilt radians by which the group is turned about its centre, raising its +x end along the last axis
 */
public record Group(
        String name, Shape shape, double tilt, Placement placement, Recipe recipe, boolean fixed, Agitation agitation) {
    /** Appends the group with ids from {@code firstId}, and returns how many particles it has. */
    public int addTo(Particles particles, long firstId, Box box, List<Plane> solids, long seed) {
        int dimensions = box.dimensions();
        int first = particles.size();
        Occupancy earlier = new Occupancy(box);
        boolean solid = recipe.greatestRadius() > 0;
        for (int row = 0; row < first && !fixed; row++) {
            if (solid || particles.get(Field.RADIUS, row) > 0) {
                earlier.add(Vector3.of(particles, Field.POSITION, row), particles.get(Field.RADIUS, row));
            }
        }
        Dice sizes = new Dice(seed, name + " radius");
        long wanted = placement.wanted().orElse(placement.sites());
        particles.reserve(Math.toIntExact(first + wanted));
        for (long site = 0; site < placement.sites() && particles.size() - first < wanted; site++) {
            double radius = recipe.radius(sizes.uniform(site, 0));
            double clearance = placement.clearance(radius);
            Vector3 unturned = placement.site(site, radius);
            Vector3 position = tilt == 0 ? unturned : turn(unturned, shape.center(), dimensions - 1);
            if (shape.holds(unturned, clearance, dimensions)
                    && Plane.allClear(solids, position, clearance)
                    && (earlier.isEmpty() || !earlier.overlaps(position, radius))) {
                int row = recipe.add(particles, firstId + particles.size() - first, position, radius);
                particles.set(Field.FIXED, row, fixed ? 1 : 0);
                if (placement instanceof Cluster cluster) {
                    turn(cluster.velocity(site), Vector3.ZERO, dimensions - 1).store(particles, Field.VELOCITY, row);
                    cluster.mass(site).ifPresent(mass -> particles.set(Field.MASS, row, mass));
                    if (solid) {
                        earlier.add(position, radius);
                    }
                }
            }
        }
        if (placement instanceof Cluster) {
            Agitation.setMeanVelocity(particles, first, recipe.velocity());
        }
        int count = particles.size() - first;
        dealTypes(particles, first, count, new Dice(seed, name + " type"));
        agitation.apply(particles, first, dimensions, recipe.velocity(), new Dice(seed, name + " velocity"));
        return count;
    }

    private Vector3 turn(Vector3 point, Vector3 center, int up) {
        Vector3 arm = point.plus(-1, center);
        double sin = StrictMath.sin(tilt);
        double cos = StrictMath.cos(tilt);
        return Vector3.of(axis -> axis == 0
                ? center.x() + cos * arm.x() - sin * arm.get(up)
                : axis == up ? center.get(up) + sin * arm.x() + cos * arm.get(up) : point.get(axis));
    }

    /** Deals from a shuffled deck, so that each type gets its share to the nearest particle. */
    private void dealTypes(Particles particles, int first, int count, Dice dice) {
        for (int k = 0; k < count && recipe.types().size() > 1; k++) {
            particles.set(Field.TYPE, first + k, recipe.type(((double) dice.shuffled(k, count) + 0.5) / count));
        }
    }
}
