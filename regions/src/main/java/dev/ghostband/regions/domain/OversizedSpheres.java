package dev.ghostband.regions.domain;

import dev.ghostband.regions.ghost.GhostMessages;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongArrayList;

/**
 * The contacts of spheres that are too large for the ghost band. Each is announced to every region, and every region
 * announces its particles that are near one. Both owners then keep a ghost of the other's particle, just for that pair.
 */
final class OversizedSpheres {
    /** A record is the sphere that it is meant for, an id, and the carried fields. */
    private static final int HEAD = 2;

    private static final int FOR_ALL = -1;
    private static final int TAIL = -2;

    private final Domain domain;

    private final List<Field> carried;
    private final double ordinaryRadius;
    private final int width;
    private final int refreshed;
    private List<Subscription> subscriptions = List.of();
    private int[] tailRecords = {};
    private final List<Announcement> announced = new ArrayList<>();
    private final List<Partner> partners = new ArrayList<>();

    private record Announcement(Region region, int row, int target) {}

    /** A pair of an owned row and the particle in a record. */
    private record Partner(Region region, int row, int record) {}

    /** {@code carried} begins with the {@code refreshed} fields, the position first, and holds the radius. */
    OversizedSpheres(Domain domain, List<Field> carried, int refreshed, double ordinaryRadius) {
        this.refreshed = refreshed;
        this.domain = domain;

        this.carried = carried;
        this.ordinaryRadius = ordinaryRadius;
        width = HEAD + carried.size();
    }

