package dev.ghostband.regions.model.hard;

import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Vector3;
import dev.ghostband.transport.rank.Reduction;
import java.util.List;
import java.util.Optional;

/** Finds spheres that start inside each other or inside a solid. Touching is allowed, to within rounding. */
public final class Overlaps {
    private static final double TOUCHING = 1 - 1e-9;

    private Overlaps() {}

    /** Describes the overlap with the lowest ids, if there is any. Collective. */
    public static Optional<String> find(World world, Upkeep upkeep) {
        upkeep.regroup(0, 0);
        Crew crew = upkeep.crew();
        Lowest pair = new Lowest();
        Lowest inSolid = new Lowest();
        for (Region region : crew.regions()) {
            findPairs(region, upkeep.needs().reach() / 2, pair);
            findInSolids(region.particles(), world.solids(), inSolid);
        }
        if (pair.isFoundAnywhere(crew)) {
            return Optional.of("particles " + pair.first + " and " + pair.second + " overlap at the start");
        }
        if (inSolid.isFoundAnywhere(crew)) {
            Plane solid = world.solids().get((int) inSolid.second);
            return Optional.of("particle " + inSolid.first + " overlaps the "
                    + (world.planes().contains(solid) ? "plane " : "wall ") + solid.name() + " at the start");
        }
        return Optional.empty();
    }

    /** Lists no pairs, as a pile at one point has too many. */
    private static void findPairs(Region region, double ordinaryRadius, Lowest lowest) {
        Particles particles = region.particles();
        for (int row = 0; row < particles.size() + particles.ghosts(); row++) {
            int a = row;
            double radius = particles.get(Field.RADIUS, a);
            // Each pair is met from its lower id too, so the higher ids need not look.
            if (radius <= ordinaryRadius && particles.id(a) <= lowest.first) {
                Vector3 center = Vector3.of(particles, Field.POSITION, a);
                region.columns().forEachOwnedNear(center, radius + ordinaryRadius, b -> test(particles, a, b, lowest));
            }
        }
        IntList far = region.farPairs().rows();
        for (int k = 0; k < far.size(); k += 2) {
            test(particles, far.get(k), far.get(k + 1), lowest);
        }
    }

    private static void test(Particles particles, int a, int b, Lowest lowest) {
        if (particles.id(a) == particles.id(b) || particles.get(Field.FIXED, a) * particles.get(Field.FIXED, b) != 0) {
            return;
        }
        Vector3 offset = Vector3.of(particles, Field.POSITION, a).plus(-1, Vector3.of(particles, Field.POSITION, b));
        double touch = (particles.get(Field.RADIUS, a) + particles.get(Field.RADIUS, b)) * TOUCHING;
        if (offset.dot(offset) < touch * touch) {
            lowest.offer(Math.min(particles.id(a), particles.id(b)), Math.max(particles.id(a), particles.id(b)));
        }
    }

    private static void findInSolids(Particles particles, List<Plane> solids, Lowest lowest) {
        for (int solid = 0; solid < solids.size(); solid++) {
            Plane plane = solids.get(solid);
            for (int row = 0; row < particles.size(); row++) {
                double least = particles.get(Field.RADIUS, row) * TOUCHING - 4 * Math.ulp(plane.offset());
                if (particles.get(Field.FIXED, row) == 0
                        && plane.distance(Vector3.of(particles, Field.POSITION, row)) < least) {
                    lowest.offer(particles.id(row), solid);
                }
            }
        }
    }

    /** The lowest of some pairs of numbers, by the first and then by the second. */
    private static final class Lowest {
        private boolean found;
        private long first = Long.MAX_VALUE;
        private long second = Long.MAX_VALUE;

        void offer(long newFirst, long newSecond) {
            found = true;
            if (newFirst < first || (newFirst == first && newSecond < second)) {
                first = newFirst;
                second = newSecond;
            }
        }

        boolean isFoundAnywhere(Crew crew) {
            long[] all = crew.reduce(Reduction.MIN, first, found ? 0 : 1);
            second = crew.reduce(Reduction.MIN, first == all[0] ? second : Long.MAX_VALUE)[0];
            first = all[0];
            return all[1] == 0;
        }
    }
}
