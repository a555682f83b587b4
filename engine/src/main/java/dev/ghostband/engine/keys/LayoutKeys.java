package dev.ghostband.engine.keys;

import dev.ghostband.config.Key;
import dev.ghostband.config.Scope;
import dev.ghostband.config.Types;
import dev.ghostband.config.ValueType;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys that lay a run out on threads and processes. */
public final class LayoutKeys {
    /** Of all ranks together. */
    public static final int MAX_REGIONS = 1 << 20;

    public static final Key<Optional<List<Integer>>> REGIONS = Key.of(
                    "regions",
                    ValueType.of("AxB or AxBxC", LayoutKeys::grid).or("auto"),
                    "auto",
                    "Cuts x into A, y into B and z into C. `auto` is one region per CPU with the fewest ghosts, or fewer where the box is small or there are too few particles to keep them busy.")
            .in(Scope.OPERATION);

    public static final Key<String> MPI_LIBRARY = Key.optional(
                    "mpi.library",
                    ValueType.of("a library's name or path", text -> text),
                    "the launcher's own",
                    "The MPI library to load under `mpirun` or `srun`. With `none`, the process runs alone.")
            .in(Scope.OPERATION);

    public static final Key<Optional<Duration>> MPI_TIMEOUT = Key.of(
                    "mpi.timeout",
                    Types.DURATION.or("forever"),
                    "30m",
                    "A rank that has waited so long for the others ends the job, as a link or a host has failed.")
            .in(Scope.OPERATION);
    public static final Key<Boolean> REGIONS_PIN = Key.of(
                    "regions.pin", Types.FLAG, "true", "Pins the regions' threads, going round the allowed CPUs.")
            .in(Scope.OPERATION);

    public static final Key<String> REGIONS_BARRIER = Key.of(
                    "regions.barrier",
                    Types.word(List.of("cyclic", "spin")),
                    "cyclic",
                    "`spin` is quicker for small runs, and keeps its CPU busy while it waits.")
            .in(Scope.OPERATION);

    public static final Key<Boolean> REGIONS_BALANCE = Key.of(
                    "regions.balance", Types.FLAG, "true", "Moves the cuts so that regions hold equal work.")
            .in(Scope.OPERATION);

    public static final Key<String> KERNELS = Key.of(
                    "kernels",
                    Types.word(List.of("auto", "scalar")),
                    "auto",
                    "`auto` uses vector instructions where the JVM offers them.")
            .in(Scope.OPERATION);

    private LayoutKeys() {}

    private static List<Integer> grid(String text) {
        if (text.matches("[1-9]\\d{0,3}(\\s*[xX\\u00d7]\\s*[1-9]\\d{0,3}){1,2}")) {
            List<Integer> counts =
                    Stream.of(text.split("\\D+", -1)).map(Integer::valueOf).toList();
            if (counts.stream().mapToLong(Integer::longValue).reduce(1, Math::multiplyExact) <= MAX_REGIONS) {
                return counts;
            }
        }
        throw ValueType.expected("a grid such as 2x1 or 2x2x4, of at most " + MAX_REGIONS + " regions", text);
    }
}
