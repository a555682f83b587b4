package dev.ghostband.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ghostband.engine.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoleculesTest {
    private static final String SPACE =
            "model=lj particles.file=m.data lj.epsilon=0 time.step=1e-3 time.steps=0 output.stats.extra=bonded ";
    private static final String CHAINS =
            "model=pair pair.energy=5*(1+cos(pi*r/2)) pair.cutoff=2 box.max=9,8,7 particles.generator=chains particles.count=400 particles.chain-length=10 particles.temperature=1 "
                    + "bond.1=harmonic,100,1 angle.1=harmonic,5,110 dihedral.1=opls,1,-0.3,0.5,0.2 time.step=0.002 output.stats.every=20 ";

    /** Four atoms across a periodic face: bonds of 1, 2 and 1, right angles, and a dihedral of 60 degrees. */
    private static final String BUTANE =
            "t//4 atoms/3 bonds/2 angles/1 dihedrals/1 atom types/0 10 xlo xhi/0 10 ylo yhi/0 10 zlo zhi//Bonds//1 1 1 2/2 2 2 3/3 1 3 4//"
                    + "Atoms # molecular//1 7 1 9 6 5/2 7 1 9 5 5/3 7 1 1 5 5/4 7 1 1 5.5 " + (5 + Math.sqrt(0.75))
                    + "//Angles//1 1 1 2 3/2 1 2 3 4//Dihedrals//1 1 1 2 3 4/";

    private static final String COEFFS =
            "/Bond Coeffs # hybrid//1 fene 30 1.5 1 1/2 harmonic 3 1.5//Angle Coeffs # harmonic//1 2 120//Dihedral Coeffs # opls//1 1 2 3 4/";

    private Cli cli = new Cli(Path.of(""));

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private Cli butane(String text, String settings) {
        cli.write("m.data", text.replace('/', '\n'));
        return cli.scenario(SPACE + (settings.contains("special") ? "" : "special.pair=0,0,0 ") + settings);
    }

    @Test
    void eachStyleHasItsEnergyAndTheMoleculeIsWhole() {
        Cli.Result run = butane(BUTANE + COEFFS, "measure.g.kind=gyration").run("out");
        assertThat(run.end("bond_energy"))
                .isCloseTo(2 * (1 - 15 * 2.25 * Math.log(1 - 1 / 2.25)) + 3 * 0.25, within(1e-9));
        assertThat(run.end("angle_energy")).isCloseTo(2 * 2 * Math.pow(Math.PI / 6, 2), within(1e-9));
        assertThat(run.end("dihedral_energy")).isCloseTo((1.5 + 2 * 1.5 + 4 * 1.5) / 2, within(1e-9));
        assertThat(run.end("bond_length")).isCloseTo(4.0 / 3, within(1e-9));
        assertThat(run.last("ix")).containsExactly(0, 0, 1, 1);
        assertThat(run.last("molecule")).containsOnly(7);
        assertThat(run.column("g.csv", "end_to_end")[0]).isCloseTo(Math.sqrt(5), within(1e-9));
        assertThat(run.column("g.csv", "gyration")[0])
                .isCloseTo(Math.sqrt((1 + 4 + 1 + 5 + 5 + 5) / 16.0), within(1e-9));
        assertThat(cli.run("own", "angle.1=cosine,3").end("angle_energy")).isCloseTo(6, within(1e-9));
    }

    /** The energy of a pair is its squared distance here, and those are 1, 4, 1 and then all 5. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0,0,0|0", "1,1,1|21", "0,1,0.5|12.5", "0.25,0,1|6.5"})
    void nearNeighboursHaveTheirWeights(String weights, double energy) {
        Cli.Result run = butane(BUTANE + COEFFS, "")
                .run("out", "model=pair", "pair.energy=r^2", "pair.cutoff=3", "special.pair=" + weights);
        assertThat(run.end("potential") - run.end("bond_energy") - run.end("angle_energy") - run.end("dihedral_energy"))
                .isCloseTo(energy, within(1e-8));
    }

    /** With a cutoff this short, angles and dihedrals reach past the ghost band. */
    @ParameterizedTest
    @ValueSource(strings = {"pair.cutoff=2", "pair.cutoff=0.3"})
    void chainsKeepTheirEnergyAndMomentumAnyhowAndComeBackFromADataFile(String cutoff) throws IOException {
        Cli.Result run = cli.scenario(
                        CHAINS
                                + "special.pair=0,0.3,0.5 pair.shift=true output.data=true time.steps=200 measure.g.kind=gyration measure.g.on=some select.some.molecules=3-12")
                .anyhow(List.of(51L, 130L), cutoff);
        assertThat(run.end("kinetic") + run.end("potential"))
                .isCloseTo(run.stats("kinetic")[0] + run.stats("potential")[0], within(0.01 * run.end("kinetic")));
        assertThat(run.end("px")).isCloseTo(0, within(1e-9));
        assertThat(run.column("g.csv", "molecules")).containsOnly(10);
        Files.copy(run.output().resolve("final.data"), cli.folder().resolve("m.data"));
        Cli.Result again = cli.scenario(CHAINS.replaceAll("particles\\.\\S+", "")
                        + "special.pair=0,0.3,0.5 pair.shift=true particles.file=m.data time.steps=0")
                .run("again", cutoff);
        assertThat(again.text("final.csv")).isEqualTo(run.text("final.csv"));
    }

    /** The work of a slow strain comes from the virial. */
    @Test
    void bondedTermsCountInTheStress() {
        Cli.Result run = cli.scenario(
                        CHAINS
                                + "box.strain-rate=0.3,-0.1,0.2 time.steps=600 output.stats.extra=stress measure.p.kind=profile measure.p.bins=1,1,1 measure.p.every=600")
                .run("out", "pair.energy=0");
        assertThat(run.range("conserved")).isLessThan(0.03 * run.range("potential"));
        assertThat(run.at(600, "p.csv", "pxz")[0]).isCloseTo(run.end("pxz"), within(1e-9));
    }

    @Test
    void aBondOfAnyLengthAndAnAtomWithManyNeedNoWideRegions() {
        String star = "t//41 atoms/40 bonds/1 atom types/0 40 xlo xhi/0 9 ylo yhi/0 9 zlo zhi//Atoms # bond//"
                + IntStream.rangeClosed(1, 41)
                        .mapToObj(id -> id + " 1 1 " + (id == 41 ? 20 : 0.9 * id + 1.3) + " " + id % 9 + " 4/")
                        .collect(Collectors.joining())
                + "/Bonds//"
                + IntStream.rangeClosed(1, 40)
                        .mapToObj(id -> id + " 1 41 " + id + "/")
                        .collect(Collectors.joining());
        butane(star, "bond.1=harmonic,0.5,3 box.boundary=open");
        Cli.Result run = cli.run("fine", "time.steps=1500", "regions=8x1");
        run.isSameAs(cli.run("one", "time.steps=1500", "regions=1x1"));
        assertThat(run.end("kinetic")).isGreaterThan(100);
    }

    /** Kremer and Grest give 0.97. */
    @Test
    void theExampleMakesAMeltWithThePublishedBondLength() {
        Cli.Result run =
                cli.run(Path.of("../examples/polymer.properties"), "out", "box.max=8.38,8.38,8.38", "time.steps=4000");
        assertThat(run.log()).doesNotContain("WARN");
        assertThat(run.end("bond_length")).isCloseTo(0.97, within(0.01));
    }

    @Test
    void withNoKeyAFileKeepsItsTermsOrIsRefused() {
        String bare = "model=lj particles.file=m.data lj.epsilon=0 time.step=1e-3 time.steps=0";
        butane(BUTANE, "")
                .scenario(bare)
                .run("out")
                .failed(2, "bond.1: the bond type 1 has no constants", "angle.1:", "dihedral.1:");
        butane(BUTANE + COEFFS, "").scenario(bare).run("out").failed(2, "write special.pair = 0, 1, 1");
        Cli.Result run = butane(BUTANE + COEFFS.replace("fene 30 1.5 1 1", "harmonic 8 0.5"), "")
                .scenario(bare)
                .run("out");
        assertThat(run.end("potential")).isCloseTo(4 + 0.75 + 4 * Math.pow(Math.PI / 6, 2) + 5.25, within(1e-9));
        assertThat(run.text("final.csv")).doesNotContain("molecule");
    }

    /** The rod's end is 1.25 from the next image of its other end. A ring through the box has no other image. */
    @Test
    void aBoxInWhichAnAtomMeetsAnotherImageOfItsPartnerIsRefused() {
        String rod =
                "t//4 atoms/3 bonds/1 atom types/0 5.2 xlo xhi/0 9 ylo yhi/0 9 zlo zhi//Atoms # bond//1 1 1 0.5 3 3/2 1 1 1.8 3 3/3 1 1 3.1 3 3/4 1 1 4.4 3 3//Bonds//1 1 1 2/2 1 2 3/3 1 3 4/";
        butane(rod, "bond.1=harmonic,100,1.3")
                .run("rod", "lj.epsilon=1")
                .failed(2, "atom 1 could meet another image of atom 4");
        assertThat(butane(rod.replace("3 bonds", "4 bonds") + "4 1 4 1/", "bond.1=harmonic,100,1.3")
                        .run("ring", "lj.epsilon=1")
                        .end("potential"))
                .isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      2 | 3 1 3 4        | 3 1 3 9       | seed=1                 | m.data:16: this bond has the atom 9, which is not in the file
      2 | 3 1 3 4        | 3 1 3 3       | seed=1                 | has the atom 3 twice
      2 | 3 bonds        | 4 bonds       | seed=1                 | announces 4 bonds, but the file has 3
      2 | 3 1 3 4        | 3 5 3 4       | special.pair=0,0,1     | bond.5: the bond type 5 has no constants
      2 | t              | t             | bond.1=morse,1,2,3     | the bond style 'morse' is not built; there is harmonic or fene
      2 | t              | t             | bond.1=fene,1,2        | expected fene, K, R0
      2 | # opls         | #             | special.pair=0,0,1     | name no style
      0 | # opls         | #             | dihedral.1=opls        | finished
      0 | # opls         | #             | particles.dihedral-style=opls | finished
      2 | # opls         | # charmm      | seed=1                 | 'charmm' is not built; there is opls. To leave them out, write particles.without = dihedrals
      0 | # opls         | # charmm      | particles.without=dihedrals | finished
      2 | Angles//       | Impropers//1 1 1 2 3 4//Angles// | seed=1 | write particles.without = impropers
      0 | Angles//       | Impropers//1 1 1 2 3 4//Angles// | particles.without=impropers | finished
      2 | Angles//       | BondBond Coeffs//1 1 1 1//Angles// | seed=1 | write particles.without = cross-terms
      0 | t              | t             | angle.9=cosine,1       | the angle types are 1
      1 | t              | t             | bond.2=fene,1,1.5,0,0  | at step 0, the bond of atoms 2 and 3 is overstretched, at a length of 2
      2 | t              | t             | sink.s.max=1,1,1       | sink.s: cannot be combined with bonds
      """)
    void badInputIsNamed(int code, String old, String edited, String setting, String words) {
        butane((BUTANE + COEFFS).replace(old, edited), setting).run("out").failed(code, words);
    }
}
