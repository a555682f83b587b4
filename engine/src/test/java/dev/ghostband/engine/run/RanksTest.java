package dev.ghostband.engine.run;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several ranks, which are threads here. */
class RanksTest {
    private static final String FROM_FILE =
            "model=lj particles.file=start.csv box.min=0,0,0 box.max=40,40,10 time.step=0.005 time.steps=30 output.stats.every=5 regions.balance=false";

    @TempDir
    Path folder;

    @Test
    void ranksWithNoParticlesTakePartInEverything() {
        Cli cli = new Cli(folder)
                .scenario(FROM_FILE + " output.frames.every=10 output.frames.format=vtk checkpoint.every=7");
        cli.write("start.csv", "id,type,x,y,z,vx\n9,B,19.9,1,1,3\n4,A,18.7,1,1,0\n");
        cli.runOn(4, cli.file(), "ranks").isSameAs(cli.run("alone"));
    }

    @Test
    void aFaultThatOneRankMeetsInAFileIsToldAsOneProcessTellsIt() {
        Cli cli = new Cli(folder).scenario(FROM_FILE);
        cli.write("start.csv", "id,x,y,z\n1,1,1,1\n2,5,5,5\n3,7,7,7\n2,9,9,9\n");
        Cli.Result alone = cli.run("alone");
        assertThatThrownBy(() -> cli.runOn(3, cli.file(), "ranks"))
                .cause()
                .isInstanceOfSatisfying(
                        SharedRefusal.class,
                        refusal -> alone.failed(2, refusal.problems().get(0)));
    }

    @Test
    void moreRanksThanTheBoxHoldsRegionsAreRefused() {
        Cli cli = new Cli(folder).scenario(Cli.LIQUID);
        assertThatThrownBy(() -> cli.runOn(10, cli.file(), "out"))
                .hasMessageContaining("cannot hold a region for each of 10 ranks");
    }
}
