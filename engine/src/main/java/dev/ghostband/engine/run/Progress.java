package dev.ghostband.engine.run;

import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.engine.log.Log;
import dev.ghostband.engine.model.Models;
import dev.ghostband.engine.scenario.MemoryEstimate;
import dev.ghostband.engine.state.Effort;
import dev.ghostband.regions.crew.Phase;
import dev.ghostband.regions.model.Statistics;
import dev.ghostband.regions.model.Tally;
import dev.ghostband.regions.model.World;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells the operator how the run is going. Called while the workers wait. */
final class Progress {
    /** The share of the starting energies by which their sum may wander before that is worth a warning. */
    private static final double TOLERATED_DRIFT = 0.05;

    private final Optional<Long> lastStep;
    private final Map<Phase, Long> phaseNanos = new EnumMap<>(Phase.class);
    private final FlowWatch flows;
    private final Settings settings;
    private final Set<String> warned = new HashSet<>();
    private boolean watchingEnergy;
    private double startEnergy = Double.NaN;
    private double energyScale;
    private long previousStep;
    private long previousNanos;

    Progress(Settings settings, World world) {
        this.settings = settings;
        flows = new FlowWatch(world.sources());
        lastStep = settings.get(Keys.TIME_STEPS);
        watchingEnergy = world.isClosed() && Models.chosen(settings).conservesEnergy(settings);
    }

    /** Starts the stretch that the next line reports on. */
    void begin(Observation observation) {
        previousStep = observation.header().step();
        previousNanos = System.nanoTime();
        for (Phase phase : Phase.values()) {
            phaseNanos.put(phase, nanosIn(phase, observation));
        }
    }

    private static long nanosIn(Phase phase, Observation observation) {
        return observation.efforts().stream()
                .mapToLong(effort -> effort.nanosIn(phase))
                .sum();
    }

    void report(Observation observation) {
        long step = observation.header().step();
        Statistics statistics = observation.statistics();
        double nanos = (double) Math.max(1, System.nanoTime() - previousNanos);
        double rate = (double) (step - previousStep) / nanos * 1e9;
        Log line = Log.info("progress").with("step", step).with("rate", Log.significant(rate, 4));
        lastStep.ifPresent(last -> line.with("seconds_left", Math.round((double) (last - step) / rate)));
        line.with("particles", statistics.particles())
                .with("kinetic", statistics.kinetic())
                .with("potential", statistics.potential())
                .with("imbalance", Effort.imbalance(observation.efforts()), 2)
                .with("heap_mb", MemoryEstimate.megabytes(MemoryEstimate.heapInUse()));
        phaseNanos.forEach((phase, before) -> line.with(
                Types.spell(phase) + "_pct",
                Math.round(100.0
                        * (double) (nanosIn(phase, observation) - before)
                        / nanos
                        / observation.efforts().size())));
        observation.diagnostics().forEach((name, value) -> line.with(name, value, 1));
        line.write();
    }

    /** Warns of what the statistics show to be amiss. */
    void watch(long step, Statistics statistics) {
        flows.look(step, statistics);
        Models.chosen(settings)
                .warning(settings, step, statistics)
                .filter(warning -> warned.add(warning.event()))
                .ifPresent(warning -> Log.warn(warning.event(), warning.message()));
        double kinetic = statistics.kinetic();
        double potential = statistics.potential() - statistics.unlisted(Tally.JUMPS);

        if (Double.isNaN(startEnergy)) {
            startEnergy = kinetic + potential;
            energyScale = kinetic + Math.abs(potential);
        }
        if (watchingEnergy && Math.abs(kinetic + potential - startEnergy) > TOLERATED_DRIFT * energyScale) {
            watchingEnergy = false;
            Log.warn(
                    "energy-drift",
                    "by step " + step + " the energy of this closed system has gone from "
                            + Log.significant(startEnergy, 6) + " to " + Log.significant(kinetic + potential, 6)
                            + "; time.step may be too long");
        }
    }
}
