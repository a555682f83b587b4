package dev.ghostband.transport.jna;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JnaTest {
    @Test
    void foldersThatCannotHoldTheLibraryArePassedOver(@TempDir Path folder) throws IOException {
        Path blocked = Files.createFile(folder.resolve("file")).resolve("cache");
        Path usable = folder.resolve("new");
        assertThat(Jna.firstThatRunsCode(List.of("?/.cache", blocked.toString(), usable.toString())))
                .contains(usable.toString());
        assertThat(usable).isEmptyDirectory();
    }
}
