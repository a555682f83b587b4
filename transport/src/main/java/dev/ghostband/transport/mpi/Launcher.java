package dev.ghostband.transport.mpi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What {@code mpirun} or {@code srun} told this process through its environment.
 *
 * @param libraries the likeliest first
 */
public record Launcher(int rank, int size, List<String> libraries) {
    private static final List<String> OPEN_MPI = List.of("libmpi.so.40", "libmpi.so");
    private static final List<String> MPICH = List.of("libmpich.so.12", "libmpi.so.12", "libmpich.so");

    /** Nothing unless the process is one of several. */
    public static Optional<Launcher> of(Map<String, String> environment) {
        if (environment.containsKey("PMI_PORT") && !environment.containsKey("PMI_SIZE")) {
            throw new MpiUnavailableException(
                    "the launcher does not say how many ranks there are; start it without -pmi-port");
        }
        return read(environment, "OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE", OPEN_MPI)
                .or(() -> read(environment, "PMI_RANK", "PMI_SIZE", both(MPICH, OPEN_MPI)))
                .or(() -> read(environment, "SLURM_PROCID", "SLURM_STEP_NUM_TASKS", both(OPEN_MPI, MPICH)))
                .filter(launcher -> launcher.size() > 1);
    }

    /** Slurm may start either implementation, and may do so through PMI. */
    private static List<String> both(List<String> likelier, List<String> other) {
        return Stream.concat(likelier.stream(), other.stream()).toList();
    }

    private static Optional<Launcher> read(
            Map<String, String> environment, String rankName, String sizeName, List<String> libraries) {
        String rank = environment.getOrDefault(rankName, "");
        String size = environment.getOrDefault(sizeName, "");
        return rank.matches("\\d{1,9}") && size.matches("\\d{1,9}")
                ? Optional.of(new Launcher(Integer.parseInt(rank), Integer.parseInt(size), libraries))
                : Optional.empty();
    }
}
