package dev.ghostband.engine.format;

import static dev.ghostband.engine.format.Inputs.OPEN;
import static dev.ghostband.engine.format.Inputs.load;
import static dev.ghostband.engine.format.Inputs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a file holds is honoured or refused, and what it lacks is not made up. Each refusal names its cure. */
class NothingDroppedTest {
    private static final String HEAD = "t//2 atoms/2 atom types/0 30 xlo xhi/0 30 ylo yhi/0 30 zlo zhi//";
    private static final String ATOMS = "Atoms # atomic//1 1 1 1 1/2 2 5 1 1//";
    private static final String MASSES = "Masses//1 40/2 80//";
    private static final String FOUR =
            "t//4 atoms/1 atom types/0 30 xlo xhi/0 30 ylo yhi/0 30 zlo zhi//Masses//1 1//Atoms # molecular//1 1 1 1 1 1/2 1 1 2 1 1/3 1 1 2 2 1/4 1 1 2 2 2//";
    private static final String DUMP = "ITEM: TIMESTEP/0/ITEM: NUMBER OF ATOMS/1/ITEM: BOX BOUNDS ";
    private static final Map<String, String> PARTS = Map.of(
            "HEAD",
            HEAD,
            "ATOMS/",
            ATOMS,
            "MASSES",
            MASSES,
            "FOUR",
            FOUR,
            "DUMP",
            DUMP,
            "ARGON",
            "model=lj lj.epsilon=0.2 lj.sigma=3.4 lj.cutoff=8",
            "GRAINS",
            "model=granular granular.kn=1e3 box.boundary=open");

    @TempDir
    Path folder;

    private static String expand(String text) {
        return Pattern.compile("HEAD|(?<!OF |: )ATOMS/|MASSES|FOUR|DUMP|ARGON|GRAINS")
                .matcher(text)
                .replaceAll(part -> PARTS.get(part.group()));
    }

