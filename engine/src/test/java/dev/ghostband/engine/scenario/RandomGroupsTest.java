package dev.ghostband.engine.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomGroupsTest {
    private static final String BOX = "model=none box.max=20,20,20 time.step=1 time.steps=0";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"periodic, 20", "wall, 20", "periodic, 17.3"})
    void placesAreUniformAndShowNoGrid(String boundary, double side) {
        Cli.Result gas = new Cli(folder)
                .scenario(BOX + " particles.generator=random particles.count=2500")
                .run("out", "box.boundary=" + boundary, "box.max=" + side + "," + side + "," + side);
        double[] x = gas.last("x");
        assertThat(DoubleStream.of(x)
                        .map(value -> Math.rint(value * 1e6))
                        .distinct()
                        .count())
                .isGreaterThan(2490);
        // Any lattice along x would put a peak of about the count into the structure factor. Walls make their own
        // layers.
        for (int waves = 3; waves < 60 && boundary.equals("periodic"); waves++) {
            double k = 2 * Math.PI * waves / side;
            double amplitude = Math.hypot(
                    DoubleStream.of(x).map(at -> Math.cos(k * at)).sum(),
                    DoubleStream.of(x).map(at -> Math.sin(k * at)).sum());
            assertThat(amplitude * amplitude / x.length).isLessThan(15);
        }
        assertThat(DoubleStream.of(x).average().orElseThrow()).isCloseTo(side / 2, within(0.4));
    }

    /** Hard spheres refuse any overlap at the start, so a run that starts has none. */
    @ParameterizedTest
    @CsvSource({"periodic, 0.31", "wall, 0.31", "periodic, 0.5"})
    void mixedRadiiFillTheBoxWhicheverGroupSortsFirstAndOnAnyLayout(String boundary, double fill) {
        long fine = Math.round((fill * 8000 - 40 * 4 * Math.PI / 3 * 8) / (4 * Math.PI / 3 * 0.068));
        Cli cli = new Cli(folder)
                .scenario(BOX.replace("none", "hard") + " box.boundary=" + boundary
                        + " group.a.generator=random group.a.radius=0.3,0.5 group.a.temperature=1 group.a.count=" + fine
                        + " group.b.generator=random group.b.radius=2 group.b.count=40");
        Cli.Result packed = cli.run("out");
        assertThat(packed.log()).doesNotContain("not-random");
        assertThat(DoubleStream.of(packed.last("radius"))
                                .map(r -> 4 * Math.PI / 3 * r * r * r)
                                .sum()
                        / 8000)
                .isCloseTo(fill, within(0.01));
        cli.runOn(2, cli.file(), "ranks").isSameAs(packed);
    }

    @Test
    void aFillThatOnlyAGridReachesStillRunsAndSaysSo() {
        Cli.Result full = new Cli(folder)
                .scenario(BOX + " particles.generator=random dimensions=2 particles.count=16 box.boundary=wall")
                .run("out", "box.max=4,4");
        assertThat(full.last("x")).hasSize(16);
        assertThat(full.log()).contains("not-random");
    }

    @Test
    void aLatticeOfHardSpheresKeepsClearOfWalls() {
        Cli.Result crystal = new Cli(folder)
                .run(
                        Path.of("../examples/spheres.properties"),
                        "out",
                        "particles.cells=4,4,4",
                        "particles.density=0.8",
                        "box.boundary=wall",
                        "time.steps=2");
        assertThat(crystal.last("x")).hasSize(256);
        assertThat(crystal.log()).contains("lattice-at-wall");
    }
}
