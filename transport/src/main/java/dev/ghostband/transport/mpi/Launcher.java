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
        List<String> underSlurm =
                Stream.concat(OPEN_MPI.stream(), MPICH.stream()).toList();
        return read(environment, "OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE", OPEN_MPI)
                .or(() -> read(environment, "PMI_RANK", "PMI_SIZE", MPICH))
                .or(() -> read(environment, "SLURM_PROCID", "SLURM_STEP_NUM_TASKS", underSlurm))
                .filter(launcher -> launcher.size() > 1);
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
