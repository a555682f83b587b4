package dev.ghostband.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrecisionTest {
    /** A stack of five glass beads of 1 mm, which comes to rest on the floor. */
    private static final String STACK =
            "model=granular box.min=-0.01,-0.01,0 box.max=0.01,0.01,0.01 box.boundary=wall gravity=0,0,-9.81 material.glass.young=7e10 material.glass.density=2500 "
                    + "box.material=glass granular.restitution=0.1 time.step=1e-7 precision=mixed time.steps=0 ";

    private static final String BEADS = IntStream.range(0, 5)
            .mapToObj(k -> " glass,0,0," + (0.0005 + 0.001 * k) + ",0.0005")
            .collect(Collectors.joining("", "type,x,y,z,radius", ""));

    @TempDir
    Path folder;

    @Test
    void stiffGrainsInMixedPrecisionBearTheirWeight() {
        Cli.Result run = new Cli(folder)
                .startingFrom(BEADS, STACK)
                .run("out", "time.steps=30000", "output.stats.every=20")
                .succeeded();
        assertThat(run.log()).contains("precision=mixed");
        assertThat(run.lateMean("fz_zmin")).isCloseTo(-5 * 2500 * Math.PI / 6 * 1e-9 * 9.81, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "| gravity=0,0,-9.81 | mixed",
                "| gravity=0,0,-1e-6 | double",
                "| material.glass.young=1e25 | double",
                "| precision=double | double",
                "glass,0.005,0,0.005,5e-6 | gravity=0 | mixed",
                "glass,0.005,0,0.005,5e-7 | gravity=0 | double"
            })
    void grainsThatFloatsCannotResolveRunInDoubles(@Nullable String speck, String setting, String used) {
        Cli cli = new Cli(folder).startingFrom(speck == null ? BEADS : BEADS + " " + speck, STACK);
        assertThat(cli.run("out", setting).succeeded().log()).contains("precision=" + used);
    }

    @Test
    void aModelWithNoMixedKernelRunsInDoubles() {
        Cli.Result run = new Cli(folder)
                .scenario(
                        "model=none box.max=1,1,1 particles.generator=random particles.count=3 particles.radius=0.1 time.step=1 time.steps=1 precision=mixed")
                .run("out");
        assertThat(run.succeeded().log()).contains("precision=double");
    }
}
