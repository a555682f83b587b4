package dev.ghostband.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialsTest {
    private static final String SILO = """
            model=granular granular.kn=2e4 granular.restitution=0.5 granular.rolling-friction=0.1 dimensions=2 box.max=12,30
            box.boundary=periodic,wall gravity=0,-10 time.step=0.001 output.stats.every=100
            source.top.min=0,8 source.top.max=12,11 source.top.rate=60 source.top.every=25 source.top.radius=0.3,0.5
            source.top.types=1:0.5,2:0.5 sink.hole.max=4,1
            """;

    @TempDir
    Path folder;

    @Test
    void theBooksBalanceAndTheBitsAreTheSameOnAnyGridAndAcrossAResume() {
        Cli cli = new Cli(folder).scenario(SILO);
        Cli.Result whole = cli.run("whole", "time.steps=3000", "regions=1x1", "search=all-pairs");
        cli.run("parts", "time.steps=1777", "regions=3x2").succeeded();
        cli.run("parts", "time.steps=3000", "regions=2x3", "kernels=scalar").isSameAs(whole);
        double[] added = whole.stats("added");
        double[] removed = whole.stats("removed_hole");
        double[] backlog = whole.stats("backlog_top");
        for (int row = 0; row < added.length; row++) {
            assertThat(added[row] + backlog[row]).isEqualTo(6 * row);
        }
        assertThat(whole.stats("particles"))
                .containsExactly(IntStream.range(0, added.length)
                        .mapToDouble(row -> added[row] - removed[row])
                        .toArray());
        assertThat(removed[30]).isGreaterThan(10);
        assertThat(whole.last("id")).doesNotHaveDuplicates().endsWith(added[30]);
    }

    @Test
    void aBlockedSourceOverlapsNothingSaysSoAndCatchesUp() {
        Cli cli = new Cli(folder)
                .scenario(
                        "model=none dimensions=2 box.max=4,100 time.step=0.1 output.stats.every=1 particles.file=start.csv "
                                + "source.s.max=4,3 source.s.rate=100 source.s.count=20 source.s.every=1 source.s.velocity=0,2");
        cli.write("start.csv", "id,x,y,vy,radius\n70,0.1,99.9,2,1.5\n");
        Cli.Result result = cli.run("out", "time.steps=100", "regions=2x2");
        assertThat(result.succeeded().log())
                .containsSubsequence("WARN  source-blocked source=s", "source-caught-up source=s");
        assertThat(result.last("id")).hasSize(21).startsWith(70, 71).endsWith(90);
        double[] x = result.last("x");
        double[] y = result.last("y");
        double[] radius = result.last("radius");
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < i; j++) {
                assertThat(Math.hypot(Math.IEEEremainder(x[i] - x[j], 4), Math.IEEEremainder(y[i] - y[j], 100)))
                        .isGreaterThan(radius[i] + radius[j] - 1e-9);
            }
        }
    }

    @Test
    void aCheckpointStartsANewStageWithItsContactHistory() {
        Cli cli = new Cli(folder)
                .scenario(
                        "model=granular granular.kn=2e4 granular.restitution=0.2 granular.rolling-friction=0.5 dimensions=2 gravity=3,-10 time.step=0.001 particles.file=start.csv");
        cli.write("start.csv", "x,y\n5,0.5");
        Cli.Result settled = cli.run("settled", "box.max=10,10", "box.boundary=wall", "time.steps=3000")
                .succeeded();
        String checkpoint = "particles.file=" + settled.output().resolve("checkpoints/step-000000003000.ckpt");
        // At step 0 nothing slides, so only a remembered spring can bear the sideways pull.
        Cli.Result next = cli.run("next", checkpoint, "time.steps=0", "gravity=0,-10");
        assertThat(next.stats("fx_ymin")[0]).isCloseTo(3, within(1e-6));
        assertThat(next.stats("step")).containsExactly(0);
    }

    @Test
    void aStageDoesNotMakeTheSameGroupsAgain() {
        Cli cli = new Cli(folder).scenario(Cli.LIQUID);
        Cli.Result first = cli.run("first").succeeded();
        Cli.Result next = cli.run(
                "next",
                "time.steps=0",
                "particles.file=" + first.output().resolve("checkpoints/step-000000000040.ckpt"));
        assertThat(next.last("vx")).containsExactly(first.last("vx"));
    }

    @Test
    void aRunResumesAfterASinkAcrossAPeriodicFaceHasLeftOnlyABoulder() {
        Cli cli = new Cli(folder)
                .scenario(
                        "model=granular granular.kn=100 dimensions=2 box.max=30,30 time.step=0.001 particles.file=start.csv sink.s.ball.center=0,1 sink.s.ball.radius=2");
        cli.write("start.csv", "x,y,radius\n15,15,10\n1,1,0.5\n29,1,0.5\n0,29.9,0.5");
        cli.run("out", "time.steps=5").succeeded();
        assertThat(cli.run("out", "time.steps=9").last("radius")).containsExactly(10);
    }

    @Test
    void aSourceOfBouldersLeavesTheReachToTheSand() {
        Cli cli = new Cli(folder).scenario(SILO + " source.big.rate=1 source.big.count=2 source.big.radius=2.5");
        assertThat(cli.execute("check", cli.file().toString()).succeeded().out())
                .contains("for a reach of 1\n");
    }

    @Test
    void aMirrorsLoadIsTheMomentumThatItTurns() {
        Cli cli = new Cli(folder)
                .scenario(
                        "model=none dimensions=2 box.max=10,10 box.boundary=wall time.step=0.5 time.steps=2 output.stats.every=1 particles.file=start.csv");
        cli.write("start.csv", "x,y,vx,mass\n9.5,5,2,3");
        assertThat(cli.run("out").stats("fx_xmax")).containsExactly(0, 24, 0);
    }

    @Test
    void theThermostatHoldsItsTemperatureWhateverTheMass() {
        Cli cli = new Cli(folder)
                .scenario(
                        Cli.LIQUID
                                + " thermostat.temperature=1.5 thermostat.time=0.1 particles.radius=0.4,0.6 particles.mass-density=3");
        double[] kinetic = cli.run("out", "time.steps=8000", "time.step=0.003", "regions=1x1")
                .stats("kinetic");
        assertThat(Arrays.stream(kinetic).skip(100).average().orElseThrow() / (1.5 * 400))
                .isCloseTo(1.5, withinPercentage(1));
    }

    @Test
    void engineersConstantsGiveHertzsForce() {
        Cli cli = new Cli(folder)
                .scenario(
                        "model=granular granular.young=1e6 granular.poisson=0.25 box.max=9,9,9 time.step=1e-5 time.steps=0 particles.file=start.csv");
        cli.write("start.csv", "x,y,z\n1,1,1\n1.99,1,1");
        double modulus = 1e6 / (2 * (1 - 0.25 * 0.25));
        assertThat(cli.run("out").last("fx")[1])
                .isCloseTo(4.0 / 3 * modulus * Math.sqrt(0.25) * Math.pow(0.01, 1.5), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            source.top.radius=-1        | source.top.radius: expected a number from 0
            source.top.radius=0,1       | source.top.radius: a sphere needs a radius
            granular.kn=-5              | granular.kn: expected a number above 0
            granular.restitution=-0.1   | granular.restitution: expected a number from 0
            granular.restitution=1.1    | granular.restitution: expected
            granular.gamma-n=5          | granular.gamma-n: granular.restitution already sets this
            granular.young=1e6          | granular.kn: granular.young already sets this
            source.top.max=12,31        | source.top.max: reaches outside the box
            source.top.radius=1.6       | source.top.max: the source is too small
            sink.other.every=2          | sink.other.max: a sink needs a block, a ball or a cylinder
            """)
    void aBadConstantIsRefusedByKey(String override, String message) {
        new Cli(folder).scenario(SILO).run("out", "time.steps=0", override).failed(2, message);
    }

    @Test
    void aStepTooLongForTheStiffnessGetsASuggestion() {
        assertThat(new Cli(folder)
                        .scenario(SILO)
                        .run("out", "time.steps=0", "time.step=0.01")
                        .succeeded()
                        .log())
                .contains("long-step", "try time.step = 0.00078");
    }
}
