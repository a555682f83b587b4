package dev.ghostband.engine.run;

import dev.ghostband.config.Types;
import dev.ghostband.config.log.Log;
import dev.ghostband.engine.scenario.MemoryEstimate;
import dev.ghostband.engine.state.RegionLoad;
import dev.ghostband.physics.step.Physics;
import dev.ghostband.physics.step.Statistics;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.physics.step.Watcher;
import dev.ghostband.regions.domain.Phase;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells the operator how the run is going. Called while the workers wait. */
final class Progress {
    /** The share of the starting energies by which their sum may wander before that is worth a warning. */
    private static final double TOLERATED_DRIFT = 0.05;

    private final Optional<String> stage;
    private final Optional<Long> lastStep;
    private final Map<Phase, Long> phaseNanos = new EnumMap<>(Phase.class);
    private final List<Watcher> watchers;
    private boolean watchingEnergy;
    private double startEnergy = Double.NaN;
    private double energyScale;
    private long previousStep;
    private long previousNanos;

    Progress(Session session) {
        Physics physics = session.plan().physics();
        stage = session.stage().name();
        watchers = physics.watchers();
        lastStep = session.lastStepOfRun();
        watchingEnergy = physics.conservesEnergy();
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
        return observation.loads().stream()
                .mapToLong(load -> load.nanosIn(phase))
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
                .with("imbalance", RegionLoad.imbalance(observation.loads()), 2)
                .with("heap_mb", MemoryEstimate.megabytes(MemoryEstimate.heapInUse()));
        phaseNanos.forEach((phase, before) -> line.with(
                Types.spell(phase) + "_pct",
                Math.round(100.0
                        * (double) (nanosIn(phase, observation) - before)
                        / nanos
                        / observation.loads().size())));
        observation.diagnostics().forEach((name, value) -> line.with(name, value, 1));
        stage.ifPresent(name -> line.with("stage", name));
        line.write();
    }

    /** Warns of what the statistics show to be amiss. */
    void watch(long step, Statistics statistics) {
        watchers.forEach(watcher -> watcher.look(step, statistics));
        double kinetic = statistics.kinetic();
        double potential = statistics.potential() - statistics.unlisted(Tally.CUTOFF_SHIFT);

        double energy = kinetic + potential + statistics.unlisted(Tally.RESERVOIR);
        if (Double.isNaN(startEnergy)) {
            startEnergy = energy;
        }
        // A thermostat or a strain may bring in far more energy than there was.
        if (energyScale == 0 || statistics.unlisted(Tally.RESERVOIR) != 0) {
            energyScale = Math.max(
                    energyScale, kinetic + Math.abs(potential) + Math.abs(statistics.unlisted(Tally.RESERVOIR)));
        }
        if (watchingEnergy && Math.abs(energy - startEnergy) > TOLERATED_DRIFT * energyScale) {
            watchingEnergy = false;
            Log.warn(
                    "energy-drift",
                    "by step " + step + " the energy of this closed system has gone from "
                            + Log.significant(startEnergy, 6) + " to " + Log.significant(energy, 6)
                            + "; time.step may be too long");
        }
    }
}
