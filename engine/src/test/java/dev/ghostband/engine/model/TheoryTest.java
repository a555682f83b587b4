package dev.ghostband.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Forces and statistics against formulas that share no code with the product. */
class TheoryTest {
    private static final String GRAIN = """
        model=granular granular.kn=1e6 granular.restitution=0.5 granular.friction=0.2 box.max=100,100,10 box.boundary=wall
        particles.file=start.csv time.step=2e-5""";

    @TempDir
    Path folder;

    private static double separation(double[] x, int i, int j, double side) {
        return Math.IEEEremainder(x[i] - x[j], side);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "scalar"})
    void aMixturesForcesEnergyAndPressureFollowTheTextbook(String kernels) {
        Cli.Result glass = new Cli(folder).scenario("""
            model=lj particles.generator=fcc particles.cells=5,5,5 box.max=7.5,7.5,7.5 particles.types=1:0.8,2:0.2 particles.temperature=1
            lj.pair.1.2=1.5,0.8,2 lj.pair.2.2=0.5,0.88,2.2 time.step=0.003 time.steps=50 output.stats.every=50""").run("out", "kernels=" + kernels);
        double[][] constantsBySumOfTypes = {{}, {}, {1, 1, 2.5}, {1.5, 0.8, 2}, {0.5, 0.88, 2.2}};
        double[][] x = {glass.last("x"), glass.last("y"), glass.last("z")};
        double[] type = glass.last("type");
        double[] fx = new double[type.length];
        double energy = 0;
        double virial = 0;
        for (int i = 0; i < type.length; i++) {
            for (int j = 0; j < i; j++) {
                double[] pair = constantsBySumOfTypes[(int) (type[i] + type[j])];
                double dx = separation(x[0], i, j, 7.5);
                double r = Math.hypot(dx, Math.hypot(separation(x[1], i, j, 7.5), separation(x[2], i, j, 7.5)));
                double sixth = r < pair[2] ? Math.pow(pair[1] / r, 6) : 0;
                double forceTimesDistance = 24 * pair[0] * (2 * sixth * sixth - sixth);
                energy += 4 * pair[0] * (sixth * sixth - sixth);
                virial += forceTimesDistance;
                fx[i] += forceTimesDistance * dx / (r * r);
                fx[j] -= forceTimesDistance * dx / (r * r);
            }
        }
        assertThat(glass.last("fx")).containsExactly(fx, within(1e-8));
        assertThat(glass.stats("potential")[1]).isCloseTo(energy, withinPercentage(1e-8));
        assertThat(glass.stats("pressure")[1])
                .isCloseTo((2 * glass.stats("kinetic")[1] + virial) / (3 * Math.pow(7.5, 3)), withinPercentage(1e-8));
    }

    @Test
    void repulsionFollowsItsFormula() {
        Cli cli = new Cli(folder)
                .scenario(
                        "model=repulsive repulsive.cutoff=2 box.max=9,9,9 particles.file=start.csv time.step=1e-3 time.steps=0");
        cli.write("start.csv", "x,y,z\n1,1,1\n1.5,1,1\n");
        Cli.Result pair = cli.run("out");
        assertThat(pair.last("fx")).containsExactly(new double[] {-6, 6}, within(1e-9));
        assertThat(pair.stats("potential")[0]).isCloseTo(3 - Math.log(4), within(1e-12));
    }

    @Test
    void aThrownBallSlidesAtCoulombsLimitAndThenRollsAtFiveSevenths() {
        Cli cli = new Cli(folder).scenario(GRAIN + " gravity=0,0,-10");
        cli.write("start.csv", "x,y,z,vx,mass\n5,5,0.49999,1,1\n");
        Cli.Result sliding = cli.run("out", "time.steps=5000");
        assertThat(sliding.last("vx")[0]).isCloseTo(1 - 0.2 * 10 * 0.1, within(1e-3));
        assertThat(sliding.last("wy")[0]).isCloseTo(0.2 * 10 * 0.1 / (0.4 * 0.5), within(5e-3));
        assertThat(sliding.stats("fx_zmin")[50]).isCloseTo(0.2 * 10, withinPercentage(0.1));
        Cli.Result rolling = cli.run("out", "time.steps=15000");
        assertThat(rolling.last("vx")[0]).isCloseTo(5.0 / 7, within(1e-3));
        assertThat(rolling.stats("rotational")[150]).isCloseTo(0.2 * 25 / 49, withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "scalar"})
    void aGlancingImpactSlipsThroughoutAndKeepsAngularMomentum(String kernels) {
        Cli cli = new Cli(folder).scenario(GRAIN + " time.steps=3000 kernels=" + kernels);
        cli.write("start.csv", "x,y,z,vx,wz,mass\n5,5,5,1,20,1\n6,5,5,0,0,1\n");
        Cli.Result after = cli.run("out", "granular.restitution=1", "time.step=2e-6");
        // The normal impulse is 1, so friction's is 0.2.
        assertThat(after.last("vy")).containsExactly(new double[] {-0.2, 0.2}, within(2e-3));
        assertThat(after.last("wz")).containsExactly(new double[] {19, -1}, within(1e-2));
        double angular = IntStream.range(0, 2)
                .mapToDouble(k -> after.last("x")[k] * after.last("vy")[k]
                        - after.last("y")[k] * after.last("vx")[k]
                        + 0.1 * after.last("wz")[k])
                .sum();
        // The arms are the radii, which exceed the distance by the overlap.
        assertThat(angular).isCloseTo(-5 + 0.1 * 20, within(2e-4));
    }

    @Test
    void aSqueezedLatticeOfGrainsHasThePressureOfItsSprings() {
        Cli.Result lattice = new Cli(folder)
                .scenario(
                        "model=granular granular.kn=1e4 particles.generator=cubic particles.cells=4,4,4 particles.spacing=0.99 time.step=1e-4 time.steps=0")
                .run("out");
        assertThat(lattice.stats("pressure")[0]).isCloseTo(1e4 * 0.01 / (0.99 * 0.99), withinPercentage(1e-8));
        assertThat(lattice.stats("potential")[0]).isCloseTo(3 * 64 * 0.5 * 1e4 * 1e-4, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"first/checkpoints/step-000000000100.ckpt", "first/final.csv"})
    void aRunThatContinuesAnotherDrawsNewNoise(String start) {
        String gas =
                "model=lj lj.epsilon=0 thermostat.temperature=1 thermostat.time=1 time.step=0.005 time.steps=100 box.max=30,30,30";
        Cli cli = new Cli(folder);
        cli.scenario(gas + " particles.generator=fcc particles.cells=9,9,9")
                .run("first")
                .succeeded();
        Cli.Result second = cli.scenario(gas + " particles.file=" + start).run("second");
        assertThat(second.stats("temperature")[1]).isCloseTo(1 - Math.exp(-2), within(0.04));
        cli.runOn(2, cli.file(), "parts", "time.steps=40");
        cli.run("parts").isSameAs(second);
    }

    @Test
    void theMomentumThatAThermostatLeavesIsNamedAndCanBeRemoved() {
        Cli cli = new Cli(folder);
        cli.scenario(Cli.LIQUID).run("first", "thermostat.temperature=2").succeeded();
        cli.scenario("model=lj time.step=0.005 time.steps=0 particles.file=first/checkpoints/step-000000000040.ckpt");
        Cli.Result kept = cli.run("kept");
        assertThat(kept.log()).contains("particles.zero-momentum");
        assertThat(Math.abs(kept.stats("px")[0])).isGreaterThan(0.1);
        assertThat(cli.run("removed", "particles.zero-momentum=true").stats("px")[0])
                .isCloseTo(0, within(1e-12));
    }
}
