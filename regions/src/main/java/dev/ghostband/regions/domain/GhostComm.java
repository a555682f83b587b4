package dev.ghostband.regions.domain;

import dev.ghostband.regions.ghost.GhostMessages;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.NeighbourList;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * A domain's ghost communication, also called halo exchange. A rebuild chooses the ghosts and sends all their fields. Until the next
 * one, each step sends only the fields that change. Each exchange is collective and passes one barrier, on which it also reduces a few
 * numbers, so that an ordinary step needs no other.
 */
public final class GhostComm {
    private static final int STEPS_BETWEEN_VALIDATIONS = 8;

    private final Domain domain;
    private final double reach;
    private final List<Field> refreshed;
    private final List<Field> carried;
    private final Optional<OversizedSpheres> oversized;
    private int validations;
    private double wanted;

    GhostComm(Domain domain, Needs needs) {
        this.domain = domain;
        reach = needs.reach();
        refreshed = Stream.concat(Field.POSITION.stream().limit(domain.box().dimensions()), needs.refreshed().stream())
                .toList();
        carried = Stream.concat(refreshed.stream(), needs.constant().stream()).toList();
        oversized = needs.oversize()
                .map(spheres -> new OversizedSpheres(domain, carried, refreshed.size(), spheres.ordinaryRadius()));
    }

    /** Sorts each region's particles, and replaces its ghosts by all that are within the reach plus the skin. */
    void rebuild(double skin) {
        double range = (reach + skin) * NeighbourList.ROUNDING_MARGIN;
        for (Region region : domain.regions()) {
            domain.clock().enter(Phase.SEARCH);
            region.columns().sortOwned(range);
            domain.clock().enter(Phase.EXCHANGE);
            region.ghosts()
                    .sendBorders(
                            domain.grid(),
                            range,
                            Math.max(range, Math.min(wanted, domain.grid().narrowest())),
                            carried);
        }
        domain.sync();
        for (Region region : domain.regions()) {
            region.ghosts().receiveBorders(carried);
            region.ghosts().follow(region.columns().sortGhosts(carried));
            region.neighbours().invalidate();
        }
        oversized.ifPresent(spheres -> spheres.rebuild(skin));
        assert Validators.ghostsMatchOwners(domain, carried, reach);
    }

    /** From the next rebuild on, makes the ghost band between regions this wide, as far as the regions are. The same in every domain. */
    public void widenBand(double width) {
        wanted = width;
    }

    /** Sends the fields that change, and returns the greatest of each of the {@code values} over all domains. */
    double[] refresh(double... values) {
        domain.clock().enter(Phase.EXCHANGE);
        for (Region region : domain.regions()) {
            region.ghosts().send(refreshed);
        }
        double[] greatest = oversized.isPresent() ? oversized.get().refresh(values) : domain.max(values);
        for (Region region : domain.regions()) {
            region.ghosts().receive(refreshed);
        }
        return greatest;
    }

    /** Sends fields that ghosts carry and that a part has just computed, between two of its passes. */
    public void refresh(List<Field> fields) {
        Phase interrupted = domain.clock().enter(Phase.EXCHANGE);
        domain.regions().forEach(region -> region.ghosts().send(fields));
        domain.sync();
        domain.regions().forEach(region -> region.ghosts().receive(fields));
        domain.clock().enter(interrupted);
    }

    /** For an assertion after {@link #refresh}. */
    boolean areValid() {
        return reach == 0
                || ++validations % STEPS_BETWEEN_VALIDATIONS != 0
                || Validators.ghostsMatchOwners(domain, refreshed, reach);
    }

    /**
     * Brings each region's messages to the ghosts, and returns the greatest of each of the {@code values} over all domains.
     *
     * @param messages one for each of the domain's regions
     */
    public double[] exchange(List<? extends GhostMessages> messages, double... values) {
        domain.clock().enter(Phase.EXCHANGE);
        for (int k = 0; k < messages.size(); k++) {
            domain.regions().get(k).ghosts().send(messages.get(k));
        }
        domain.max(values);
        for (int k = 0; k < messages.size(); k++) {
            domain.regions().get(k).ghosts().receive(messages.get(k));
        }
        oversized.ifPresent(spheres -> spheres.exchange(messages));
        return values;
    }

    /**
     * Just after a rebuild, gives a region more ghosts at these places, which the caller keeps up to date. Not collective.
     *
     * @return where each row went, with the new ones counted after the old
     */
    public IntUnaryOperator addGhosts(Region region, List<Vector3> places) {
        Particles particles = region.particles();
        int first = particles.addGhosts(places.size(), carried);
        for (int axis = 0; axis < domain.box().dimensions(); axis++) {
            double[] x = particles.array(Field.POSITION.get(axis));
            for (int k = 0; k < places.size(); k++) {
                x[first + k] = places.get(k).get(axis);
            }
        }
        region.neighbours().invalidate();
        return region.ghosts().follow(region.columns().sortGhosts(carried));
    }
}
