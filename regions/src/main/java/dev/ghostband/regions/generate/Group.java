package dev.ghostband.regions.generate;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.Dice;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Shape;
import dev.ghostband.regions.space.Vector3;
import dev.ghostband.transport.rank.Ranks;
import java.util.List;

/**
 * Particles that fill a shape. Free ones keep clear of those made before them; none is put behind a wall or plane.
 *
 * @param tilt radians by which the group is turned about its centre, raising its +x end along the last axis
 */
public record Group(
        String name, Shape shape, double tilt, Placement placement, Recipe recipe, boolean fixed, Agitation agitation) {
    /** Collective. Appends this rank's share of the group, whose ids start at {@code firstId}; returns how many all made. */
    public long addTo(Particles particles, long firstId, Box box, List<Plane> solids, long seed, Ranks ranks) {
        int first = particles.size();
        long wanted = placement.wanted().orElse(placement.sites());
        particles.reserve(Math.toIntExact(first + Capacity.shareOf(wanted, ranks.size())));
        FreeSites sites = new FreeSites(this, particles, box, solids, new Dice(seed, name + " radius"), ranks);
        long count = sites.take(wanted, (site, serial) -> add(particles, firstId + serial, site, box.dimensions()));
        if (placement instanceof Cluster) {
            Agitation.setMeanVelocity(particles, first, recipe.velocity(), ranks);
        }
        // Dealt from a shuffled deck, each type gets its share to the nearest particle.
        Dice deck = new Dice(seed, name + " type");
        for (int row = first; row < particles.size() && recipe.types().size() > 1; row++) {
            double card = (double) deck.shuffled(particles.id(row) - firstId, count);
            particles.set(Field.TYPE, row, recipe.type((card + 0.5) / (double) count));
        }
        agitation.apply(
                particles, first, box.dimensions(), recipe.velocity(), new Dice(seed, name + " velocity"), ranks);
        return count;
    }

    private void add(Particles particles, long id, FreeSites.Site site, int dimensions) {
        int row = recipe.add(particles, id, site.position(), site.radius());
        particles.set(Field.FIXED, row, fixed ? 1 : 0);
        if (placement instanceof Cluster cluster) {
            turn(cluster.velocity(site.index()), Vector3.ZERO, dimensions - 1).store(particles, Field.VELOCITY, row);
            cluster.mass(site.index()).ifPresent(mass -> particles.set(Field.MASS, row, mass));
        }
    }

    Vector3 turn(Vector3 point, Vector3 center, int up) {
        Vector3 arm = point.plus(-1, center);
        double sin = StrictMath.sin(tilt);
        double cos = StrictMath.cos(tilt);
        return Vector3.of(axis -> axis == 0
                ? center.x() + cos * arm.x() - sin * arm.get(up)
                : axis == up ? center.get(up) + sin * arm.x() + cos * arm.get(up) : point.get(axis));
    }
}
