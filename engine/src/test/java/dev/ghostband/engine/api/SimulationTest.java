package dev.ghostband.engine.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {
    private static final String SPRINGS = Cli.LIQUID.replace(
            "model=lj", "model=custom custom.force=springs custom.parameter.stiffness=30 particles.types=A:0.5,B:0.5");

    private Cli cli;

    @BeforeEach
    void writeScenario(@TempDir Path folder) {
        cli = new Cli(folder).scenario(Cli.LIQUID);
    }

    private SimulationBuilder liquid() {
        return Simulation.builder().settings(cli.file());
    }

    private static SimulationBuilder twoParticles() {
        return Simulation.builder()
                .force(new Springs.Spring(8, 1))
                .set("time.step", "0.001")
                .set("box.max", "10,10,10")
                .column("x", 0.25, 9.75)
                .column("y", 5, 5)
                .ids(7, 3);
    }

    @Test
    void everyModelGivesTheCommandLinesBitsHoweverItIsSteppedAndRead() {
        for (String example : List.of("repulsive", "impact", "spheres", "pillar", "eight")) {
            Path file = Path.of("../examples", example + ".properties");
            Cli.Result run = cli.run(file, example, "time.steps=12", "output.stats.every=4");
            List<Double> kinetic = new ArrayList<>();
            try (Simulation simulation =
                    Simulation.builder().settings(file).set("regions", "2x1").build()) {
                simulation.advance(1);
                simulation.advance(11, 4, now -> kinetic.add(now.statistics().get("kinetic")));
                assertThat(kinetic).as(example).allMatch(energy -> energy > 0);
                assertThat(simulation.digest()).as(example).isEqualTo(run.digest());
                assertThat(simulation.particles().column("x")).containsExactly(run.last("x"));
                assertThat(kinetic)
                        .isEqualTo(Arrays.stream(run.stats("kinetic"))
                                .skip(1)
                                .boxed()
                                .toList());
            }
        }
    }

    @Test
    void arraysAndAForceOfOnesOwnFollowTheory() {
        try (Simulation simulation = twoParticles().types(List.of("b", "a")).build()) {
            ParticleTable start = simulation.particles();
            assertThat(start.ids()).containsExactly(3, 7);
            assertThat(start.types()).containsExactly("a", "b");
            assertThat(start.column("fx")).containsExactly(-4, 4);
            assertThat(simulation.statistics()).containsEntry("potential", 1.0);
            simulation.advance(1000);
            assertThat(simulation.time()).isEqualTo(1);
            assertThat(simulation.particles().column("vx")).containsExactly(new double[] {-1, 1}, within(1e-4));
        }
    }

    @Test
    void twoRunAtOnceAndLeaveNoThread() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        try (Simulation one = liquid().set("regions", "1x1").build();
                Simulation four = liquid().set("regions", "2x2").build()) {
            CompletableFuture<Void> other =
                    CompletableFuture.runAsync(() -> one.advance(100), task -> new Thread(task, "caller").start());
            four.advance(100);
            other.join();
            assertThat(four.digest()).isEqualTo(one.digest());
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(Thread::isDaemon)
                .isSubsetOf(before);
    }

    @Test
    void anInterruptStopsAtAWholeStep() {
        try (Simulation stopped = liquid().build();
                Simulation unbroken = liquid().build()) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> stopped.advance(Long.MAX_VALUE)).isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
            stopped.advance(5);
            unbroken.advance(stopped.step());
            assertThat(stopped.digest()).isEqualTo(unbroken.digest());
        }
    }

    @Test
    void aBlowUpClosesIt() {
        try (Simulation simulation =
                liquid().set("time.step", "0.1").set("regions", "2x1").build()) {
            assertThatThrownBy(() -> simulation.advance(1000))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("step");
            assertThatThrownBy(simulation::particles).hasMessage("the simulation is closed");
        }
    }

    @Test
    void badInputIsNamed() {
        Map.of(
                        "the nearest is time.step", twoParticles().set("time.stpe", "1"),
                        "differ in length", twoParticles().column("vx", 1),
                        "index 1: mass must be above 0", twoParticles().column("mass", 1, 0),
                        "index 0: z must be finite", twoParticles().column("z", Double.NaN, 0),
                        "no column 'wx'", twoParticles().column("wx", 0, 0),
                        "the id 4 is repeated", twoParticles().ids(4, 4),
                        "the cutoff must be", twoParticles().force(new Springs.Spring(1, 0)),
                        "a force was given", twoParticles().set("model", "lj"),
                        "is for generated particles", liquid().column("x", 1).column("y", 1))
                .forEach((words, builder) -> assertThatThrownBy(builder::build)
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContaining(words));
    }

    @Test
    void aNamedForceGivesTheSameBitsOnAnyGridAndAcrossAResume() {
        Cli.Result whole = cli.scenario(SPRINGS).run("whole", "regions=1x1");
        cli.run("parts", "regions=3x2", "time.steps=15").succeeded();
        cli.run("parts", "regions=1x2", "kernels=scalar").isSameAs(whole);
        cli.runOn(2, cli.file(), "ranks").isSameAs(whole);
        assertThat(whole.stats("kinetic")[8] + whole.stats("potential")[8])
                .isCloseTo(whole.stats("kinetic")[0] + whole.stats("potential")[0], withinPercentage(0.1));
    }

    @Test
    void aProviderThatIsMissingOrRefusesIsReported() {
        cli.run("out", "model=custom", "custom.force=morse").failed(2, "no provider has the name 'morse'", "springs");
        cli.run("out", "model=custom", "custom.force=springs").failed(2, "custom.force: give a stiffness");
    }
}
