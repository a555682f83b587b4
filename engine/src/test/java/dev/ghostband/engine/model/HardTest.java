package dev.ghostband.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HardTest {
    @TempDir
    Path folder;

    @Test
    void theFluidKeepsItsEnergyAndFollowsCarnahanAndStarling() {
        Cli.Result fluid = new Cli(folder)
                .run(
                        Path.of("../examples/spheres.properties"),
                        "out",
                        "particles.cells=6,6,6",
                        "time.steps=1000",
                        "regions=2x1");
        double[] kinetic = fluid.stats("kinetic");
        double packing = 0.5 * Math.PI / 6;
        double theory = (1 + packing + packing * packing - Math.pow(packing, 3)) / Math.pow(1 - packing, 3);
        assertThat(fluid.stats("collisions")[kinetic.length - 1]).isGreaterThan(3e5);
        assertThat(kinetic[kinetic.length - 1] / kinetic[0]).isCloseTo(1, within(1e-10));
        assertThat(Arrays.stream(fluid.stats("pressure")).skip(3).average().orElseThrow() / 0.5)
                .isCloseTo(theory, withinPercentage(1));
    }

    @Test
    void pouringDrainingAndAResumeAcrossAnEpochKeepTheBits() {
        Cli cli = new Cli(folder).scenario("""
                model=hard hard.restitution=0.8 dimensions=2 box.max=16,20 box.boundary=periodic,wall gravity=0,-1
                group.pegs.generator=hexagonal group.pegs.spacing=4 group.pegs.min=0,4 group.pegs.max=16,11
                group.pegs.fixed=true source.top.min=0,15 source.top.rate=4 source.top.every=7 sink.low.max=16,2
                time.step=0.02 time.steps=1500 output.stats.every=90 output.frames.every=500""");
        Cli.Result whole = cli.run("whole", "regions=1x1");
        cli.run("parts", "regions=3x2", "time.steps=1001", "log.every=13").succeeded();
        cli.run("parts", "regions=1x2", "time.steps=1024").succeeded();
        cli.run("parts", "regions=2x1").isSameAs(whole);
        assertThat(whole.stats("removed")[16]).isGreaterThan(30);
    }

    @Test
    void overlapsAtTheStartAreRefusedByIdAndLeaveAnEarlierRunAlone() {
        Cli cli = new Cli(folder)
                .scenario("model=hard particles.file=start.csv box.max=10,10,10 time.step=0.1 time.steps=1");
        cli.write("start.csv", "id,x,y,z\n311,5,5,0.2\n312,5,5,9.9\n7,1,1,1\n");
        Cli.Result good = cli.run("out", "particles.radius=0.1").succeeded();
        cli.run("out", "--fresh", "regions=2x2").failed(2, "311 and 312");
        cli.run("out", "--fresh", "box.boundary=wall").failed(2, "311", "wall zmin");
        cli.execute("check", cli.file().toString()).failed(2, "311 and 312");
        assertThat(good.last("id")).hasSize(3);
    }

    @Test
    void anEmptyBoxRuns() {
        Cli cli = new Cli(folder)
                .scenario("model=hard particles.file=start.csv box.max=10,10,10 time.step=0.1 time.steps=3");
        cli.write("start.csv", "x,y,z\n");
        assertThat(cli.run("out").stats("collisions")).containsExactly(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void inelasticSpheresComeToRestInABoxOfRoundSize(int seed) {
        Cli cli = new Cli(folder).scenario("""
        model=hard hard.restitution=0.5 box.max=5,5,12 box.boundary=wall gravity=0,0,-1 particles.generator=random particles.count=30
        particles.temperature=0.1 time.step=0.5 time.steps=40 output.stats.every=40 seed=""" + seed);
        Cli.Result settled = cli.run("out", "regions=1x1");
        assertThat(settled.stats("kinetic")[1]).isLessThan(0.02 * settled.stats("kinetic")[0]);
        assertThat(DoubleStream.of(settled.last("radius"))).allMatch(radius -> radius > 0.5 - 1e-6);
        assertThat(settled.log().contains("wedged"))
                .isEqualTo(DoubleStream.of(settled.last("radius")).anyMatch(radius -> radius < 0.5));
    }

    @Test
    void aCrystalWithNoRoomIsStoppedAndNamed() {
        new Cli(folder)
                .run(
                        Path.of("../examples/spheres.properties"),
                        "out",
                        "particles.cells=3,3,3",
                        "particles.density=1.41421356")
                .failed(1, "jammed");
    }

    @Test
    void aPileAtOnePointIsRefusedByItsIds() {
        Cli cli = new Cli(folder)
                .scenario("model=hard dimensions=2 particles.file=start.csv box.max=10,10 time.step=1 time.steps=1");
        cli.write("start.csv", "x,y\n" + "5,5\n".repeat(30_000));
        cli.run("out").failed(2, "particles 1", " 2 ");
    }
}
