package dev.ghostband.physics.pair;

import static dev.ghostband.physics.SteppedGrid.plain;
import static dev.ghostband.physics.SteppedGrid.tuned;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ghostband.config.Ramp;
import dev.ghostband.physics.SteppedGrid;
import dev.ghostband.physics.lj.Coefficients;
import dev.ghostband.physics.lj.LennardJones;
import dev.ghostband.physics.repulsive.Repulsion;
import dev.ghostband.physics.select.Selection;
import dev.ghostband.physics.step.Physics;
import dev.ghostband.physics.step.Statistics;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.physics.step.World;
import dev.ghostband.physics.thermostat.Bath;
import dev.ghostband.physics.thermostat.Langevin;
import dev.ghostband.regions.domain.Tuning;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.particle.Schema;
import dev.ghostband.regions.search.ColumnSweep;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Boundary;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Vector3;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PairForcesTest {
    private static final Coefficients UNIT = Coefficients.of(1, 1, 2.5);
    private static final Coefficients CROSS = Coefficients.of(1.5, 0.8, 2);
    private static final List<PairLaw> LAWS = List.of(
            new LennardJones(new Coefficients[][] {{UNIT}}),
            new LennardJones(new Coefficients[][] {{UNIT, CROSS}, {CROSS, Coefficients.of(0.5, 0.88, 2.2)}}),
            new Repulsion(1.6));

    /** A shaken lattice that fills part of a box of random shape and faces. */
    private record Scene(World world, Particles particles) {
        static Scene random(Random random) {
            int dimensions = 2 + random.nextInt(2);
            Axis[] axes = new Axis[dimensions];
            Arrays.setAll(
                    axes,
                    axis -> Axis.of(
                            -3,
                            random.nextDouble(7.5, dimensions == 2 ? 20 : 9),
                            List.of(Boundary.values()).get(random.nextInt(3))));
            World world = SteppedGrid.world(0.004, axes);
            Particles particles = new Particles(Schema.BASIC);
            double filled = random.nextBoolean() ? 1 : random.nextDouble();
            int[] counts = IntStream.range(0, 3)
                    .map(axis -> axis < dimensions ? (int) (axes[axis].length() / 1.15) : 1)
                    .toArray();
            for (int site = 0; site < counts[0] * counts[1] * counts[2]; site++) {
                int[] cell = {site % counts[0], site / counts[0] % counts[1], site / counts[0] / counts[1]};
                if (random.nextDouble() < filled) {
                    int row = SteppedGrid.add(
                            particles,
                            world.box(),
                            Vector3.of(axis -> -3 + 1.15 * cell[axis] + 0.15 * random.nextDouble()),
                            Vector3.of(axis -> 2 * random.nextGaussian()));
                    particles.set(Field.TYPE, row, random.nextInt(2));
                    particles.set(Field.MASS, row, filled < 1 ? 1 + random.nextDouble() : 1);
                }
            }
            return new Scene(world, particles);
        }

        SteppedGrid on(PairLaw law, int alongX, int alongY, Tuning tuning) {
            return new SteppedGrid(
                    particles,
                    world,
                    SteppedGrid.ofPoints(world, physics -> {
                        PairFeature.add(physics, law);
                        if (particles.size() % 3 == 0) {
                            new Langevin(new Bath(Ramp.constant(2), 1, Selection.ALL, List.of(0, 1)), 0).addTo(physics);
                        }
                    }),
                    alongX,
                    alongY,
                    tuning);
        }
    }

    @Property(tries = 30, seed = "1")
    void anyLayoutGivesTheBitsOfTestingEveryPairAtEveryStep(@ForAll long seed) {
        Random random = new Random(seed);
        Scene scene = Scene.random(random);
        PairLaw law = LAWS.get(random.nextInt(LAWS.size()));
        SteppedGrid reference = scene.on(law, 1, 1, plain()).run(40);
        Tuning tuning = new Tuning(
                random.nextInt(4) == 0 ? Kernels.SCALAR : Kernels.best(),
                ColumnSweep::new,
                random.nextBoolean() ? OptionalDouble.empty() : OptionalDouble.of(2 * random.nextDouble()),
                random.nextBoolean());
        SteppedGrid spread = scene.on(law, 1 + random.nextInt(4), 1 + random.nextInt(4), tuning)
                .run(17)
                .run(23);
        assertThat(spread.particles().digest()).isEqualTo(reference.particles().digest());
        assertThat(spread.statistics().columns())
                .isEqualTo(reference.statistics().columns());
    }

    @Property(tries = 20, seed = "3")
    void aPrunedListMissesNoPairThatClosesAtTheGreatestSpeed(@ForAll long seed) {
        Random random = new Random(seed);
        Axis axis = Axis.of(0, 60, Boundary.PERIODIC);
        World world = SteppedGrid.world(0.004, axis, axis);
        Particles particles = new Particles(Schema.BASIC);
        for (int lane = 0; lane < 30; lane++) {
            double middle = 60 * random.nextDouble();
            double half = 0.8 + random.nextDouble();
            SteppedGrid.add(particles, world.box(), new Vector3(middle - half, 2 * lane, 0), new Vector3(3, 0, 0));
            SteppedGrid.add(particles, world.box(), new Vector3(middle + half, 2 * lane, 0), new Vector3(-3, 0, 0));
        }
        Physics model = SteppedGrid.ofPoints(world, physics -> PairFeature.add(physics, new Repulsion(1.6)));
        Tuning thick = new Tuning(Kernels.best(), ColumnSweep::new, OptionalDouble.of(2), false);

        assertThat(new SteppedGrid(particles, world, model, 3, 2, thick)
                        .run(100)
                        .particles()
                        .digest())
                .isEqualTo(new SteppedGrid(particles, world, model, 1, 1, plain())
                        .run(100)
                        .particles()
                        .digest());
    }

    @Property(tries = 10, seed = "2")
    void lennardJonesForcesMatchTheTextbookFormula(@ForAll long seed) {
        Scene scene = Scene.random(new Random(seed));
        Box box = scene.world().box();
        Particles particles = new SteppedGrid(
                        scene.particles(),
                        scene.world(),
                        SteppedGrid.ofPoints(scene.world(), physics -> PairFeature.add(physics, LAWS.get(0))),
                        2,
                        2,
                        tuned())
                .particles();
        for (int i = 0; i < particles.size(); i++) {
            Vector3 expected = Vector3.ZERO;
            for (int j = 0; j < particles.size(); j++) {
                Vector3 apart =
                        Vector3.of(particles, Field.POSITION, i).plus(-1, Vector3.of(particles, Field.POSITION, j));
                Vector3 d = Vector3.of(
                        axis -> axis < box.dimensions() ? box.axis(axis).nearestImage(apart.get(axis)) : 0);
                double r = d.length();
                expected = i != j && r < 2.5 ? expected.plus(48 / Math.pow(r, 14) - 24 / Math.pow(r, 8), d) : expected;
            }
            assertThat(Vector3.of(particles, Field.FORCE, i).plus(-1, expected).length())
                    .isLessThan(1e-9);
        }
    }

    @Test
    void aPairTooCloseToCountInQuantaStillGivesOneResult() {
        Scene scene = lattice(8, 1.1);
        SteppedGrid.add(scene.particles(), scene.world().box(), new Vector3(4.4, 4.4, 4.7), Vector3.ZERO);
        Particles reference = scene.on(LAWS.get(0), 1, 1, plain()).particles();
        assertThat(scene.on(LAWS.get(0), 2, 2, tuned()).particles().digest()).isEqualTo(reference.digest());
        assertThat(reference.get(Field.FORCE.get(2), 512))
                .isCloseTo(48 / Math.pow(0.3, 13) - 24 / Math.pow(0.3, 7), withinPercentage(0.01));
    }

    @Test
    void latticePlanesExactlyOnTheCutsAreCountedOnce() {
        DoubleUnaryOperator energy = r -> 4 * (Math.pow(r, -12) - Math.pow(r, -6));
        // Within the cutoff a site has 6 nearest and 12 next neighbours, and it has half of each pair's energy.
        assertThat(lattice(4, 1.5).on(LAWS.get(0), 2, 2, tuned()).statistics().potential() / 64)
                .isCloseTo(3 * energy.applyAsDouble(1.5) + 6 * energy.applyAsDouble(1.5 * Math.sqrt(2)), within(1e-11));
    }

    @Test
    void aClosedSystemKeepsItsMomentumAndEnergy() {
        Scene scene = lattice(7, 1.15);
        Random random = new Random(3);
        IntStream.range(0, 343)
                .forEach(
                        row -> Vector3.of(axis -> random.nextGaussian()).store(scene.particles(), Field.VELOCITY, row));
        SteppedGrid grid = scene.on(LAWS.get(0), 2, 1, tuned());
        Statistics before = grid.statistics();
        Statistics after = grid.run(500).statistics();
        assertThat(after.get("px")).isCloseTo(before.get("px"), within(1e-11));
        assertThat(after.kinetic() + after.potential() - after.unlisted(Tally.CUTOFF_SHIFT))
                .isCloseTo(
                        before.kinetic() + before.potential() - before.unlisted(Tally.CUTOFF_SHIFT),
                        withinPercentage(0.1));
    }

    private static Scene lattice(int side, double spacing) {
        Axis axis = Axis.of(0, side * spacing, Boundary.PERIODIC);
        Scene scene = new Scene(SteppedGrid.world(0.004, axis, axis, axis), new Particles(Schema.BASIC));
        for (int site = 0; site < side * side * side; site++) {
            int[] cell = {site % side, site / side % side, site / side / side};
            SteppedGrid.add(
                    scene.particles(), scene.world().box(), Vector3.of(along -> spacing * cell[along]), Vector3.ZERO);
        }
        return scene;
    }

    @Test
    void aLiquidIsComputedByTheBlockKernelAlone() {
        assumeTrue(Kernels.best() == Kernels.VECTOR);
        PairLaw real = LAWS.get(0);
        List<String> calls = new ArrayList<>();
        PairLaw watched = (PairLaw) Proxy.newProxyInstance(
                PairLaw.class.getClassLoader(), new Class<?>[] {PairLaw.class}, (proxy, method, arguments) -> {
                    calls.add(method.getName());
                    return method.invoke(real, arguments);
                });
        Particles after = lattice(8, 1.1).on(watched, 2, 1, tuned()).run(3).particles();
        assertThat(calls).contains("blockKernel").doesNotContain("scale");
        assertThat(after.size()).isEqualTo(512);
    }
}
