package dev.ghostband.regions.crew;

import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Vector3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The contacts of spheres that are too large for the ghost band. Each is announced to every region, and every region
 * announces its particles that are near one. Both owners then keep a ghost of the other's particle, just for that pair.
 */
final class Oversized {
    /** A record is the sphere that it is meant for, an id, and the carried fields. */
    private static final int HEAD = 2;

    private static final int FOR_ALL = -1;

    private final Crew crew;
    private final Box box;
    private final List<Field> carried;
    private final double ordinaryRadius;
    private final int width;
    private final List<Announcement> announced = new ArrayList<>();
    private final List<Partner> partners = new ArrayList<>();

    private record Announcement(Region region, int row, int target) {}

    /** A pair of an owned row and the particle in a record. */
    private record Partner(Region region, int row, int record) {}

    /** {@code carried} begins with the position, and holds the radius. */
    Oversized(Crew crew, Box box, List<Field> carried, double ordinaryRadius) {
        this.crew = crew;
        this.box = box;
        this.carried = carried;
        this.ordinaryRadius = ordinaryRadius;
        width = HEAD + carried.size();
    }

    /** Finds the pairs that may touch before the next search, and appends their ghosts after the sorted ones. */
    void introduce(double skin) {
        announced.clear();
        partners.clear();
        for (Region region : crew.regions()) {
            for (int row = 0; row < region.particles().size(); row++) {
                if (region.particles().get(Field.RADIUS, row) > ordinaryRadius) {
                    announced.add(new Announcement(region, row, FOR_ALL));
                }
            }
        }
        List<Announcement> mine = List.copyOf(announced);
        long[] spheres = announce();
        for (int sphere = 0; sphere < spheres.length / width; sphere++) {
            findNear(spheres, sphere, mine, skin);
        }
        long[] records = announce();
        pairUp(records, spheres, mine);
        for (Region region : crew.regions()) {
            region.farPairs().clear();
        }
        for (Partner partner : partners) {
            Particles particles = partner.region().particles();
            int ghost = particles.addGhosts(1, carried);
            particles.ids()[ghost] = records[partner.record() * width + 1];
            partner.region().farPairs().add(partner.row(), ghost);
        }
        fillGhosts(records);
    }

    void refresh() {
        fillGhosts(announce());
    }

    private long[] announce() {
        long[] words = new long[announced.size() * width];
        int at = 0;
        for (Announcement announcement : announced) {
            Particles particles = announcement.region().particles();
            words[at++] = announcement.target();
            words[at++] = particles.id(announcement.row());
            for (Field field : carried) {
                words[at++] = Double.doubleToRawLongBits(particles.get(field, announcement.row()));
            }
        }
        return crew.gather(words);
    }

    private double value(long[] records, int record, int field) {
        return Double.longBitsToDouble(records[record * width + HEAD + field]);
    }

    /** For now, each new partner's record is the sphere's number. */
    private void findNear(long[] spheres, int sphere, List<Announcement> mine, double skin) {
        Vector3 center = Vector3.of(axis -> axis < box.dimensions() ? value(spheres, sphere, axis) : 0);
        double range = value(spheres, sphere, carried.indexOf(Field.RADIUS)) + skin;
        for (Region region : crew.regions()) {
            Set<Integer> rows = new TreeSet<>();
            for (Vector3 image : box.imagesNear(center, range + ordinaryRadius)) {
                region.columns().forEachOwnedNear(image, range + ordinaryRadius, row -> {
                    if (region.particles().get(Field.RADIUS, row) <= ordinaryRadius
                            && isNear(region, row, center, range)) {
                        rows.add(row);
                    }
                });
            }
            for (int row : rows) {
                partners.add(new Partner(region, row, sphere));
                announced.add(new Announcement(region, row, sphere));
            }
        }
        for (Announcement other : mine) {
            if (other.region().particles().id(other.row()) != spheres[sphere * width + 1]
                    && isNear(other.region(), other.row(), center, range)) {
                partners.add(new Partner(other.region(), other.row(), sphere));
            }
        }
    }

    private boolean isNear(Region region, int row, Vector3 center, double range) {
        double distance = box.separation(Vector3.of(region.particles(), Field.POSITION, row), center)
                .length();
        return distance < (range + region.particles().get(Field.RADIUS, row)) * (1 + 1e-9);
    }

    private void pairUp(long[] records, long[] spheres, List<Announcement> mine) {
        int count = records.length / width;
        int[] recordOfSphere = IntStream.range(0, count)
                .filter(record -> records[record * width] == FOR_ALL)
                .toArray();
        partners.replaceAll(partner -> new Partner(partner.region(), partner.row(), recordOfSphere[partner.record()]));
        Map<Long, Announcement> byId = new HashMap<>();
        mine.forEach(sphere -> byId.put(sphere.region().particles().id(sphere.row()), sphere));
        for (int record = 0; record < count; record++) {
            int target = (int) records[record * width];
            Announcement sphere = target == FOR_ALL ? null : byId.get(spheres[target * width + 1]);
            if (sphere != null) {
                partners.add(new Partner(sphere.region(), sphere.row(), record));
            }
        }
    }

    /** Each ghost is put at the image that is nearest to its partner. */
    private void fillGhosts(long[] records) {
        for (Region region : crew.regions()) {
            Particles particles = region.particles();
            int ghost =
                    particles.size() + particles.ghosts() - region.farPairs().size();
            for (Partner partner : partners) {
                if (partner.region().index() == region.index()) {
                    fillGhost(particles, ghost++, partner, records);
                }
            }
        }
    }

    private void fillGhost(Particles particles, int ghost, Partner partner, long[] records) {
        for (int field = 0; field < carried.size(); field++) {
            double[] column = particles.column(carried.get(field));
            double value = value(records, partner.record(), field);
            boolean wraps = field < box.dimensions() && box.axis(field).isPeriodic();
            column[ghost] =
                    wraps ? column[partner.row()] - box.axis(field).nearestImage(column[partner.row()] - value) : value;
        }
    }
}
