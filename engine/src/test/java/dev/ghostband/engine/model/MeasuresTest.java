package dev.ghostband.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ghostband.engine.cli.Cli;
import dev.ghostband.physics.step.Virials;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Boundary;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Vector3;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasuresTest {
    private static final String MIXTURE =
            Cli.LIQUID + " particles.types=A:0.7,B:0.3 select.a.types=A select.b.except=a ";

    private Cli cli = new Cli(Path.of(""));

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private static List<Vector3> vectors(Cli.Result run, String prefix) {
        double[][] columns =
                Axis.NAMES.stream().map(axis -> run.last(prefix + axis)).toArray(double[][]::new);
        return IntStream.range(0, columns[0].length)
                .mapToObj(row -> Vector3.of(axis -> columns[axis][row]))
                .toList();
    }

    private static Box box(Cli.Result run) {
        return new Box(Axis.NAMES.stream()
                .map(axis -> Axis.of(0, run.end("size_" + axis), Boundary.PERIODIC))
                .toList());
    }

    @Test
    void measuresGiveTheSameFilesOnAnyLayoutAndChangeNoParticle() {
        cli.scenario(MIXTURE + "output.frames.every=10 output.frames.on=b output.frames.fields=vx");
        Cli.Result whole = cli.anyhow(
                List.of(13L, 27L),
                ("measure.g.kind=rdf measure.g.range=3.4 measure.g.every=4 measure.g.mean-of=5 measure.g.on=a measure.g.with=b measure.walk.kind=msd measure.walk.every=5 "
                                + "measure.cells.kind=profile measure.cells.bins=2,3,2 measure.cells.vtk=true measure.cells.every=2 measure.cells.mean-of=10")
                        .split(" ", -1));
        assertThat(whole.files())
                .containsKeys("g.csv", "walk.csv", "cells.csv", "cells.pvd", "cells/step-000000000020.vti");
        assertThat(whole.text("frames.xyz").lines().limit(2)).first().isEqualTo("120");
        assertThat(whole.text("frames.xyz")).contains("Properties=type:S:1:pos:R:3:velo:R:3:id:I:1 ");
        assertThat(whole.digest())
                .isEqualTo(cli.scenario(Cli.LIQUID + " particles.types=A:0.7,B:0.3")
                        .run("plain")
                        .digest());
        assertThat(cli.run("whole", "--fresh").files()).containsOnlyKeys("stats.csv", "final.csv");
    }

    @ParameterizedTest
    @CsvSource({"all, all, 1x1", "a, b, 3x3", "a, all, 2x1"})
    void theRadialDistributionCountsEveryPairOnce(String on, String with, String grid) {
        Cli.Result run = cli.scenario(
                        MIXTURE
                                + "output.stats.extra=box measure.g.kind=rdf measure.g.range=3.4 measure.g.bins=17 measure.g.every=40")
                .run("out", "measure.g.on=" + on, "measure.g.with=" + with, "regions=" + grid);
        List<String> types = run.text("final.csv")
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1)[1])
                .toList();
        List<Vector3> places = vectors(run, "");
        Box box = box(run);
        double[] counts = new double[17];
        double pairs = 0;
        for (int i = 0; i < places.size(); i++) {
            for (int j = 0; j < places.size(); j++) {
                if (i != j
                        && (on.equals("all") || on.equalsIgnoreCase(types.get(i)))
                        && (with.equals("all") || with.equalsIgnoreCase(types.get(j)))) {
                    int bin =
                            (int) (box.separation(places.get(i), places.get(j)).length() / 0.2);
                    counts[Math.min(bin, 16)] += bin < 17 ? 1 : 0;
                    pairs++;
                }
            }
        }
        for (int bin = 0; bin < 17; bin++) {
            counts[bin] *= box.volume() / pairs / (4 * Math.PI / 3 * 0.008 * (Math.pow(bin + 1, 3) - Math.pow(bin, 3)));
        }
        assertThat(run.at(40, "g.csv", "g")).containsExactly(counts, within(1e-9));
    }

    @Test
    void aMeanIsTheMeanOfItsSamples() {
        Cli.Result run = cli.scenario(
                        Cli.LIQUID
                                + " measure.one.kind=msd measure.one.every=5 measure.four.kind=msd measure.four.every=5 measure.four.mean-of=4")
                .run("out");
        assertThat(run.column("four.csv", "step")).containsExactly(20, 40);
        assertThat(run.column("four.csv", "msd")[1])
                .isCloseTo(
                        Arrays.stream(run.column("one.csv", "msd"), 5, 9)
                                .average()
                                .orElseThrow(),
                        within(1e-15));
    }

    @Test
    void freeFlightSpreadsAsItsTemperatureSaysWhateverItsDrift() {
        cli.scenario(
                        "model=none particles.generator=cubic particles.cells=5,5,5 particles.spacing=1 particles.temperature=2 particles.velocity=9,0,0 time.step=0.1 time.steps=50")
                .run("out")
                .succeeded();
        Cli.Result later = cli.run("out", "time.steps=150", "measure.walk.kind=msd", "measure.walk.every=50");
        assertThat(later.column("walk.csv", "msd"))
                .containsExactly(new double[] {25 * 6 * 124 / 125.0, 100 * 6 * 124 / 125.0}, within(1e-9));
        cli.run("out", "time.steps=200", "measure.walk.kind=msd", "measure.walk.every=10")
                .failed(2, "measure.walk.every");
    }

    @Test
    void theStressIsTheSumOverPairsAndVelocities() {
        Cli.Result run =
                cli.scenario(Cli.LIQUID + " output.stats.extra=stress,box").run("out", "regions=2x1");
        List<Vector3> places = vectors(run, "");
        Box box = box(run);
        double[] stress = new double[6];
        for (Vector3 velocity : vectors(run, "v")) {
            Arrays.setAll(stress, k -> stress[k] + Virials.component(k, velocity, velocity));
        }
        for (int i = 0; i < places.size(); i++) {
            for (int j = 0; j < i; j++) {
                Vector3 d = box.separation(places.get(i), places.get(j));
                double scale = d.length() < 2.5 ? 48 * Math.pow(d.length(), -14) - 24 * Math.pow(d.length(), -8) : 0;
                Arrays.setAll(stress, k -> stress[k] + scale * Virials.component(k, d, d));
            }
        }
        assertThat(Virials.COMPONENTS.stream()
                        .mapToDouble(name -> run.end("p" + name) * box.volume())
                        .toArray())
                .containsExactly(stress, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model=lj",
                "model=granular granular.kn=500 particles.radius=0.55,0.62",
                "model=sph sph.spacing=1.1 sph.sound-speed=30 particles.temperature=100"
            })
    void aProfileAddsUpToTheStatistics(String physics) {
        Cli.Result run = cli.scenario(
                        "particles.generator=cubic particles.cells=8,8,8 particles.spacing=1.1 particles.temperature=1 time.step=0.004 time.steps=40 output.stats.every=40 output.stats.extra=stress,box "
                                + "measure.one.kind=profile measure.one.bins=1,1,1 measure.one.every=40 measure.many.kind=profile measure.many.bins=2,3,4 measure.many.every=40")
                .anyhow(List.of(7L), physics.split(" ", -1));
        for (String column : List.of("pxx", "pyz", "temperature")) {
            assertThat(run.at(40, "one.csv", column)[0]).as(column).isCloseTo(run.end(column), withinPercentage(1e-6));
        }
        double[] density = run.at(40, "many.csv", "density");
        assertThat(Arrays.stream(density).average().orElseThrow() * run.end("volume"))
                .isCloseTo(Arrays.stream(run.last("mass")).sum(), withinPercentage(1e-10));
        assertThat(Arrays.stream(run.at(40, "many.csv", "count")).sum()).isEqualTo(512);
    }

    @Test
    void drivesMoveAndPushTheirSelections() {
        Cli.Result run = cli.scenario(
                        "model=lj particles.generator=cubic particles.cells=6,6,6 particles.spacing=1.1 time.step=0.005 output.stats.every=10 stages=a stage.a.steps=40 "
                                + "select.lid.ids=1-10,12 drive.lid.velocity=0,0,0->1,0,0 select.rest.except=lid drive.rest.force=0,2,0 thermostat.temperature=1 thermostat.on=rest thermostat.axes=z")
                .anyhow(List.of(11L, 22L));
        Cli.Result start = cli.run("start", "time.steps=0");
        for (int row : new int[] {0, 9, 11}) {
            assertThat(run.last("x")[row] - start.last("x")[row]).isCloseTo(0.1, within(1e-12));
            assertThat(new double[] {run.last("vx")[row], run.last("vy")[row], run.last("vz")[row]})
                    .containsExactly(1, 0, 0);
        }
        assertThat(run.last("vz")[10]).isNotZero();
        assertThat(Arrays.stream(start.last("fy")).sum()).isCloseTo(2 * 205, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        measure.m.kind=rdf measure.m.range=3.5                         | is over half the box
        measure.m.kind=rdf measure.m.range=3 measure.m.bins=2000000    | the limit
        measure.m.kind=profile measure.m.bins=200,200,200              | the limit
        measure.m.kind=profile measure.m.bins=4                        | a count for each of the 3 axes
        measure.m.kind=msd measure.M.kind=msd                          | clashes
        measure.m/n.kind=msd                                           | ASCII letters
        drive.all.velocity=0 drive.a.velocity=1,0,0                    | also have
        """)
    void badMeasuresAndDrivesAreRefused(String settings, String words) {
        cli.scenario(MIXTURE).run("out", settings.split(" ", -1)).failed(2, words);
    }

    private Cli.Result example(String name, String... overrides) {
        return cli.run(Path.of("../examples", name + ".properties"), "out", overrides);
    }

    @Test
    void theChannelFlowsInAParabola() {
        // The first two bins hold the wall, and the liquid at its faces.
        double[] speed = Arrays.copyOfRange(
                example("poiseuille", "particles.cells=4,4,12", "drive.fluid.force=0.08,0,0")
                        .column("flow.csv", "vx"),
                2,
                12);
        double[] squares = IntStream.range(0, 10)
                .mapToDouble(bin -> (bin - 4.5) * (bin - 4.5) - 8.25)
                .toArray();
        double curvature = IntStream.range(0, 10)
                        .mapToDouble(bin -> speed[bin] * squares[bin])
                        .sum()
                / Arrays.stream(squares).map(square -> square * square).sum();
        double mean = Arrays.stream(speed).average().orElseThrow();
        assertThat(speed)
                .containsExactly(
                        Arrays.stream(squares)
                                .map(square -> mean + curvature * square)
                                .toArray(),
                        within(0.05));
        double viscosity = -0.8 * 0.08 * 1.71 * 1.71 / (2 * curvature);
        assertThat(viscosity).isBetween(1.6, 2.6);
    }

    @Test
    void theQuenchSharpensThePeakWithoutCrystallising() {
        Cli.Result run = example("quench", "particles.cells=6,6,6");
        double liquid = Arrays.stream(run.at(3000, "g.csv", "g")).max().orElseThrow();
        double[] glass = run.at(10_000, "g.csv", "g");
        assertThat(Arrays.stream(glass).max().orElseThrow()).isGreaterThan(1.8 * liquid);
        assertThat(Arrays.copyOfRange(glass, 85, 100))
                .containsExactly(DoubleStream.generate(() -> 1).limit(15).toArray(), within(0.3));
    }

    /** Molecular dynamics of this state point gives about 0.03. */
    @Test
    void argonDiffusesAtItsKnownRate() {
        Cli.Result run = example("diffusion");
        assertThat((run.at(11_000, "walk.csv", "msd")[0] - run.at(4000, "walk.csv", "msd")[0]) / (6 * 35))
                .isCloseTo(0.03, withinPercentage(15));
    }

    /** Atoms that have crossed the box many times come to rest, and the box is stretched. */
    @Test
    void theMsdLeavesOutTheStrainOfTheBox() {
        Cli.Result run = cli.scenario(
                        "model=lj lj.epsilon=0 particles.generator=cubic particles.cells=4,4,4 particles.spacing=2 particles.temperature=900 time.step=0.01 "
                                + "stages=fly,halt,pull stage.fly.steps=100 stage.halt.steps=2 stage.halt.drive.all.velocity=0 stage.pull.steps=20 stage.pull.box.strain-rate=0.5,0,0 stage.pull.measure.m.kind=msd stage.pull.measure.m.every=10")
                .anyhow(List.of(50L, 113L));
        assertThat(Arrays.stream(run.last("ix")).max().orElseThrow()).isGreaterThan(3);
        assertThat(Arrays.stream(run.column("m.csv", "msd"))).isNotEmpty().allMatch(msd -> msd < 1e-20);
    }

    /** The box ends 2 long, with a lattice of spacing 1, so most neighbours within the range are images. */
    @Test
    void theRadialDistributionCountsImagesOnceTheBoxHasShrunk() {
        Cli.Result run = cli.scenario(
                        "model=lj lj.epsilon=0 lj.sigma=0.1 lj.cutoff=0.25 particles.generator=cubic particles.cells=2,2,2 particles.spacing=4 time.step=5e-4 time.steps=200 box.strain-rate=-7.5,-7.5,-7.5 "
                                + "measure.g.kind=rdf measure.g.range=3.3 measure.g.bins=1 measure.g.every=200")
                .anyhow(List.of(40L));
        long sites = IntStream.range(0, 729)
                .filter(k -> Math.pow(k % 9 - 4, 2) + Math.pow(k / 9 % 9 - 4, 2) + Math.pow(k / 81 - 4, 2) < 3.3 * 3.3)
                .count();
        assertThat(run.at(200, "g.csv", "g")[0] * 7 / 8 * 4 / 3 * Math.PI * Math.pow(3.3, 3))
                .isCloseTo((double) (sites - 1), within(1e-9));
    }
}
