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

    private static void findPairs(Region region, double ordinaryRadius, Lowest lowest) {
        Particles particles = region.particles();
        Partners partners = new Partners(region, ordinaryRadius);
        IntList pairs = partners.search(0);
        for (int k = 0; k < pairs.size(); k += 2) {
            int a = pairs.get(k);
            int b = pairs.get(k + 1);
            double touch = (particles.get(Field.RADIUS, a) + particles.get(Field.RADIUS, b)) * TOUCHING;
            if (partners.squaredDistance(a, b) < touch * touch) {
                lowest.offer(Math.min(particles.id(a), particles.id(b)), Math.max(particles.id(a), particles.id(b)));
            }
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
