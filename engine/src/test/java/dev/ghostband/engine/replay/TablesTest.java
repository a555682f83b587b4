package dev.ghostband.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
    @Property(tries = 30, seed = "27")
    void thinningKeepsEveryColumnsPeaks(@ForAll @IntRange(min = 1, max = 5000) int rows, @ForAll long seed) {
        double[] values = new Random(seed).doubles(rows).toArray();
        Envelope envelope = new Envelope();
        IntStream.range(0, rows).forEach(step -> envelope.add(new double[] {step, values[step]}));
        List<double[]> outline = envelope.outline(1);
        assertThat(outline).hasSizeLessThan(1030).allMatch(row -> row[1] == values[(int) row[0]]);
        assertThat(outline.stream().map(row -> row[1]))
                .contains(
                        Arrays.stream(values).min().orElseThrow(),
                        Arrays.stream(values).max().orElseThrow(),
                        values[rows - 1]);
    }

    @Test
    void theRowsOfAStepAreFoundAndAHalfWrittenOneIsNot(@TempDir Path folder) {
        StepLines lines = new StepLines(
                new Cli(folder).write("g.csv", "step,time,r\n5,0,1\n5,0,2\n10,0,3\n100,0,4\n100,0,5\n200,0,"));
        assertThat(lines.upTo(4, 9)).isEmpty();
        assertThat(lines.upTo(9, 9)).containsExactly("5,0,1", "5,0,2");
        assertThat(lines.upTo(10, 9)).containsExactly("10,0,3");
        assertThat(lines.upTo(Long.MAX_VALUE, 9)).containsExactly("100,0,4", "100,0,5");
    }

    @Test
    void aPlotFollowsAFileThatGrowsAndIsCutBack(@TempDir Path folder) {
        Cli cli = new Cli(folder);
        String start = "step,time,kinetic,stage\n0,0,1,fill\n10,1,2,fill\n";
        Table table =
                new Table(new StepLines(cli.write("stats.csv", start)), List.of("step", "time", "kinetic", "stage"));
        assertThat(table.plot(2, 9)).containsEntry("value", Optional.of(1.0)).containsEntry("y", List.of(1.0, 2.0));
        for (double third : new double[] {3, 7}) {
            cli.write("stats.csv", start + "20,2," + third + ",flow\n");
            assertThat(table.plot(2, 99))
                    .containsEntry("y", List.of(1.0, 2.0, third))
                    .containsEntry("stages", List.of(List.of("fill", 0L), List.of("flow", 10L)));
        }
    }

    @Test
    void theSceneryIsTheSameAnyhowAndAMeshIsStoredOnce(@TempDir Path folder) {
        Cli cli = new Cli(folder);
        cli.write("lid.obj", "v 0 0 3\nv 4 0 3\nv 0 4 3\nf 1 2 3\n");
        Cli.Result run = cli.scenario(
                        "model=granular granular.kn=1e4 box.max=6,6,6 particles.generator=cubic particles.spacing=1.1 particles.max=6,6,2 "
                                + "wall.lid.mesh=lid.obj wall.lid.velocity=0,0,-1 time.step=0.001 time.steps=30 output.frames.every=10")
                .anyhow(List.of(7L, 20L));
        assertThat(run.text("frames.scene").lines())
                .hasSize(4)
                .last()
                .asString()
                .startsWith("[30,")
                .contains("\"shift\":[0.0,0.0,-0.03");
        assertThat(run.output().resolve("frames.arrays").toFile().list()).hasSize(1);
    }
}
