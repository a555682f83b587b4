package dev.ghostband.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PotentialsTest {
    private static final String LIQUID =
            "particles.generator=fcc particles.cells=5,5,5 particles.density=0.8 particles.temperature=2 time.step=0.004 time.steps=40 output.stats.every=10 output.stats.extra=stress ";
    private static final String PAIR = "box.min=-9,-9,-9 box.max=9,9,9 box.boundary=open time.step=1e-3 time.steps=0 ";
    private static final String DATA =
            "title//2 atoms/2 atom types/-9 9 xlo xhi/-9 9 ylo yhi/-9 9 zlo zhi//COEFFS//Atoms # atomic//1 1 0 0 0/2 2 2 0 0/";

    private Cli cli = new Cli(Path.of(""));

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private static double lennardJones(double epsilon, double sigma, double distance) {
        return 4 * epsilon * (Math.pow(sigma / distance, 12) - Math.pow(sigma / distance, 6));
    }

    @Test
    void formulasAndATableGiveTheBuiltInMixtureAnyhow() {
        cli.write(
                "lj.table",
                "# comment\nOTHER\nN 4\n1 1 0 0\n2 2 0 0\n3 3 0 0\n4 4 0 0\n\nLJ\nN 3000 RSQ 0.5 2.5\n\n"
                        + IntStream.range(0, 3000)
                                .mapToObj(row -> {
                                    double r = Math.sqrt(0.25 + 6.0 * row / 2999);
                                    return row + 1 + " 0 " + lennardJones(0.5, 0.9, r) + " "
                                            + 12 * (2 * Math.pow(0.9 / r, 12) - Math.pow(0.9 / r, 6)) / r + "\n";
                                })
                                .collect(Collectors.joining()));
        String mixture = LIQUID + "particles.types=A:1,B:1 ";
        Cli.Result exact = cli.scenario(
                        mixture + "model=lj lj.shift=true lj.pair.A.B=1.5,0.8,2 lj.pair.B.B=0.5,0.9,2.5")
                .run("exact");
        Cli.Result splined = cli.scenario(
                        mixture
                                + "model=pair pair.shift=true pair.cutoff=2.5 pair.energy=4*(r^-12-r^-6) pair.B.A.energy=6*((0.8/r)^12-(0.8/r)^6) pair.A.B.cutoff=2 pair.B.B.table=lj.table pair.B.B.keyword=LJ")
                .anyhow(List.of(13L, 27L));
        assertThat(splined.log()).doesNotContain("WARN");
        assertThat(splined.last("fx")).containsExactly(exact.last("fx"), within(1e-4));
        assertThat(splined.stats("potential")).containsExactly(exact.stats("potential"), within(1e-4));
        assertThat(splined.stats("pxy")).containsExactly(exact.stats("pxy"), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      lj.type.1=1,1 lj.type.2=4,2.25                           | Masses//1 1/2 1                          | 2 | 1.5
      lj.type.1=1,1 lj.type.2=4,2.25 lj.mixing=arithmetic      | Pair Coeffs//1 9 1/2 9 1                 | 2 | 1.625
      seed=1                                                   | Pair Coeffs //1 1 1/2 4 2.25     | 2 | 1.5
      lj.type.2=9,2.25                                         | Pair Coeffs//1 1 1/2 4 1                 | 3 | 1.5
      seed=1                                                   | PairIJ Coeffs//1 1 1 1/1 2 3 1.2 4/2 2 1 1 | 3 | 1.2
      lj.pair.2.1=5,1.1,3                                      | PairIJ Coeffs//1 1 1 1/1 2 3 1.2 4/2 2 1 1 | 5 | 1.1
      lj.epsilon=7                                             | Pair Coeffs//1 1 1/2 4 1                  | 7 | 1
      lj.sigma=1.1 lj.epsilon=1                                | Pair Coeffs # morse//1 2 2 2/2 2 2 2     | 1 | 1.1
      lj.epsilon=9 lj.sigma=1                                  | Pair Coeffs//1 4 2.25                    | 6 | 1.5
      """)
    void constantsComeFromTheKeysAndThenFromTheFile(String keys, String section, double epsilon, double sigma) {
        cli.write("two.data", DATA.replace("COEFFS", section).replace('/', '\n'));
        Cli.Result run =
                cli.scenario("model=lj particles.file=two.data " + PAIR + keys).run("out", "lj.cutoff=4");
        assertThat(run.end("potential")).isCloseTo(lennardJones(epsilon, sigma, 2), withinPercentage(1e-8));
    }

    @Test
    void aStoredRunGoesOnWithTheConstantsThatItBeganWith() {
        cli.write(
                "two.data",
                DATA.replace("COEFFS", "Pair Coeffs//1 1 1/2 4 2.25").replace('/', '\n'));
        Cli.Result whole = cli.scenario("model=lj particles.file=two.data lj.cutoff=4 " + PAIR)
                .run("whole", "time.steps=20");
        cli.run("parts", "time.steps=10").succeeded();
        cli.write("two.data", DATA.replace("COEFFS", "Pair Coeffs//1 9 1/2 9 1").replace('/', '\n'));
        cli.run("parts", "time.steps=20").isSameAs(whole);
    }

    @Test
    void theTailMakesUpForAShortCutoff() {
        cli.scenario("model=lj lj.tail=true " + LIQUID);
        Cli.Result near = cli.run("near", "time.steps=0", "lj.cutoff=2.5");
        Cli.Result bare = cli.run("bare", "time.steps=0", "lj.cutoff=2.5", "lj.tail=false");
        double s3 = Math.pow(2.5, -3);
        assertThat(near.end("potential") - bare.end("potential"))
                .isCloseTo(500 * 8 * Math.PI * 0.8 * (s3 * s3 * s3 / 9 - s3 / 3), within(1e-8));
        assertThat(near.end("pzz") - bare.end("pzz"))
                .isCloseTo(16 * Math.PI * 0.64 * (2 * s3 * s3 * s3 / 9 - s3 / 3), within(1e-10));
    }

    /** Argon's well is 119.8 K deep. The same drop falls on a floor in three systems of units. */
    @ParameterizedTest
    @CsvSource({"real, 23.060549, 1, 1e3, 0.986923", "si, 1.6021765e-19, 1e-10, 1e-12, 1e5"})
    void allUnitsTellTheSameStory(String units, double electronvolt, double angstrom, double picosecond, double bar) {
        Cli.Result metal = argon("metal", 1, 1, 1);
        Cli.Result other = argon(units, electronvolt, angstrom, picosecond);
        assertThat(metal.last("mass")).containsOnly(39.948);
        assertThat(metal.stats("temperature")[0]).isCloseTo(90, within(1e-9));
        assertThat(metal.stats("kinetic")[0]).isCloseTo(1.5 * 107 * 90 * 8.617343e-5, within(1e-9));
        assertThat(other.end("temperature")).isCloseTo(metal.end("temperature"), withinPercentage(0.01));
        assertThat(other.end("pressure")).isCloseTo(metal.end("pressure") * bar, withinPercentage(0.05));
        assertThat(other.lateMean("p.csv", "pzz"))
                .isCloseTo(metal.lateMean("p.csv", "pzz") * bar, withinPercentage(0.05));
        assertThat(metal.lateMean("p.csv", "temperature")).isCloseTo(metal.end("temperature"), withinPercentage(30));
    }

    private Cli.Result argon(String units, double electronvolt, double angstrom, double picosecond) {
        return cli.scenario(
                        "model=lj particles.generator=fcc particles.cells=3,3,3 particles.types=Ar particles.temperature=90 thermostat.temperature=90 time.steps=100 measure.p.kind=profile measure.p.bins=1,1,1 "
                                + "box.boundary=periodic,periodic,wall units=" + units + " particles.spacing="
                                + 3.9 * angstrom + " lj.epsilon=" + 0.010323 * electronvolt + " lj.sigma="
                                + 3.405 * angstrom + " lj.cutoff=" + 8 * angstrom
                                + " time.step=" + 0.01 * picosecond + " gravity=0,0,"
                                + -0.5 * angstrom / picosecond / picosecond)
                .run(units);
    }

    @ParameterizedTest
    @CsvSource({"bcc, 8, 1.299038", "hcp, 12, 1.414214", "diamond, 4, 0.649519"})
    void aLatticeHasItsNeighboursAndItsDensity(String lattice, int neighbours, double density) {
        Cli.Result run = cli.scenario(
                        "model=pair pair.energy=1 pair.cutoff=1.001 particles.spacing=1 particles.cells=4,3,3 time.step=1 time.steps=0 output.stats.extra=box particles.generator="
                                + lattice)
                .run("out");
        assertThat(run.end("potential") / run.end("particles")).isCloseTo(neighbours / 2.0, within(1e-9));
        assertThat(run.end("particles") / run.end("volume")).isCloseTo(density, within(1e-6));
        assertThat(cli.run("nearer", "pair.cutoff=0.999").end("potential")).isZero();
    }

    @Test
    void aSoftCoreLetsParticlesCoincide() {
        assertThat(cli.startingFrom("x,y,z 0,0,0 0,0,0", PAIR + "model=pair pair.cutoff=1 pair.energy=5*(1+cos(pi*r))")
                        .run("out")
                        .end("potential"))
                .isCloseTo(10, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      2 | pair.energy=4*(r^-12               | pair.energy: expected ')' at the end
      2 | pair.energy=D*r                    | has the name 'D', but r is its only variable
      2 | pair.energy=sqrt(r-1)              | pair.energy: is not finite at r = 1,
      2 | pair.energy=1/(r-1.1)              | is not finite at r = 1.1
      0 | pair.energy=abs(r-1.1)             | changes abruptly near r = 1.1
      2 | pair.A.A.energy=r                  | pair.A.B.energy: required
      2 | pair.A.C.energy=r                  | there is no type C
      2 | pair.table=t pair.energy=r         | give one of them
      2 | pair.table=t pair.cutoff=9         | must lie within pair.table, which goes from 1 to 4
      2 | pair.table=t pair.keyword=U        | it has the sections T
      2 | pair.table=cut                     | cut:5: the file is cut: it ends after 3 of the 4 rows
      1 | pair.table=t                       | particles 1 and 2 are 0.5 apart, nearer than their potential begins, at 1
      2 | model=lj lj.tail=true lj.shift=true | cannot be combined with lj.shift
      2 | model=granular granular.kn=1 units=metal | units: is for atoms
      """)
    void badInputIsNamed(int code, String overrides, String words) {
        cli.write("t", "T\nN 4\n1 1 3 1\n2 2 2 1\n3 3 1 1\n4 4 0 1\n");
        cli.write("cut", "T\nN 4\n1 1 3 1\n2 2 2 1\n3 3 1 1\n");
        cli.startingFrom(
                        "type,x,y,z A,0,0,0 B,0.5,0,0",
                        PAIR
                                + (overrides.contains("model") ? "" : "model=pair ")
                                + (overrides.contains("cutoff") || overrides.contains("model")
                                        ? ""
                                        : "pair.cutoff=2.5 ")
                                + overrides)
                .run("out")
                .failed(code, words);
    }
}
