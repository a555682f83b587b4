package dev.ghostband.engine.format;

import static dev.ghostband.engine.format.Inputs.load;
import static dev.ghostband.engine.format.Inputs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFilesTest {
    private static final String TWO =
            "t//2 atoms/2 atom types/0 9 xlo xhi/0 9 ylo yhi/0 9 zlo zhi//Masses//1 1/2 1//Atoms # bond//1 1 1 1 1 1/2 1 2 3 1 1//";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      Pair Coeffs//1 9 1/2 1 1/1 4 1/                  | 2 | the first of two rows of pair Coeffs for 1
      PairIJ Coeffs//1 1 1 1/2 1 9 1/1 2 5 1/2 2 1 1/  | 5 | the first of two rows of pair Coeffs for 1 2
      Atom Type Labels//1 C/1 N/                       | 1 | the first of two labels for the type 1
      """)
    void aRowThatIsRepeatedIsNamed(String section, double epsilon, String words) {
        Cli.Result run = load(folder, TWO + section, "model=lj");
        assertThat(run.end("potential")).isCloseTo(4 * epsilon * (1.0 / 4096 - 1.0 / 64), within(1e-9));
        assertThat(warnings(run)).anyMatch(line -> line.contains(words));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 0,5 1", "1\u00a00.5 1"})
    void aMisspeltConstantIsRefusedAtItsLine(String row) {
        load(folder, TWO + "Pair Coeffs//" + row + "/2 1 1/", "model=lj").failed(2, "start:21: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      Pair Coeffs # lj~cut//1 nan 1.5 2.5/2 1 1/               | perhaps a cutoff in the row for 1
      Bond Coeffs # harmonic//1 gromos 3 1//Bonds//1 1 1 2/    | has a word among them
      """)
    void aWordAmongConstantsDoesNotShiftThem(String section, String words) {
        load(folder, TWO + section, "model=lj").failed(2, words);
    }

    @Test
    void aCommentThatIsTakenForAStyleIsQuoted() {
        load(folder, TWO + "Bond Coeffs # K r0//1 3 1//Bonds//1 1 1 2/", "model=lj bond.1=harmonic")
                .failed(2, "Bond Coeffs name the style 'K'");
    }

    @Test
    void aTypeMayBeWrittenAsADecimalInAnySection() {
        Cli.Result run = load(
                folder,
                TWO.replace("Masses//1 1/", "Masses//1.0 7/")
                        + "Bond Type Labels//1.0 C-C/Bond Coeffs # harmonic//1.00 3 1//Bonds//1.0 1.0e+00 1.0 2.0/",
                "model=lj");
        assertThat(warnings(run)).isEmpty();
        assertThat(run.last("mass")).containsExactly(7, 1);
        assertThat(run.end("potential")).isCloseTo(3, within(1e-9));
    }

    @Test
    void aTitleMayHaveNoBreakSpaces() {
        Cli.Result run =
                load(folder, TWO + "Bond\u00a0Coeffs\u00a0#\u00a0harmonic\u00a0//1 3 1//Bonds//1 1 1 2/", "model=lj");
        assertThat(run.end("potential")).isCloseTo(3, within(1e-9));
    }

    @Test
    void clumpsAreNotTakenForSpheresInSilence() {
        Cli.Result run =
                new Cli(folder).run(Path.of("../examples/rods.properties"), "out", "time.steps=0", "output.data=true");
        assertThat(warnings(run)).anyMatch(line -> line.contains("for one sphere"));
    }

    @Test
    void anIdThatLammpsRefusesGetsAWarning() {
        assertThat(warnings(load(folder, "id,x,y,z/0,1,1,1/", "box.boundary=open output.data=true")))
                .anyMatch(line -> line.contains("number the particles from 1"));
    }
}
