package dev.ghostband.engine.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClaimTest {
    @TempDir
    Path folder;

    @Test
    void oneRunHasAFolderUntilItLetsGo() throws IOException {
        Claim first = Claim.tryToTake(folder).orElseThrow();
        assertThat(Claim.tryToTake(folder)).isEmpty();
        first.close();
        assertThat(Claim.tryToTake(folder)).isPresent();
    }

    @Test
    void onlyADeadProcessOfThisHostLosesItsClaim() throws IOException {
        Path file = folder.resolve(Claim.NAME);
        assertThat(Claim.tryToTake(folder)).isPresent();
        Files.writeString(file, Files.readString(file).replaceFirst(" \\d+", " " + Integer.MAX_VALUE));
        assertThat(Claim.tryToTake(folder)).isPresent();

        Files.writeString(file, "elsewhere.invalid " + Integer.MAX_VALUE);
        assertThatThrownBy(() -> Claim.tryToTake(folder))
                .hasMessageContainingAll("elsewhere.invalid", "delete " + file);
    }
}
