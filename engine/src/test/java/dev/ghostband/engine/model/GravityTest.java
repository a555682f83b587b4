package dev.ghostband.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ghostband.engine.cli.Cli;
import dev.ghostband.regions.space.Vector3;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GravityTest {
    private static final String FROM_FILE = "model=nbody particles.file=in.csv time.step=0.001 time.steps=0";
    private static final String PLUMMER = """
        model=nbody nbody.softening=0.05 particles.generator=plummer particles.count=2000 particles.mass=5e-4
        particles.scale=0.589 time.step=0.025 time.steps=0 output.stats.every=100 regions=2x1
        """;

    @TempDir
    Path folder;

    private Cli bodies(String table) {
        Cli cli = new Cli(folder).scenario(FROM_FILE);
        cli.write("in.csv", table);
        return cli;
    }

    @Test
    void aBinaryAcrossABorderKeepsItsDistanceAndPeriod() {
        Cli.Result orbit = bodies("x,y,vy\n0.5,0,0.70710678\n-0.5,0,-0.70710678\n")
                .run("out", "regions=2x1", "time.step=0.00222144", "time.steps=2000");

        assertThat(orbit.last("x")).containsExactly(new double[] {0.5, -0.5}, within(1e-6));
        assertThat(orbit.last("y")).containsExactly(new double[] {0, 0}, within(2e-5));
        assertThat(DoubleStream.of(orbit.stats("potential")))
                .allSatisfy(energy -> assertThat(energy).isCloseTo(-1, within(1e-5)));
        assertThat(DoubleStream.of(orbit.stats("lz")))
                .allSatisfy(moment -> assertThat(moment).isCloseTo(0.70710678, within(1e-12)));
    }

    @Test
    void coincidentBodiesNeedSoftening() {
        Cli cli = bodies("x,y\n0,0\n0,0\n1,0\n");

        assertThat(cli.run("soft", "nbody.softening=0.01").last("fx"))
                .containsExactly(new double[] {0.99985001875, 0.99985001875, -1.9997000375}, within(1e-10));
        cli.run("hard").failed(1, "particles 1 and 2 are at one point", "nbody.softening");
    }

    @Test
    void aThousandBodiesAtOnePointPullAsOne() {
        double[] force = bodies("x,y\n" + "0,0\n".repeat(1000) + "1,0\n")
                .run("out", "nbody.softening=0.01")
                .last("fx");

        assertThat(force[1000]).isCloseTo(-999.85001875, within(1e-6));
    }

    @Test
    void dustKeepsItsPrecisionBesideAStarInSi() {
        double[] force = bodies("x,y,mass\n0,0,2e30\n1.5e11,0,1e-15\n")
                .run("out", "nbody.g=6.6743e-11")
                .last("fx");

        double newton = 6.6743e-11 * 2e30 * 1e-15 / (1.5e11 * 1.5e11);
        assertThat(force).containsExactly(new double[] {newton, -newton}, within(1e-14 * newton));
    }

    @Test
    void aPeriodicBoxIsRefusedWithTheReason() {
        bodies("x,y\n0,0\n1,1\n")
                .run("out", "box.boundary=periodic", "box.max=2,2,2")
                .failed(2, "box.boundary", "images");
    }

    @Test
    void wallsKeepBodiesIn() {
        Cli.Result boxed = bodies("x,y,z,vx\n1,1,1,9\n1,0.5,1,-7\n")
                .run("out", "box.boundary=wall", "box.max=2,2,2", "nbody.softening=0.2", "time.steps=1000");

        assertThat(DoubleStream.of(boxed.last("x")))
                .allSatisfy(x -> assertThat(x).isBetween(0.0, 2.0));
    }

    @Test
    void theErrorFallsWithTheta() {
        Cli cli = new Cli(folder).scenario(PLUMMER);
        Cli.Result exact = cli.run("exact", "nbody.theta=0");
        double[] errors = DoubleStream.of(0.3, 0.5, 0.8)
                .map(theta -> error(cli.run("at" + theta, "nbody.theta=" + theta), exact))
                .toArray();

        assertThat(errors).isSorted().doesNotHaveDuplicates();
        assertThat(errors[1]).isLessThan(0.001);
    }

    private static double error(Cli.Result tree, Cli.Result exact) {
        List<Vector3> found = forces(tree);
        List<Vector3> wanted = forces(exact);
        return Math.sqrt(IntStream.range(0, found.size())
                .mapToDouble(row -> Math.pow(
                        found.get(row).plus(-1, wanted.get(row)).length()
                                / wanted.get(row).length(),
                        2))
                .average()
                .orElseThrow());
    }

    private static List<Vector3> forces(Cli.Result result) {
        double[][] parts = {result.last("fx"), result.last("fy"), result.last("fz")};
        return IntStream.range(0, parts[0].length)
                .mapToObj(row -> Vector3.of(axis -> parts[axis][row]))
                .toList();
    }

    @Test
    void aPlummerSphereKeepsItsVirialRatioAndEnergyForTenCrossings() {
        Cli.Result cluster = new Cli(folder).scenario(PLUMMER).run("out", "time.steps=1200");

        double[] kinetic = cluster.stats("kinetic");
        double[] potential = cluster.stats("potential");
        assertThat(kinetic[0] + potential[0]).isCloseTo(-0.25, withinPercentage(8));
        for (int row = 0; row < kinetic.length; row++) {
            assertThat(-2 * kinetic[row] / potential[row]).isCloseTo(1, within(0.08));
            assertThat(kinetic[row] + potential[row]).isCloseTo(kinetic[0] + potential[0], withinPercentage(0.1));
        }
    }

    @Test
    void aLightDiscOrbitsItsStarAtKeplersSpeed() {
        Cli.Result disc = new Cli(folder).scenario("""
            model=nbody dimensions=2 particles.generator=disc particles.count=200 particles.mass=1e-12 particles.central-mass=4
            time.step=0.001 time.steps=0
            """).run("out");

        double[][] state = {disc.last("x"), disc.last("y"), disc.last("vx"), disc.last("vy")};
        for (int row = 1; row < 200; row++) {
            double moment = state[0][row] * state[3][row] - state[1][row] * state[2][row];
            double radius = Math.hypot(state[0][row], state[1][row]);
            // The generator eases the pull within the disc's thickness, 0.02.
            assertThat(moment).isCloseTo(Math.sqrt(4 * radius), within(1e-6 + 1e-3 / Math.pow(radius, 1.5)));
        }
    }

    @Test
    void aFastBodyBouncesInsideAStepAndDoesNotTunnel() {
        Cli.Result hit = bodies("x,y,vx,radius\n0,0,1000,0.01\n0.52,0,0,0.01\n")
                .run("out", "nbody.collisions=true", "nbody.restitution=0.5", "nbody.g=1e-12", "time.steps=1");

        assertThat(hit.last("vx")).containsExactly(new double[] {250, 750}, within(1e-6));
        assertThat(hit.last("x")).containsExactly(new double[] {0.625, 0.895}, within(1e-9));
    }

    @Test
    void rubbleNeverSinksIntoItselfAndResumesOnAnotherGrid() {
        Cli cli = new Cli(folder).scenario("""
            model=nbody nbody.collisions=true nbody.restitution=0.5 particles.generator=random particles.count=60 particles.mass=0.02
            particles.radius=0.08 particles.ball.center=0,0,0 particles.ball.radius=1 time.step=0.01 time.steps=200 output.stats.every=20
            """);
        Cli.Result whole = cli.run("whole", "regions=1x1");
        cli.run("parts", "regions=2x2", "time.steps=130").succeeded();
        cli.run("parts", "regions=3x1").isSameAs(whole);

        double[][] place = {whole.last("x"), whole.last("y"), whole.last("z")};
        for (int a = 0; a < 60; a++) {
            for (int b = 0; b < a; b++) {
                assertThat(new Vector3(place[0][a] - place[0][b], place[1][a] - place[1][b], place[2][a] - place[2][b])
                                .length())
                        .isGreaterThan(0.16 - 1e-9);
            }
        }
        assertThat(whole.stats("collisions")[10]).isGreaterThan(500);
    }

    @Test
    void aLoneBodyMayOutrunTheBoxThatWasChosenForIt() {
        Cli cli = new Cli(folder).scenario("model=nbody particles.file=start.csv time.step=1 time.steps=3");
        cli.write("start.csv", "x,y,z,vx\n0,0,0,1e6\n");
        assertThat(cli.run("out").last("x")).containsExactly(3e6);
    }

    @Test
    void bodiesTooSmallToCollideStillRun() {
        Cli.Result specks = new Cli(folder)
                .run(
                        Path.of("../examples/collapse.properties"),
                        "out",
                        "particles.count=100",
                        "particles.radius=1e-300",
                        "time.steps=3");
        assertThat(specks.succeeded().log()).contains("particles.radius: spheres of radius");
    }

    @Test
    void siUnitsHaveNewtonsConstantAndFewBodiesAreSummedDirectly(@TempDir Path output) {
        Cli few = new Cli(output)
                .startingFrom("x,y,z,mass 0,0,0,1000 10,0,0,1000", "model=nbody units=si time.step=1 time.steps=0");
        assertThat(few.run("pair").last("fx")[0]).isCloseTo(6.6743e-7, withinPercentage(1e-10));
        few.scenario("model=nbody particles.generator=plummer particles.count=300 time.step=0.01 time.steps=2");
        few.run("default").isSameAs(few.run("direct", "nbody.theta=0"));
    }
}
