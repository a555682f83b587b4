package dev.ghostband.engine.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run that starts from {@code final.data} has the particles and the forces of the run that wrote it. */
class FinalDataTest {
    private static final String LATTICE =
            "particles.generator=cubic particles.cells=5,5,5 particles.spacing=1.2 particles.temperature=1 ";

    @TempDir
    Path folder;

    private Cli.Result write(String scene, String law) {
        return new Cli(folder)
                .scenario(scene.replace("LATTICE", LATTICE) + " " + law
                        + " time.step=1e-4 time.steps=20 output.stats.every=20 output.data=true")
                .run("first")
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  LATTICE particles.types=host:0.8,guest:0.2 lj.type.host=2,1.1 lj.type.guest=0.5,0.9 lj.mixing=arithmetic lj.cutoff=2.8 type.guest.mass=3 | model=lj
  LATTICE lj.epsilon=3 lj.shift=true box.max=6,6,12 particles.max=6,6,6 box.boundary=wall,periodic,open group.post.generator=cubic group.post.spacing=2 group.post.min=0,0,8 group.post.max=4,4,10 group.post.fixed=true group.post.mass=7 | model=lj
  dimensions=2 particles.generator=hexagonal particles.cells=6,4 particles.spacing=1.1 particles.temperature=1 lj.epsilon=2 | model=lj
  LATTICE units=metal particles.types=Ar lj.epsilon=0.01 lj.sigma=1 lj.cutoff=2.5 lj.tail=true | model=lj
  particles.generator=chains particles.chain-length=6 particles.count=60 box.max=9,9,9 particles.temperature=1 bond.1=fene,30,1.5,1,1 angle.1=cosine,2 special.pair=0,1,1 lj.sigma=0.3 lj.cutoff=1.12 | model=lj
  particles.generator=random particles.count=30 box.max=9,9,9 particles.types=A particles.radius=0.6,0.9 particles.mass-density=2 particles.velocity-spread=1 | model=granular granular.kn=1e3 granular.friction=0 clump.A.shape=rod
  """)
    void itCarriesARunOnByItself(String scene, String law) {
        Cli.Result first = write(scene, law);
        // An editor may change the line breaks, and the spaces in comments.
        new Cli(folder)
                .write(
                        "saved.data",
                        Pattern.compile("(?m)^(LAMMPS|# [a-z]).*")
                                .matcher(first.text("final.data"))
                                .replaceAll(comment -> comment.group().replace(' ', '\u00a0'))
                                .replace("\n", "\r\n"));
        Cli.Result again = new Cli(folder)
                .scenario(law + " time.step=1e-4 time.steps=0 particles.file=saved.data")
                .run("again");
        assertThat(Inputs.warnings(again)).isEmpty();
        for (String column : List.of("potential", "kinetic", "pressure")) {
            assertThat(again.end(column))
                    .as(column)
                    .isCloseTo(first.end(column), within(1e-9 * (1 + Math.abs(first.end(column)))));
        }
        String header = again.text("final.csv").lines().findFirst().orElseThrow();

        for (String column : header.replace(",type", "").split(",", -1)) {
            assertThat(again.last(column)).as(column).containsExactly(first.last(column), within(1e-6));
        }
        assertThat(types(again)).isEqualTo(types(first));
    }

    private static List<String> types(Cli.Result run) {
        return run.text("final.csv").lines().map(row -> row.split(",", -1)[1]).toList();
    }
}
