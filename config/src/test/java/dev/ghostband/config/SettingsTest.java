package dev.ghostband.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final Catalogue CATALOGUE = new Catalogue(List.of(new Catalogue.Section(
            "All",
            List.of(
                    Keys.DIMENSIONS,
                    Keys.TIME_STEP,
                    Keys.TIME_STEPS,
                    Keys.BOX_MAX,
                    Keys.PLANE_POINT,
                    Keys.REGIONS_PIN,
                    Keys.PARTICLES_FILE,
                    Keys.CHECKPOINT_EVERY,
                    Keys.SEED))));

    @TempDir
    Path folder;

    private Settings read(String text) throws IOException {
        return Settings.parse(
                CATALOGUE, PropertiesFile.read(Files.writeString(folder.resolve("run.properties"), text)));
    }

    @Test
    void aFileAsPeopleTypeItMeansWhatItSays() throws IOException {
        Settings settings = read("""
                \ufeff! a comment
                TIME.Step = "0.005"   # quoted\r
                time.steps: 1_000_000\s\s
                box.max = 1 2 \\
                    3
                Plane.Floor.POINT = (0, 0, 1e-1)
                regions.pin Off
                particles.file = data\\new\\start #1.csv
                checkpoint.every = 1h 30min
                """.replace("start #1", "start#1"));
        assertThat(settings.get(Keys.TIME_STEP)).isEqualTo(0.005);
        assertThat(settings.get(Keys.TIME_STEPS)).contains(1_000_000L);
        assertThat(settings.vector(Keys.BOX_MAX)).containsExactly(1, 2, 3);
        assertThat(settings.vector(Keys.PLANE_POINT.named("Floor"))).containsExactly(0, 0, 0.1);
        assertThat(settings.get(Keys.REGIONS_PIN)).isFalse();
        assertThat(settings.get(Keys.PARTICLES_FILE)).isEqualTo(folder.resolve("data/new/start#1.csv"));
        assertThat(settings.get(Keys.CHECKPOINT_EVERY).time()).hasMinutes(90);
    }

    @Test
    void allBadSettingsAreReportedAtOnceWithTheirPlaces() {
        assertThatThrownBy(() -> read(
                        "time.stepz = 1\nseed = 1\nSEED = 2\nbox.max = 1, 2\nregions.pin =\nplane.a.point = 1,5 2,5 3"))
                .hasMessageContainingAll(
                        "run.properties:1: time.stepz: unknown key; the nearest is time.step",
                        "run.properties:3: SEED: given twice",
                        "run.properties:4: box.max: expected 3 numbers",
                        "run.properties:5: regions.pin: has no value",
                        "run.properties:6: plane.a.point: '1,5 2,5 3' mixes commas",
                        "time.step: required");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,005", "NaN", "Infinity", "1e999", "0", "-1"})
    void aBadTimeStepIsRefusedByName(String value) {
        assertThatThrownBy(() -> read("time.step = " + value)).hasMessageContainingAll("time.step", value);
    }

    @Test
    void aFileOverridesWhatItIncludesAndPathsFollowTheirOwnFile() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("common")).resolve("base"),
                "time.step = 1\nseed = 5\nparticles.file = a.csv");
        Settings settings = read("seed = 6\ninclude = common/base");
        assertThat(settings.get(Keys.SEED)).isEqualTo(6);
        assertThat(settings.get(Keys.PARTICLES_FILE)).isEqualTo(folder.resolve("common/a.csv"));
    }

    @Test
    void aCycleOfIncludesIsRefused() throws IOException {
        Files.writeString(folder.resolve("other"), "include = ./run.properties");
        assertThatThrownBy(() -> read("include = other")).hasMessageContainingAll("other:1", "cycle");
    }

    @Test
    void spellingsAndSpelledOutDefaultsAreNotChangesOfPhysics() throws IOException {
        assertThat(read("time.step = 2e23\nseed = 1.0\ntime.steps = 5\nbox.max = 10 -0 .5")
                        .canonical(Scope.PHYSICS))
                .isEqualTo(Map.of("time.step", "2E+23", "box.max", "10,0,0.5"));
    }
}