    private Cli.Result run(String file, String settings) {
        return load(folder, expand(file), expand(settings));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
  HEADMASSESAtoms # charge//1 1 1 1 1 1/2 2 -1 5 1 1/ | model=lj | has a charge | coulomb.method=none
  x,y,z,q/1,1,1,0.5/ | model=lj box.max=9,9,9 | has a charge | coulomb.method=none
  1/Properties=pos:R:3:initial_charges:R:1/1 1 1 -1/ | model=lj box.max=9,9,9 | has a charge | coulomb.method=none
  DUMPpp pp pp/0 9/0 9/0 9/ITEM: ATOMS x y z q/1 1 1 2/ | model=lj | has a charge | coulomb.method=none
  FOURImpropers//1 1 1 2 3 4/ | model=lj | impropers | particles.without=impropers
  FOURBonds//1 1 1 2/ | model=lj | bond.1 | particles.without=bonds
  FOURBond Coeffs # harmonic//1 3 1//Bonds//1 1 1 2/ | model=granular granular.kn=1 | bonds | particles.without=bonds
  FOURAngle Coeffs//1 3 90//Angles//1 1 1 2 3/ | model=lj | name no style | particles.angle-style=harmonic
  FOURBond Coeffs # fene//1 30 1.5 1 1//Bonds//1 1 1 2/ | model=lj | FENE | special.pair=0,1,1
  HEADATOMS/ | ARGON units=real | type.1.mass: required | particles.mass=40
  type,x,y,z/B,1,1,1/A,5,1,1/ | ARGON units=real box.max=30,30,30 type.A.mass=16 | type.B.mass: required | type.B.mass=14
  x,y,z,radius/1,1,1,0.002/ | GRAINS units=si | have no mass | particles.mass-density=2500
  x,y,z,mass/1,1,1,0.002/ | GRAINS units=si | no default size | particles.radius=0.002
  HEADMASSESATOMS/ | model=lj lj.type.1=2,1 | lj.type.2: required | lj.type.2=1,1
  HEADMASSESATOMS/ | model=lj lj.pair.1.1=2,1,3 lj.pair.2.2=1,1,3 | lj.pair.1.2 | lj.pair.1.2=1,1,3
  HEADMASSESPair Coeffs # buck//1 1 2 3/2 1 2 3//ATOMS/ | model=lj | only lj/cut is built | lj.epsilon=0
  HEADMASSESPair Coeffs//1 1 1.1/2 1 1.2//ATOMS/ | model=lj lj.epsilon=2 | required with lj.epsilon | lj.sigma=1
  HEADMASSESATOMS/ | model=lj lj.epsilon=0.2 lj.sigma=3.4 | lj.cutoff: required | lj.cutoff=8.5
  HEADMASSESATOMS/ | model=lj units=real lj.cutoff=8 lj.sigma=3.4 | no default constants | lj.epsilon=0.2
  ITEM: UNITS/metal/DUMPpp pp pp/0 30/0 30/0 30/ITEM: ATOMS x y z mass/1 1 1 40/ | ARGON units=real | is in metal units | units=metal
  x (mm),y (mm),z (mm)/1,1,1/ | GRAINS | the run has no units | units=reduced
  x (m),y (m),z (m),radius (mm),mass/1,1,1,2,1/ | GRAINS units=reduced | mixes units | units=si
  x,y,z,mass/0,0,0,2e30/1e11,0,0,6e24/ | model=nbody | nbody.g | nbody.g=6.674e-11
  x,y,z/1,1,1/ | GRAINS thermostat.temperature=1 | thermostat.temperature | thermostat.temperature=none
  x,y,z/1,1,1/ | model=lj box.max=9,9,9 box.boundary=wall lj.tail=true | lj.tail | lj.tail=false
  """)
    void isRefusedUntilTheUserSaysWhatIsMeant(String file, String settings, String words, String cure) {
        Cli.Result refused = run(file, settings);
        refused.failed(2, words);
        assertThat(refused.output()).doesNotExist();
        String key = cure.substring(0, cure.indexOf('='));
        assertThat(refused.log()).contains(key);
        run(file, settings.replaceAll(Pattern.quote(key) + "=\\S+", "") + " " + cure)
                .succeeded();
    }

    @Test
    void chargesThatAreAllZeroPassInSilence() {
        assertThat(warnings(run("HEADMASSESAtoms # charge//1 1 0 1 1 1/2 2 0.0 5 1 1/", "model=lj")))
                .isEmpty();
    }

    /** The temperature of two atoms has three degrees of freedom, with Boltzmann's constant in kcal/mol. */
    @Test
    void aRunTakesTheUnitsThatItsFileStates() {
        Cli.Result run = run(
                HEAD.replace("t//2", "LAMMPS data file via write_data, units = real//2")
                        + "MASSESATOMS/Velocities//1 0.002 0 0/2 -0.001 0 0/",
                "ARGON");
        assertThat(run.end("temperature"))
                .isCloseTo(
                        (40 * 4e-6 + 80 * 1e-6) * 48.88821291 * 48.88821291 / (3 * 0.0019872067),
                        withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  si    | x (mm)           | x      | 1e-3
  si    | diameter [µm]    | radius | 0.5e-6
  si    | vx (km~h)        | vx     | 0.277777777777777778
  si    | wz (rpm)         | wz     | 0.104719755119659775
  si    | mass (g)         | mass   | 1e-3
  si    | density (g~cm^3) | mass   | 4188.79020478639098
  metal | x (nm)           | x      | 10
  real  | vx (m~s)         | vx     | 1e-5
  """)
    void aColumnIsConvertedFromTheUnitThatItNames(String units, String title, String column, double expected) {
        String others = title.startsWith("x")
                ? ",y,z/1,0,0/"
                : title.startsWith("density") ? ",x,y,z,radius/1,0,0,0,1/" : ",x,y,z/1,0,0,0/";
        String model = units.equals("si") ? "GRAINS particles.radius=1" : "ARGON box.boundary=open";
        Cli.Result run =
                run(title + others, model + " units=" + units + (column.equals("mass") ? "" : " particles.mass=1"));
        assertThat(run.last(column)[0]).isCloseTo(expected, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  1.25e-5/1.25e-5/1.25e-5/ | 1.25    | true
  1.25e-15/2.5e-15/        | 1.25e-1 | true
  0.125/0.125/0.125/       | 0.1     | true
  0.5731942/0.118344/      | 0.3     | true
  1.25e-5/1.25e-5/1.25e-5/ | 1.25e-5 | false
  1/2.5/10/                | 3       | false
  0.5731942/0.118344/      | 0.31877 | false
  """)
    void aLastLineWithoutItsBreakIsRefusedOnlyIfItsNumberLooksCut(String above, String last, boolean cut) {
        String table = "x,y,z,mass/" + above.replaceAll("([^/]+)/", "1,1,1,$1/") + "1,1,1," + last;
        if (cut) {
            run(table, OPEN).failed(2, "cut");
        }
        assertThat(run(table + (cut ? "/" : ""), OPEN).last("mass")).endsWith(Double.parseDouble(last));
    }

    @ParameterizedTest
    @CsvSource({"start.gro", "start.pdb"})
    void aFormatThatIsNotReadIsToldThoseThatAre(String name) {
        Cli cli = new Cli(folder).scenario("model=lj time.step=1 particles.file=" + name);
        cli.write(name, "water\n1\n    1SOL     OW    1   0.126   1.624   1.679\n2 2 2\n");
        cli.run("out").failed(2, "XYZ", "LAMMPS");
    }
}
