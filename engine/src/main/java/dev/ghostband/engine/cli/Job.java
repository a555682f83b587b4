package dev.ghostband.engine.cli;

import dev.ghostband.config.Keys;
import dev.ghostband.config.Scope;
import dev.ghostband.config.Types;
import dev.ghostband.config.text.BadInputException;
import dev.ghostband.engine.disk.Disk;
import dev.ghostband.engine.run.Guarded;
import dev.ghostband.engine.run.Host;
import dev.ghostband.engine.run.Run;
import dev.ghostband.engine.run.SharedRefusal;
import dev.ghostband.engine.scenario.Scenario;
import dev.ghostband.regions.math.Dice;
import dev.ghostband.regions.model.BlowUpException;
import dev.ghostband.transport.cpu.Cpus;
import dev.ghostband.transport.mpi.Launcher;
import dev.ghostband.transport.mpi.Mpi;
import dev.ghostband.transport.mpi.MpiUnavailableException;
import dev.ghostband.transport.rank.Ranks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** A run under {@code mpirun} or {@code srun}: joining the other ranks, reporting a fault once, and ending all together. */
record Job(Launcher launcher, Logging logging, BooleanSupplier stopRequested) {
    /** How long the other ranks leave rank 0 to report a fault that it may have met too. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    void run(Supplier<Scenario> load, boolean fresh) {
        logging.setRank(launcher.rank());
        Loaded loaded = Loaded.by(load);
        Mpi mpi = join(loaded.scenario().flatMap(scenario -> scenario.settings().find(Keys.MPI_LIBRARY)));
        try {
            Scenario scenario = Guarded.setUp(mpi, ranks -> {
                BadInputException.throwIfAny(loaded.problems());
                return requireAgreement(loaded.scenario().orElseThrow(), fresh, ranks);
            });
            Cpus cpus = Cpus.ofProcess().shareAmong(mpi);
            new Run(scenario, new Host(cpus, mpi, Disk.REAL, logging, stopRequested)).execute(fresh);
        } catch (SharedRefusal refusal) {
            if (mpi.rank() == refusal.finder()) {
                Faults.report(new BadInputException(refusal.problems()));
            }
            mpi.leave();
            throw new Faults.Reported(Faults.BAD_INPUT);
        } catch (RuntimeException | Error fault) {
            int code = fault instanceof BlowUpException ? reportUnlessEnded(fault) : Faults.report(fault);
            mpi.abort(code);
            throw new Faults.Reported(code);
        }
        mpi.leave();
    }

    /** Bad settings wait until the ranks have joined, and can choose one to report them. */
    private record Loaded(Optional<Scenario> scenario, List<String> problems) {
        static Loaded by(Supplier<Scenario> load) {
            try {
                return new Loaded(Optional.of(load.get()), List.of());
            } catch (BadInputException bad) {
                return new Loaded(Optional.empty(), bad.problems());
            }
        }
    }

    private Mpi join(Optional<String> library) {
        try {
            return Mpi.join(launcher, library);
        } catch (MpiUnavailableException unavailable) {
            throw new Faults.Reported(reportUnlessEnded(new BadInputException(Keys.MPI_LIBRARY.name() + ": "
                    + unavailable.getMessage() + "; name the library that belongs to this launcher")));
        }
    }

    private static Scenario requireAgreement(Scenario scenario, boolean fresh, Ranks ranks) {
        if (!ranks.agreeOn(Main.version().hashCode())) {
            throw new BadInputException("the ranks run different versions of Ghostband; rank 0 has " + Main.version());
        }
        List<String> differing = new ArrayList<>(ranks.agreeOn(fresh ? 1 : 0) ? List.of() : List.of("--fresh"));
        for (Scope scope : List.of(Scope.PHYSICS, Scope.OPERATION)) {
            Map<String, String> values = scenario.settings().canonical(scope);
            if (!ranks.agreeOn(new Dice(0, values.toString()).bits(0, 0))) {
                differing.add("settings of scope " + Types.spell(scope));
            }
        }
        if (!differing.isEmpty()) {
            throw new BadInputException("the ranks differ in " + String.join(" and ", differing)
                    + "; give all the same file and arguments");
        }
        return scenario;
    }

    /** If rank 0 has the same fault, the launcher ends this rank before it repeats the message. */
    private int reportUnlessEnded(Throwable fault) {
        long deadline = System.nanoTime() + (launcher.rank() == 0 ? 0 : GRACE.toNanos());
        while (System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(deadline - System.nanoTime());
        }
        return Faults.report(fault);
    }
}
