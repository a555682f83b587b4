package dev.ghostband.engine.format;

import static dev.ghostband.engine.format.Inputs.OPEN;
import static dev.ghostband.engine.format.Inputs.dump;
import static dev.ghostband.engine.format.Inputs.load;
import static dev.ghostband.engine.format.Inputs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ghostband.engine.api.Simulation;
import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputWarningsTest {
    private static final String GRAINS = "model=granular granular.kn=1e3";
    private static final String GROUP = "box.max=9,9,9 group.g.generator=cubic group.g.spacing=4";

    @TempDir
    Path folder;

    private Cli.Result inOpenSpace(String file, String settings) {
        return load(
                folder, file, OPEN + " " + settings.replace("GRAINS", GRAINS).replace("GROUP", GROUP));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y,z,radius/1,1,1,0.002/                 | GRAINS                          | set particles.mass-density
            x,y,z,radius,mass/1,1,1,1,1/              | particles.radius=2              | particles.radius: has no effect
            x,y,z,mass/1,1,1,1/                       | particles.mass=2                | particles.mass: has no effect
            x,y,z,mass/1,1,1,1/                       | particles.mass-density=2        | particles.mass-density: has no effect
            x,y,z/1,1,1/                              | particles.mass=2 particles.mass-density=2 | gives way to particles.mass
            x,y,z,mass/1,1,1,1/                       | GROUP group.g.mass=3 particles.mass=2 | particles.mass: has no effect
            x,y,z/1,1,1/                              | GROUP group.g.types=A particles.types=B | particles.types: has no effect
            x,y,z/1,1,1/                              | GROUP particles.radius=0.1,0.2  | all take the least
            x,y,z/1,1,1/                              | particles.style=full            | particles.style: has no effect
            x,y,z/1,1,1/                              | particles.temperature=1         | particles.temperature: has no effect
            x,y,z,vx/1,1,1,1/3,1,1,0/                 | particles.velocity-spread=1     | replaces the velocities
            x,y,z,vx,fixed/1,1,1,1,1/                 | ''                              | 1 fixed particles
            x,y,z,wz,fixed/1,1,1,1,1/                 | GRAINS                          | 1 fixed particles
            x,y/1,1/                                  | ''                              | set dimensions = 2
            x,y,z/                                    | ''                              | holds no particles
            x,y,z,fx/1,1,1,1/                         | ''                              | column fx
            x,y,z,r,g,b/1,1,1,9,9,9/                  | ''                              | column r,
            x,y,,z/1,1,5,1/                           | ''                              | value in column 3
            t/1 atoms/Atoms/1 1 1 1 1/Masses/1 5/1 6/ | ''                              | two masses
            t/1 atoms/Masses/1 5/Atoms # sphere/1 1 1 1 1 1 1/ | ''                     | use: Masses
            t/1 atoms/Atoms # atomic/1 1 1 1 1 0.5 0 0/ | ''                            | no image flags
            t/1 atoms/0 1 xlo xhi/Atoms/1 1 1 1 1/    | ''                              | bounds that lack
            1/pbc="T F F" walls="T F F"/A 1 1 1/      | ''                              | pbc makes periodic
            1/Properties=pos:R:3 walls="T F F"/1 1 1/ | ''                              | there is no pbc
            2/Properties=species:S:1:pos:R:3:type:S:1/Ar 1 1 1 A/Ar 3 1 1 B/ | ''       | column type
            """)
    void whatHasNoEffectOrIsLikelyAMistakeIsWarnedOf(String file, String settings, String warning) {
        assertThat(warnings(inOpenSpace(file, settings)))
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y,z,radius/1,1,1,0.5/                   | particles.mass=1
            x,y,z,radius/1,1,1,0.5/                   | model=lj
            x,y,z,mass,radius/1,1,1,1,1/              | GROUP particles.mass=2 particles.radius=0.3 particles.types=A
            x,y,z,vx,fixed/1,1,1,0,1/3,1,1,1,0/       | ''
            x,y,z/1,1,1/3,1,1/                        | particles.temperature=1
            x,y/1,1/                                  | dimensions=3
            ,x,y,z,/0,1,1,1.25,/1,2,2,2.25,/2,3,3,3.25, | ''
            """)
    void whatIsUsedIsNot(String file, String settings) {
        assertThat(warnings(inOpenSpace(file, settings))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,z,r/1,1,1,0.002/",
                "x,y,z,diameter/1,1,1,0.004/",
                "1/Properties=pos:R:3:diameter:R:1/1 1 1 0.004/",
                "ITEM: NUMBER OF ATOMS/1/ITEM: BOX BOUNDS/0 9/0 9/0 9/ITEM: ATOMS x y z radius/1 1 1 0.002/"
            })
    void aDensityGivesAFilesSpheresTheirMasses(String file) {
        Cli.Result run = inOpenSpace(file, "particles.mass-density=2500");
        assertThat(run.last("mass")[0]).isCloseTo(8.37758e-5, within(1e-10));
        assertThat(warnings(run)).isEmpty();
    }

    @Test
    void aDensityGivesArraysTheirMasses() {
        try (Simulation simulation = Simulation.builder()
                .set("model", "none")
                .set("time.step", "1")
                .set("box.boundary", "open")
                .set("particles.mass-density", "3")
                .column("x", 0, 9)
                .column("y", 0, 0)
                .column("radius", 1, 2)
                .build()) {
            assertThat(simulation.particles().column("mass")).containsExactly(4 * Math.PI, 32 * Math.PI);
        }
    }

    @Test
    void theLetterMStandsForTheMass() {
        assertThat(inOpenSpace("x,y,z,m/1,1,1,7/", "").last("mass")).containsExactly(7);
    }

    @Test
    void aWallAtOneEndIsWarnedOfUntilAPlaneStandsForIt() {
        String bed = dump("pp pp fm", "0 1", "x y z", "0.5 0.5 0.5/");
        assertThat(warnings(load(folder, bed, "")))
                .singleElement()
                .asString()
                .contains("plane.zmin.point = 0,0,0 and plane.zmin.normal = 0,0,1", "box.boundary");
        assertThat(warnings(load(folder, bed, "plane.zmin.point=0,0,0 plane.zmin.normal=0,0,1")))
                .isEmpty();
        assertThat(load(folder, bed.replace("fm", "sf"), "").log()).contains("0,0,1 and plane.zmax.normal = 0,0,-1");
    }

    @Test
    void keysThatNoGroupFollowsAreWarnedOfWithoutAFile() {
        Cli.Result run = new Cli(folder)
                .scenario("model=none time.step=1 time.steps=0 " + GROUP
                        + " group.g.radius=1 particles.radius=2 particles.temperature=1 particles.style=full")
                .run("out");
        assertThat(warnings(run)).hasSize(3);
        assertThat(run.log()).contains("particles.radius: has no", "group.NAME.temperature", "particles.style: has no");
    }

    @Test
    void aCheckpointOfAnotherModelSaysWhatItLoses() {
        Path grains = inOpenSpace("x,y,z,vy/0,0,0,1/0.99,0,0,0/", "GRAINS time.steps=2")
                .succeeded()
                .output();
        String start = "particles.file=" + grains.resolve("checkpoints/step-000000000002.ckpt");
        Cli cli = new Cli(folder);
        assertThat(warnings(cli.run("same", start, "model=granular", "granular.kn=1e3")))
                .isEmpty();
        assertThat(cli.run("other", start).succeeded().log()).contains("without its wx, wy, wz, contact history");
    }
}
