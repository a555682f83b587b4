package dev.ghostband.engine.format;

import static dev.ghostband.engine.format.Inputs.OPEN;
import static dev.ghostband.engine.format.Inputs.load;
import static dev.ghostband.engine.format.Inputs.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AtomStyleTest {
    @TempDir
    Path folder;

    private Cli.Result data(String sections, String settings) {
        return load(
                folder, "title/1 atoms/2 atom types/0 9 xlo xhi/0 9 ylo yhi/0 9 zlo zhi/" + sections + "/", settings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Atoms/1 2 4 5 6 0 1 0                              | atomic
            Atoms/1.0 2.0 4.0 5.0 6.0 0.0 1.0 0.0              | atomic
            Atoms/1 2 -0.4 4 5 6                               | charge
            Atoms/1 2 0 4 5 6 0 0 1                            | charge
            Atoms/1 2 1.0 4 5 6                                | charge
            Atoms/1 2 2 4 5 6                                  | charge
            Atoms/1 7 2 4 5 6                                  | molecular
            Atoms/1 1 2 4 5 6/Bonds/1 1 1 1                    | molecular
            Atoms/1 1 2 -0.4 4 5 6                             | full
            Atoms/1 1 2 0 4 5 6 0 0 0                          | full
            Atoms/1 7 2 0.4 4 5 6                              | full
            Atoms/1 1 2 0.4 4 5 6/Masses/2 3                   | full
            Atoms/1 1 2 0.4 4 5 6/Angles/1 1 1 1 1             | full
            Atoms/1 1 2 0.4 4 5 6/Velocities/1 0 0 0           | full
            Atoms/1 2 0.5 2500 4 5 6                           | sphere
            Atoms/1 2 1 1 4 5 6/Velocities/1 0 0 0 0 0 0       | sphere
            """)
    void anUnnamedStyleIsToldFromTheColumnsAndSections(String sections, String style) {
        Cli.Result run = data(sections, "");
        assertThat(run.log()).contains("style=" + style).doesNotContain("style-in-doubt");
        assertThat(List.of(run.last("type")[0], run.last("x")[0], run.last("z")[0]))
                .containsExactly(2.0, 4.0, 6.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Atoms/1 1 2 4 5 6                                  | fits both charge and molecular
            Atoms/1 1 1.0 0 0.0 4.5 5.5 6.5                    | fits electron, which cannot be read
            Atoms/1 1 1.0 0 0.0 4.0 5.0 6.0                    | fits electron, which cannot be read
            Atoms/1 1 1 1 4 5 6/Ellipsoids/1 1 2 3 1 0 0 0     | fits ellipsoid, which cannot be read
            Atoms/1 1 4.5 5 6 1/Bonds/1 1 1 1                  | as charge, there are Bonds; as molecular, line 8
            Atoms/1 1 4 5                                      | none that can be read fits its 4 columns
            Atoms # sphere/1 1 2 4 5 6                         | among [charge, molecular]
            """)
    void aStyleThatCannotBeToldIsRefusedWithThoseThatFit(String sections, String message) {
        data(sections, "").failed(2, message, "particles.style");
    }

    @Test
    void theKeyChoosesBetweenStylesThatFit() {
        String atoms = "Atoms/1 1 2 3 4 5 6";
        Cli.Result guessed = data(atoms, "");
        assertThat(warnings(guessed)).singleElement().asString().contains("sphere and full", "particles.style");
        assertThat(guessed.last("radius")).containsExactly(1);
        assertThat(warnings(data(atoms, "particles.style=sphere"))).isEmpty();
        assertThat(data(atoms, "particles.style=full").last("type")).containsExactly(2);
        assertThat(data("Atoms # sphere/1 1 2 3 4 5 6", "particles.style=full").log())
                .contains("overrides");
    }

    @Test
    void aLateRowCanDecide() {
        StringBuilder text = new StringBuilder("title/1500 atoms/Atoms/");
        for (int id = 1; id <= 1500; id++) {
            text.append(id + " 1 2 " + (id < 1500 ? 1 : -1) + " " + id + " 0 0/");
        }
        assertThat(load(folder, text.toString(), OPEN).last("type")).containsOnly(2);
    }
}
