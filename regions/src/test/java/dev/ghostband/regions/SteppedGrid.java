package dev.ghostband.regions;

import dev.ghostband.regions.boxes.AllBoxPairs;
import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.crew.Tuning;
import dev.ghostband.regions.crew.Upkeep;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.math.KeyOrder;
import dev.ghostband.regions.model.Dynamics;
import dev.ghostband.regions.model.Model;
import dev.ghostband.regions.model.Statistics;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.BoxPairSearch;
import dev.ghostband.regions.search.ColumnSweep;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Vector3;
import dev.ghostband.transport.rank.Alone;
import dev.ghostband.transport.rank.Courier;
import dev.ghostband.transport.team.Team;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A whole grid stepped from one thread. */
public final class SteppedGrid {
    private final World world;
    private final Crew crew;
    private final Dynamics dynamics;
    private long step;

    public SteppedGrid(Particles start, World world, Model model, int alongX, int alongY, Tuning tuning) {
        this.world = world;
        Grid grid = Grid.even(world.box(), alongX, alongY);
        Courier courier = new Courier(new Alone());
        crew = new Crew(Region.deal(start, grid, model.needs(), tuning, courier), Team.solo(courier));
        dynamics = model.dynamics(world, new Upkeep(crew, grid, model.needs(), tuning));
        dynamics.start(0, false, Map.of());
    }

    public static Tuning tuned() {
        return new Tuning(Kernels.best(), ColumnSweep::new, OptionalDouble.empty(), true);
    }

    /** Scalar kernels, and every pair tested at every step. */
    public static Tuning plain() {
        return new Tuning(Kernels.SCALAR, () -> new BoxPairSearch(new AllBoxPairs()), OptionalDouble.of(0), false);
    }

    public static World world(double timeStep, Axis... axes) {
        return new World(new Box(List.of(axes)), List.of(), Vector3.ZERO, timeStep, 1, List.of(), List.of());
    }

    /** Adds a particle of mass 1, with the next id. */
    public static int add(Particles particles, Box box, Vector3 position, Vector3 velocity) {
        int row = particles.add(
                particles.size() + 1L, new double[particles.schema().fields().size()]);
        Vector3.of(axis -> axis < box.dimensions() ? box.axis(axis).place(position.get(axis)) : 0)
                .store(particles, Field.POSITION, row);
        Vector3.of(axis -> axis < box.dimensions() ? velocity.get(axis) : 0).store(particles, Field.VELOCITY, row);
        particles.set(Field.MASS, row, 1);
        return row;
    }

    public SteppedGrid run(int steps) {
        for (int k = 0; k < steps; k++) {
            dynamics.advance(++step);
        }
        dynamics.settle(step);
        return this;
    }

    /** All particles, wrapped and by id. */
    public Particles particles() {
        Particles all = new Particles(crew.regions().get(0).particles().schema());
        for (Region region : crew.regions()) {
            IntStream.range(0, region.particles().size()).forEach(row -> all.addFrom(region.particles(), row));
        }
        KeyOrder order = new KeyOrder(all.ids(), all.size());
        all.permuteOwned(IntStream.range(0, all.size()).map(order::row).toArray());
        world.box().wrap(all);
        return all;
    }

    public Statistics statistics() {
        return Tally.of(crew, dynamics, world.box(), step);
    }

    public List<Integer> counts() {
        return crew.regions().stream().map(region -> region.particles().size()).toList();
    }
}
