package dev.ghostband.transport.mpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class LibrariesTest {
    @Test
    void theLibraryBesideTheNearestLauncherComesFirst(@TempDir Path prefix) throws IOException {
        Path library =
                Files.createFile(Files.createDirectory(prefix.resolve("lib")).resolve("libmpi.so.40"));
        List<String> names = List.of("libmpi.so.40", "libmpi.so");
        assertThat(Libraries.besideStarter(Stream.of("/bin/bash", prefix + "/bin/prterun", "/bin/mpirun"), names))
                .containsExactly(library.toString(), "libmpi.so.40", "libmpi.so");
        assertThat(Libraries.besideStarter(Stream.of(prefix + "/bin/python"), names))
                .isEqualTo(names);
    }

    @Test
    void networkLibrariesAreToldToLeaveSignalsAloneBeforeAnyIsLoaded() {
        assertThatThrownBy(() -> Libraries.load(List.of("libnone.so"))).hasMessageContaining("found no MPI library");
        for (String name : List.of("UCX_ERROR_SIGNALS", "IPATH_NO_BACKTRACE", "HFI_NO_BACKTRACE")) {
            assertThat(NativeLibrary.getProcess().getFunction("getenv").invokeString(new Object[] {name}, false))
                    .as(name)
                    .isNotNull();
        }
    }
}
