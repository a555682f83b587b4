package dev.ghostband.physics.granular;

import dev.ghostband.physics.step.BlowUpException;
import dev.ghostband.physics.wall.RigidWall;
import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.space.Vector3;
import java.util.List;

/**
 * Stops the run when the centre of a grain passes through a wall, which would push it on from the other side. A grain's way in
 * a step follows from its velocity, so nothing is remembered, and every layout stops at the same step.
 */
final class WallCrossings {
    /** A centre that is within this share of its radius from a wall has reached it. */
    private static final double REACHED = 1e-3;

    /** Softened grains overlap by a tenth of their radius in ordinary impacts. */
    private static final double NOTABLE_OVERLAP = 0.2;

    private final Region region;
    private final PackedGrains grains;
    private final WallContacts contacts;
    private final List<RigidWall> walls;
    private final double timeStep;
    private final String cure;

    /** By wall: no grain has moved farther against it in this step. */
    private final double[] ways;

    private double leastRadius;
    private double deepest;

    WallCrossings(Region region, PackedGrains grains, WallContacts contacts, double timeStep, String cure) {
        this.region = region;
        this.grains = grains;
        this.contacts = contacts;
        this.timeStep = timeStep;
        this.cure = cure;
        walls = contacts.walls();
        ways = new double[walls.size()];
    }

    void afterRebuild() {
        leastRadius = Double.POSITIVE_INFINITY;
        for (int sphere = 0, count = walls.isEmpty() ? 0 : grains.owned(); sphere < count; sphere++) {
            leastRadius = Math.min(leastRadius, grains.radius(sphere));
        }
    }

    /** The greatest overlap with a wall so far, over the grain's radius, if it is notable. An impact may be over before the next row of statistics. */
    double deepest() {
        return deepest < NOTABLE_OVERLAP ? 0 : deepest;
    }

    /** Once the step's contacts have been found. A grain that has crossed touches the wall, unless it has moved by over its radius. */
    void check(long step) {
        for (int wall = 0; wall < ways.length; wall++) {
            ways[wall] =
                    (region.neighbours().travel().lastStep() + walls.get(wall).greatestSpeed() * timeStep)
                            * NeighbourList.ROUNDING_MARGIN;
            for (int sphere = 0, count = ways[wall] < leastRadius ? 0 : grains.owned(); sphere < count; sphere++) {
                if (grains.isFree(sphere) && way(walls.get(wall), sphere).length() >= grains.radius(sphere)) {
                    trace(step, walls.get(wall), sphere);
                }
            }
        }
        for (int slot = 0; slot < contacts.slots().size(); slot++) {
            WallContacts.Key key = contacts.key(slot);
            double radius = grains.radius(key.sphere());
            double distance = contacts.touch(slot).hit().distance();
            if (radius - distance > deepest * radius) {
                deepest = 1 - distance / radius;
            }
            if (distance <= ways[key.wall()] + REACHED * radius) {
                trace(step, walls.get(key.wall()), key.sphere());
            }
        }
    }

    private Vector3 way(RigidWall wall, int sphere) {
        return grains.velocity(sphere)
                .minus(wall.frameVelocityAt(grains.position(sphere)))
                .times(timeStep);
    }

    /** By sphere tracing: the centre can safely advance by its distance from the wall. One that began on the wall was put there. */
    private void trace(long step, RigidWall wall, int sphere) {
        Vector3 way = way(wall, sphere);
        Vector3 from = grains.position(sphere).minus(way);
        double length = way.length();
        double reached = REACHED * grains.radius(sphere);
        for (double gone = 0; length > 0 && length < Double.POSITIVE_INFINITY; ) {
            double distance = wall.distanceWithin(from.plus(gone / length, way), length - gone + 2 * reached);
            if (distance <= reached && gone > 0) {
                throw new BlowUpException(
                        step,
                        "particle " + region.particles().id(grains.spheres().row(sphere)) + " has passed through "
                                + (wall.spec().isFace()
                                        ? "the box's wall " + wall.name()
                                        : wall.spec().prefix()),
                        cure);
            }
            if (distance <= reached || gone == length) {
                return;
            }
            gone = Math.min(length, gone + distance);
        }
    }
}
