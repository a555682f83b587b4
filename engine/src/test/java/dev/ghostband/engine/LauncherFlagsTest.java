package dev.ghostband.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The vector kernels as users run them: compiled by C2 under {@code jvm.options}, which turns bounds checks off. */
class LauncherFlagsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            melt    | particles.cells=7,7,7 time.steps=60 | PureKernel::add TallyKernel::add BlockFilter::keepNear BlockCopies::collect VectorDrift::move
            nanowire | time.steps=12 | EamKernel::addForces EamKernel::addDensities EamLookup::place BlockDistances::add BlockDistances::mark
            polymer | time.steps=30 pair.cutoff=2 bond.1=harmonic,100,1 | SplineKernel::add
            glass   | particles.cells=6,6,6 time.steps=60 | MixtureKernel::add
            chute   | group.layer.count=900 group.layer.max=20,10,9 gravity=40,0,-90 time.steps=1500 \
                    | VectorContacts::normalForce VectorContacts::tangentialForce VectorContacts::round
            dam     | time.steps=20 sph.kinematic-viscosity=1e-3 | VectorPairTerms::addRates VectorPairTerms::addForces VectorPairTerms::addDrag
            cluster | particles.count=2000 time.steps=8 \
                    | VectorTargets::invertDistances VectorTargets::sumCells VectorTargets::addBodies
            """)
    void compiledKernelsGiveTheBitsOfScalarOnes(String example, String settings, String kernels, @TempDir Path folder)
            throws Exception {
        Cli cli = new Cli(folder);
        Path file = Path.of("../examples", example + ".properties");
        Path compilations = folder.resolve("compilations.log");
        List<String> flags = List.of(
                "@../jvm.options", "-XX:+UseSerialGC", "-Xlog:jit+compilation=debug:file=\"" + compilations + "\"");
        List<String> overrides = new ArrayList<>(List.of(settings.split(" +", -1)));
        List<String> command = Cli.java(flags, "run", file.toString(), "output.dir=" + folder.resolve("vector"));
        command.addAll(overrides);
        assertThat(cli.start(command).waitFor()).as(cli.childLog()).isZero();

        overrides.add("kernels=scalar");
        String digest =
                cli.run(file, "scalar", overrides.toArray(String[]::new)).digest();
        assertThat(cli.childLog()).contains("kernels=vector", "digest=" + digest);
        List<String> compiled = Files.readAllLines(compilations).stream()
                .filter(line -> line.matches(".* 4 +dev\\.ghostband.*ByVectors.*"))
                .toList();
        for (String kernel : kernels.split(" ", -1)) {
            assertThat(compiled).as("C2 has compiled " + kernel).anyMatch(line -> line.contains(kernel + "ByVectors"));
        }
    }
}
