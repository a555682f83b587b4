package dev.ghostband.transport.mpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LauncherTest {
    @Test
    void oneProcessNeedsNoMpi() {
        assertThat(Launcher.of(Map.of())).isEmpty();
        assertThat(Launcher.of(Map.of("PMI_RANK", "0", "PMI_SIZE", "1"))).isEmpty();
        assertThat(Launcher.of(Map.of("SLURM_PROCID", "0", "SLURM_NTASKS", "8")))
                .as("a batch script, outside srun")
                .isEmpty();
    }

    @Test
    void mpirunInsideASlurmStepKnowsBest() {
        Launcher launcher = Launcher.of(
                        Map.of("SLURM_PROCID", "0", "SLURM_STEP_NUM_TASKS", "2", "PMI_RANK", "5", "PMI_SIZE", "8"))
                .orElseThrow();
        assertThat(List.of(launcher.rank(), launcher.size())).containsExactly(5, 8);
        assertThat(launcher.libraries()).startsWith("libmpich.so.12");
    }

    @Test
    void aLauncherThatHidesTheSizeIsRefused() {
        assertThatThrownBy(() -> Launcher.of(Map.of("PMI_PORT", "localhost:1", "PMI_ID", "0")))
                .hasMessageContaining("-pmi-port");
    }
}
