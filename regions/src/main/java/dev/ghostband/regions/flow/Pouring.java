package dev.ghostband.regions.flow;

import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.generate.Occupancy;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.math.Dice;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.agrona.collections.LongArrayList;

/** One pour of one source. Every crew sees the same obstacles and throws the same dice, so all make the same particles. */
final class Pouring {
    /** Failing this often to place one particle ends the pour. */
    private static final int TRIES = 64;

    private static final int WORDS = 4;

    private final Source source;
    private final Box box;
    private final List<Plane> solids;
    private final Dice places;
    private final Dice kinds;

    Pouring(Source source, Box box, List<Plane> solids, long seed) {
        this.source = source;
        this.box = box;
        this.solids = solids;
        places = new Dice(seed, "source " + source.name() + " places");
        kinds = new Dice(seed, "source " + source.name() + " kinds");
    }

    /** Adds the source's particles from number {@code first} up to {@code end}, until one finds no room; returns how many. */
    long pour(Crew crew, Grid grid, long step, long first, long end, long firstId) {
        Occupancy taken = obstacles(crew);
        long serial = first;
        for (; serial < end; serial++) {
            // The radius belongs to the number, so that large particles are not passed over for small ones.
            double radius = source.recipe().radius(kinds.uniform(serial, 0));
            Optional<Vector3> place = findRoom(taken, radius, Dice.mix(step) + serial);
            if (place.isEmpty()) {
                break;
            }
            taken.add(place.get(), radius);
            for (Region region : crew.regions()) {
                if (region.index() == grid.owner(place.get().x(), place.get().y())) {
                    int row = source.recipe().add(region.particles(), firstId + serial - first, place.get(), radius);
                    region.particles().set(Field.TYPE, row, source.recipe().type(kinds.uniform(serial, 1)));
                }
            }
        }
        return serial - first;
    }

    private Optional<Vector3> findRoom(Occupancy taken, double radius, long subject) {
        Vector3 min = source.shape().min();
        Vector3 max = source.shape().max();
        for (int attempt = 0; attempt < TRIES; attempt++) {
            int draw = 3 * attempt;
            Vector3 place = Vector3.of(axis -> axis >= box.dimensions()
                    ? 0
                    : box.axis(axis)
                            .place(min.get(axis)
                                    + radius
                                    + places.uniform(subject, draw + axis)
                                            * (max.get(axis) - min.get(axis) - 2 * radius)));
            if (source.shape().holds(place, radius * (1 - 1e-9), box.dimensions())
                    && Plane.allClear(solids, place, radius * (1 - 1e-9))
                    && !taken.overlaps(place, radius)) {
                return Optional.of(place);
            }
        }
        return Optional.empty();
    }

    /** The particles of all regions that reach into the source's bounds. They must be wrapped. */
    private Occupancy obstacles(Crew crew) {
        LongArrayList mine = new LongArrayList();
        for (Region region : crew.regions()) {
            Particles particles = region.particles();
            for (int row = 0; row < particles.size(); row++) {
                if (reachesIn(particles, row)) {
                    for (Field field : Field.POSITION) {
                        mine.addLong(Double.doubleToRawLongBits(particles.get(field, row)));
                    }
                    mine.addLong(Double.doubleToRawLongBits(particles.get(Field.RADIUS, row)));
                }
            }
        }
        double[] all = Arrays.stream(crew.gather(mine.toLongArray()))
                .mapToDouble(Double::longBitsToDouble)
                .toArray();
        Occupancy taken = new Occupancy(box);
        for (int at = 0; at < all.length; at += WORDS) {
            taken.add(new Vector3(all[at], all[at + 1], all[at + 2]), all[at + 3]);
        }
        return taken;
    }

    private boolean reachesIn(Particles particles, int row) {
        for (int axis = box.dimensions() - 1; axis >= 0; axis--) {
            double half = (source.shape().max().get(axis) - source.shape().min().get(axis)) / 2;
            double offset = particles.get(Field.POSITION.get(axis), row)
                    - source.shape().min().get(axis)
                    - half;
            if (Math.abs(box.axis(axis).nearestImage(offset))
                    > (half + particles.get(Field.RADIUS, row)) * (1 + 1e-6)) {
                return false;
            }
        }
        return true;
    }
}
