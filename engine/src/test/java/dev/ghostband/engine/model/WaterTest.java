package dev.ghostband.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaterTest {
    private static final String TANK = """
        model=sph sph.spacing=0.02 sph.sound-speed=30 dimensions=2 box.boundary=wall box.max=0.6,0.6 gravity=0,-9.81
        particles.generator=square particles.max=0.2,0.3 time.step=2.5e-4 output.stats.every=200 regions=1x1
""";

    @TempDir
    Path folder;

    @Test
    void stillWaterIsHydrostaticAndItsWallsBearIt() {
        Cli.Result still = new Cli(folder)
                .scenario(TANK)
                .run("out", "particles.max=0.6,0.3", "sph.surface=0.3", "time.steps=4000");

        double[] y = still.last("y");
        double[] pressure = still.last("pressure");
        for (int row = 0; row < y.length; row++) {
            assertThat(pressure[row]).isCloseTo(9810 * (0.3 - y[row]), within(0.05 * 9810 * 0.3));
        }
        assertThat(still.stats("max_speed")[20]).isLessThan(0.02);
        assertThat(still.stats("max_density_error")[20]).isCloseTo(9.81 * 0.29 / 900, withinPercentage(10));
        assertThat(still.stats("fy_ymin")[20]).isCloseTo(-9810 * 0.6 * 0.3, withinPercentage(3));
        assertThat(still.stats("fx_xmax")[20]).isCloseTo(9810 * 0.3 * 0.3 / 2, withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource({"1", "0.4", "2", "-1"})
    void waterRestsInAWedgeOfAnyAngle(String slope) {
        Cli.Result wedge = new Cli(folder)
                .scenario(TANK + "plane.side.point=0.3,0 sph.surface=0.2")
                .run("out", "particles.max=0.6,0.2", "time.steps=8000", "plane.side.normal=-1," + slope);

        assertThat(wedge.stats("max_speed")[40]).isLessThan(0.15);
        assertThat(wedge.stats("max_density_error")[40]).isCloseTo(9.81 * 0.19 / 900, withinPercentage(25));
    }

    @ParameterizedTest
    @CsvSource({"0.6", "0.513"})
    void noDropLeavesASloshingTankOrHangsFromItsLid(double length) {
        Cli.Result slosh = new Cli(folder).scenario(TANK).run("out", "box.max=" + length + ",0.32", "time.steps=8000");

        assertThat(DoubleStream.of(slosh.last("x"))).hasSize(150).allMatch(x -> x > 0 && x < length);
        assertThat(DoubleStream.of(slosh.last("y"))).allMatch(y -> y > 0 && y < 0.29);
    }

    @Test
    void theFrontKnowsNothingOfTheFarWall() {
        Cli cli = new Cli(folder).scenario(TANK + "time.steps=800");

        assertThat(cli.run("near").last("x"))
                .isEqualTo(cli.run("far", "box.max=1.137,0.6").last("x"));
    }

    @Test
    void collidingDropsKeepTheirMomentumAcrossPeriodicFaces() {
        Cli cli = new Cli(folder).scenario("""
            model=sph sph.spacing=0.02 sph.sound-speed=30 box.max=0.4,0.2,0.3 time.step=2e-4 time.steps=600
            group.a.generator=cubic group.a.max=0.14,0.1,0.1 group.a.velocity=-1,0.3,0
            group.b.generator=fcc group.b.ball.center=0.3,0.1,0.07 group.b.ball.radius=0.07 group.b.velocity=0.5,0,0.1""");
        Cli.Result drops = cli.run("out", "regions=1x1");

        assertThat(drops.stats("kinetic")[6]).isLessThan(0.8 * drops.stats("kinetic")[0]);
        for (String momentum : List.of("px", "py", "pz")) {
            assertThat(drops.stats(momentum)[6]).isCloseTo(drops.stats(momentum)[0], within(1e-13));
        }
        cli.run("other", "regions=3x2", "kernels=scalar").isSameAs(drops);
    }

    @Test
    void aJetOverAWeirBringsItsFluxAndKeepsTheBits() {
        Path weir = Path.of("../examples/weir.properties");
        Cli cli = new Cli(folder);
        Cli.Result whole = cli.run(weir, "whole", "time.steps=12000", "regions=1x1");
        cli.run(weir, "parts", "time.steps=9001", "regions=2x1", "kernels=scalar")
                .succeeded();

        cli.run(weir, "parts", "time.steps=12000", "regions=2x2", "search=bvh").isSameAs(whole);
        assertThat(whole.stats("added")[6]).isCloseTo(6 * 0.8 * 12_000 * 7e-5 / 0.01, within(6.0));
        double[] x = whole.last("x");
        double[] y = whole.last("y");
        assertThat(IntStream.range(0, x.length).filter(row -> x[row] > 0.6 && x[row] < 0.66 && y[row] < 0.15))
                .as("only the weir's own particles are in it")
                .hasSize(90);
    }

    @Test
    void whatIsMissingGetsASuggestion() {
        Cli cli = new Cli(folder);
        cli.scenario(TANK.replace("sph.spacing=0.02", "")).run("out").failed(2, "try sph.spacing = 0.0085");
        cli.scenario(TANK.replace("sph.sound-speed=30", "")).run("out").failed(2, "try sph.sound-speed = 24");
        cli.write("drops.csv", "x,y,density\n0.1,0.1,1000\n0.13,0.1,0\n");
        cli.scenario("model=sph dimensions=2 box.max=1,1 particles.file=drops.csv time.step=1e-4 sph.sound-speed=9");
        cli.run("out").failed(2, "try sph.spacing = 0.03");
        cli.run("out", "sph.spacing=0.03").failed(2, "particle 2 has a density");
        cli.scenario(TANK).run("out", "particles.mass=5").failed(2, "particle 1 has a mass");
        cli.run("out", "source.tap.min=0,0.59", "source.tap.velocity=0,-9", "source.tap.radius=0.001")
                .failed(2, "gaps");
    }

    @Test
    void aLongStepAndAFastFlowAreWarnedOfAndABlowUpIsNamed() {
        Cli cli = new Cli(folder).scenario(TANK + "time.steps=1000");

        cli.run("long", "time.step=3e-3").failed(1, "longest safe time.step is 0.00025", "at step ", "particle ");
        assertThat(cli.run("soft", "sph.sound-speed=10").succeeded().log()).containsOnlyOnce("fast-flow");
    }

    @Test
    void anObstacleHasOnlyThePressureOfTheWaterOnIt() {
        Cli cli = new Cli(folder)
                .scenario(
                        TANK
                                + "sph.surface=0.3 sph.viscosity=0.4 group.b.generator=square group.b.min=0.4,0 group.b.max=0.5,0.08 group.b.fixed=true");
        Cli.Result dry = cli.run("dry", "time.steps=0");
        assertThat(dry.stats("fy_ymin"))
                .isEqualTo(new Cli(folder)
                        .scenario(TANK + "sph.surface=0.3 sph.viscosity=0.4")
                        .run("bare", "time.steps=0")
                        .stats("fy_ymin"));
        assertThat(Arrays.copyOf(dry.last("pressure"), 20)).containsOnly(0);
        cli.scenario(
                TANK
                        + "sph.surface=0.3 sph.viscosity=0.4 group.b.generator=square group.b.min=0.4,0 group.b.max=0.5,0.08 group.b.fixed=true");
        Cli.Result flooded = cli.run("flooded", "time.steps=16000");
        double depth = DoubleStream.of(flooded.last("y")).max().orElseThrow();
        assertThat(Arrays.stream(flooded.last("pressure"), 0, 20).max().orElseThrow())
                .isBetween(0.3 * 9810 * depth, 1.5 * 9810 * depth);
    }

    @Test
    void aDensityGivenAsForSpheresIsExplained() {
        new Cli(folder)
                .scenario(TANK)
                .run("out", "particles.mass-density=500")
                .failed(2, "particles.mass-density", "give particles.mass");
    }
}