    /** Finds the pairs that may touch before the next rebuild, and appends their ghosts after the sorted ones. */
    void rebuild(double skin) {
        announced.clear();
        partners.clear();
        for (Region region : domain.regions()) {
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

        // Each refresh appends one record of values to reduce. A dummy one here gives the records the offsets that they
        // will have then.
        long[] records = announce(0);
        pairUp(records, spheres, mine);
        subscriptions = domain.regions().stream()
                .map(region -> subscribe(region, records))
                .toList();
        subscriptions.forEach(subscription -> fillGhosts(subscription, records, carried.size()));
    }

    /** The pairs of one region: owned rows, and where their partners' records start. Their ghosts are consecutive. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    private record Subscription(Particles particles, int[] rows, int[] records, int firstGhost) {}

    private Subscription subscribe(Region region, long[] records) {
        List<Partner> its = partners.stream()
                .filter(partner -> partner.region().index() == region.index())
                .toList();
        Particles particles = region.particles();
        int firstGhost = particles.addGhosts(its.size(), carried);
        region.neighbours().oversizedPairs().clear();
        for (int k = 0; k < its.size(); k++) {
            particles.ids()[firstGhost + k] = records[its.get(k).record() * width + 1];
            region.neighbours().oversizedPairs().add(its.get(k).row(), firstGhost + k);
        }
        return new Subscription(
                particles,
                its.stream().mapToInt(Partner::row).toArray(),
                its.stream().mapToInt(partner -> partner.record() * width).toArray(),
                firstGhost);
    }

    /** Brings the ghosts up to date, and on the same barrier finds the greatest of each of a few {@code values}. */
    double[] refresh(double... values) {
        long[] records = announce(values);
        subscriptions.forEach(subscription -> fillGhosts(subscription, records, refreshed));
        for (int at : tailRecords) {
            for (int k = 0; k < values.length; k++) {
                values[k] = Math.max(values[k], Double.longBitsToDouble(records[at + 1 + k]));
            }
        }
        return values;
    }

    /** Brings the notes of the announced particles to their ghosts. {@code messages} has one for each of the domain's regions. */
    void exchange(List<? extends GhostMessages> messages) {
        LongArrayList mine = new LongArrayList();
        for (Announcement announcement : announced) {
            GhostMessages its = messages.get(domain.regions().indexOf(announcement.region()));
            if (its.has(announcement.row())) {
                mine.addLong(announcement.region().particles().id(announcement.row()));
                int lengthAt = mine.size();
                mine.addLong(0);
                its.write(announcement.row(), mine::addLong);
                mine.setLong(lengthAt, mine.size() - lengthAt - 1L);
            }
        }
        long[] all = domain.gather(mine.toLongArray());
        Long2LongHashMap starts = new Long2LongHashMap(-1);
        for (int at = 0; at < all.length; at += 2 + (int) all[at + 1]) {
            starts.put(all[at], at + 2L);
        }
        for (int k = 0; k < subscriptions.size() && all.length > 0; k++) {
            Subscription pairs = subscriptions.get(k);
            for (int ghost = pairs.firstGhost(); ghost < pairs.firstGhost() + pairs.rows().length; ghost++) {
                int[] at = {(int) starts.get(pairs.particles().id(ghost))};
                if (at[0] >= 0) {
                    messages.get(k).read(ghost, () -> all[at[0]++]);
                }
            }
        }
    }

    /** Gathers every domain's records, each domain's ending in one that holds its {@code tail}, if that has any values. */
    private long[] announce(double... tail) {
        long[] words = new long[(announced.size() + (tail.length > 0 ? 1 : 0)) * width];
        double[][] columns = new double[carried.size()][];
        for (int k = 0; k < announced.size(); k++) {
            Announcement announcement = announced.get(k);
            Particles particles = announcement.region().particles();
            if (k == 0
                    || announcement.region().index()
                            != announced.get(k - 1).region().index()) {
                Arrays.setAll(columns, field -> particles.array(carried.get(field)));
            }
            words[k * width] = announcement.target();
            words[k * width + 1] = particles.id(announcement.row());
            for (int field = 0; field < columns.length; field++) {
                words[k * width + HEAD + field] = Double.doubleToRawLongBits(columns[field][announcement.row()]);
            }
        }
        if (tail.length > 0) {
            words[words.length - width] = TAIL;
        }
        for (int k = 0; k < tail.length; k++) {
            words[words.length - width + 1 + k] = Double.doubleToRawLongBits(tail[k]);
        }
        return domain.gather(words);
    }

    private double value(long[] records, int record, int field) {
        return Double.longBitsToDouble(records[record * width + HEAD + field]);
    }

    /** For now, each new partner's record is the sphere's number. */
    private void findNear(long[] spheres, int sphere, List<Announcement> mine, double skin) {
        Vector3 center = Vector3.of(axis -> axis < domain.box().dimensions() ? value(spheres, sphere, axis) : 0);
        double range = value(spheres, sphere, carried.indexOf(Field.RADIUS)) + skin;
        for (Region region : domain.regions()) {
            Set<Integer> rows = new TreeSet<>();
            for (Vector3 image : domain.box().imagesNear(center, range + ordinaryRadius)) {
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
        double distance = domain.box()
                .separation(Vector3.of(region.particles(), Field.POSITION, row), center)
                .length();
        return distance < (range + region.particles().get(Field.RADIUS, row)) * NeighbourList.ROUNDING_MARGIN;
    }

    private void pairUp(long[] records, long[] spheres, List<Announcement> mine) {
        int count = records.length / width;
        int[] recordOfSphere = IntStream.range(0, count)
                .filter(record -> records[record * width] == FOR_ALL)
                .toArray();
        tailRecords = IntStream.range(0, count)
                .map(record -> record * width)
                .filter(at -> records[at] == TAIL)
                .toArray();
        partners.replaceAll(partner -> new Partner(partner.region(), partner.row(), recordOfSphere[partner.record()]));
        Map<Long, Announcement> byId = new HashMap<>();
        mine.forEach(sphere -> byId.put(sphere.region().particles().id(sphere.row()), sphere));
        for (int record = 0; record < count; record++) {
            int target = (int) records[record * width];
            Announcement sphere = target < 0 ? null : byId.get(spheres[target * width + 1]);
            if (sphere != null) {
                partners.add(new Partner(sphere.region(), sphere.row(), record));
            }
        }
    }

    /** Each ghost is put at the image that is nearest to its partner. */
    private void fillGhosts(Subscription pairs, long[] records, int fields) {
        for (int field = 0; field < fields; field++) {
            double[] column = pairs.particles().array(carried.get(field));
            for (int k = 0; k < pairs.rows().length; k++) {
                column[pairs.firstGhost() + k] = Double.longBitsToDouble(records[pairs.records()[k] + HEAD + field]);
            }
            if (field < domain.box().dimensions() && domain.box().axis(field).isPeriodic()) {
                moveToNearestImages(pairs, column, domain.box().axis(field));
            }
        }
    }

    private static void moveToNearestImages(Subscription pairs, double[] x, Axis axis) {
        for (int k = 0; k < pairs.rows().length; k++) {
            double own = x[pairs.rows()[k]];
            x[pairs.firstGhost() + k] = own - axis.nearestImage(own - x[pairs.firstGhost() + k]);
        }
    }
}
