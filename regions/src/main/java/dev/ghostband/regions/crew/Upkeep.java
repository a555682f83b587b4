package dev.ghostband.regions.crew;

import dev.ghostband.regions.ghost.Notes;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.Odometer;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Vector3;
import dev.ghostband.transport.rank.Reduction;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Keeps every particle in the region that owns it, with ghosts of all that it may meet. Each crew has one, and all
 * reach the same grid and skin because they decide from the same reductions.
 */
public final class Upkeep {
    private static final int STEPS_BETWEEN_BALANCING = 50;

    /** In reaches. */
    private static final double FIRST_SKIN = 0.15;

    /** Covers the rounding in distances, so that a pair on the very edge of the range is listed. */
    private static final double MARGIN = 1 + 1e-9;

    private final Crew crew;
    private final Needs needs;
    private final Tuning tuning;
    private final Balancer balancer;
    private final List<Field> moving;
    private final List<Field> carried;
    private final Optional<Oversized> oversized;
    private final Odometer odometer = new Odometer();
    private Grid grid;
    private double skin;
    private long nextBalancing;

    public Upkeep(Crew crew, Grid grid, Needs needs, Tuning tuning) {
        this.crew = crew;
        this.grid = grid;
        this.needs = needs;
        this.tuning = tuning;
        balancer = new Balancer(crew, needs);
        moving = Stream.concat(Field.POSITION.stream().limit(grid.box().dimensions()), needs.moving().stream())
                .toList();
        carried = Stream.concat(moving.stream(), needs.constant().stream()).toList();
        oversized = needs.oversizedReach() > 0
                ? Optional.of(new Oversized(crew, grid.box(), carried, moving.size(), needs.reach() / 2))
                : Optional.empty();
    }

    public Crew crew() {
        return crew;
    }

    public Grid grid() {
        return grid;
    }

    public Needs needs() {
        return needs;
    }

    public Kernels kernels() {
        return tuning.kernels();
    }

    public Odometer odometer() {
        return odometer;
    }

    public double skin() {
        return skin;
    }

    /**
     * Brings the ghosts up to date, and on the same barrier asks whether any particle anywhere has moved half the skin.
     *
     * @param displacement at least as far as any of this crew's particles is from where it was at the regrouping
     * @param longestStride the farthest that one of them has gone in this step
     * @return whether the pairs that were found then are still all that can interact
     */
    public boolean refresh(double displacement, double longestStride) {
        crew.clock().enter(Phase.EXCHANGE);
        for (Region region : crew.regions()) {
            region.ghosts().send(moving);
        }
        double[] greatest = oversized.isPresent()
                ? oversized.get().refresh(displacement, longestStride)
                : crew.max(displacement, longestStride);
        odometer.add(greatest[1]);
        for (Region region : crew.regions()) {
            region.ghosts().receive(moving);
        }
        return 2 * greatest[0] < skin;
    }

    /**
     * Brings each region's notes to the ghosts, and on the same barrier finds the greatest of each of the {@code values}.
     *
     * @param notes one for each of the crew's regions
     */
    public double[] exchangeNotes(List<? extends Notes> notes, double... values) {
        crew.clock().enter(Phase.EXCHANGE);
        for (int k = 0; k < notes.size(); k++) {
            crew.regions().get(k).ghosts().send(notes.get(k));
        }
        crew.max(values);
        for (int k = 0; k < notes.size(); k++) {
            crew.regions().get(k).ghosts().receive(notes.get(k));
        }
        oversized.ifPresent(spheres -> spheres.exchange(notes));
        return values;
    }

    /**
     * Migrates, sorts and introduces new ghosts, after which the regions can search.
     *
     * @param stride how far this crew's fastest particle moves in a step
     */
    public void regroup(long step, double stride) {
        regroup(step, density -> Skin.cheapest(grid.box().dimensions(), needs, density, crew.max(stride)[0]));
    }

    /** Regroups with a skin that gives a particle about this many {@code partners} in range. */
    public void regroupForPartners(long step, double partners) {
        regroup(step, density -> Skin.holding(grid.box(), needs.reach(), density, partners));
    }

    private void regroup(long step, DoubleUnaryOperator skinAtDensity) {
        crew.clock().enter(Phase.EXCHANGE);
        odometer.reset();
        crew.regions().forEach(region -> grid.box().wrap(region.particles()));
        double wanted = Math.max(needs.leastSkin(), wantedSkin(skinAtDensity));
        if (mayBalance(step)) {
            grid = balancer.balance(grid, needs.reach() + Math.min(wanted, needs.reach() / 2));
            // The work is known only after the first forces.
            nextBalancing = step + (step == 0 && needs.work().isPresent() ? 1 : STEPS_BETWEEN_BALANCING);
        }
        skin = Math.max(0, Math.min(wanted, grid.narrowest() / MARGIN - needs.reach()));
        if (oversized.isPresent() && needs.leastSkin() > 0) {
            // Such a model keeps an oversized sphere's ghost at one image until the next search.
            skin = Math.min(skin, grid.box().shortestPeriod() / 2 - needs.oversizedReach());
        }
        migrate();
        if (needs.reach() > 0) {
            introduceGhosts((needs.reach() + skin) * MARGIN);
            oversized.ifPresent(spheres -> spheres.introduce(skin));
        }
    }

    /**
     * Between a regrouping and the search, gives a region ghosts at these places that its model keeps up by itself.
     *
     * @return where each row went, with the new ones counted after the old
     */
    public IntUnaryOperator addGhosts(Region region, List<Vector3> places) {
        Particles particles = region.particles();
        int first = particles.addGhosts(places.size(), carried);
        for (int axis = 0; axis < grid.box().dimensions(); axis++) {
            double[] x = particles.column(Field.POSITION.get(axis));
            for (int k = 0; k < places.size(); k++) {
                x[first + k] = places.get(k).get(axis);
            }
        }
        return region.ghosts().follow(region.columns().sortGhosts(carried));
    }

    private boolean mayBalance(long step) {
        return tuning.balance() && grid.regions() > 1 && step >= nextBalancing;
    }

    /** Whether to regroup for the balance alone: work can shift while nothing moves far. The same in every crew. */
    public boolean wantsBalancing(long step) {
        return needs.work().isPresent() && mayBalance(step);
    }

    private double wantedSkin(DoubleUnaryOperator skinAtDensity) {
        if (tuning.skin().isPresent() || needs.reach() == 0) {
            // With no pairs to find, the skin only paces migration.
            double shortest =
                    grid.box().axes().stream().mapToDouble(Axis::length).min().orElseThrow();
            return Math.min(tuning.skin().orElse(shortest / 8), Math.max(shortest, needs.reach()));
        }
        double density = 0;
        for (Region region : crew.regions()) {
            density = Math.max(density, region.columns().density());
        }

        // The density is known only as far as the last search looked, so the skin grows by steps.
        double thickest = Math.max(2 * skin, FIRST_SKIN * needs.reach());
        return Math.min(thickest, skinAtDensity.applyAsDouble(crew.max(density)[0]));
    }

    private void migrate() {
        boolean unfinished;
        do {
            unfinished = crew.reduce(Reduction.MAX, region -> region.migration().send(grid) ? 1 : 0) > 0;
            crew.regions().forEach(region -> region.migration().receive());
        } while (unfinished);
        crew.regions().forEach(region -> region.particles().trim());
    }

    private void introduceGhosts(double range) {
        for (Region region : crew.regions()) {
            crew.clock().enter(Phase.SEARCH);
            region.columns().sortOwned(range);
            crew.clock().enter(Phase.EXCHANGE);
            region.ghosts().introduce(grid, range, carried);
        }
        crew.sync();
        for (Region region : crew.regions()) {
            region.ghosts().meet(carried);
            region.ghosts().follow(region.columns().sortGhosts(carried));
        }
    }
}
