package dev.ghostband.transport.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class CpusTest {
    @Test
    void theKernelsListFormatIsUnderstood() {
        assertThat(Cpus.parse("0-2,8,10-11")).containsExactly(0, 1, 2, 8, 10, 11);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aRefusedPinGivesItsReason() {
        assertThat(new Cpus(List.of(9000, 9001)).pinCurrentThread(3).orElseThrow())
                .contains("CPU 9001");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPinnedThreadHasOneOfTheProcesssCpus() throws Exception {
        List<Integer> allowed = allowedIn("/proc/self/status");
        ExecutorService thread = Executors.newSingleThreadExecutor();
        Future<List<Integer>> pinned = thread.submit(() -> {
            assertThat(Cpus.ofProcess().pinCurrentThread(1)).isEmpty();
            return allowedIn("/proc/thread-self/status");
        });
        thread.shutdown();
        assertThat(pinned.get()).containsExactly(allowed.get(1 % allowed.size()));
    }

    private static List<Integer> allowedIn(String status) throws IOException {
        Matcher line = Pattern.compile("Cpus_allowed_list:\\s*(\\S+)").matcher(Files.readString(Path.of(status)));
        assertThat(line.find()).isTrue();
        return Cpus.parse(line.group(1));
    }

    @Test
    void ranksDivideTheCpusAndShareThemIfThereAreTooFew() {
        Cpus five = new Cpus(List.of(9000, 9001, 9002, 9003, 9004));
        assertThat(five.part(1, 2).pinCurrentThread(0).orElseThrow()).containsAnyOf("CPU 9002", "Linux");
        assertThat(five.part(7, 8).pinCurrentThread(1).orElseThrow()).containsAnyOf("CPU 9004", "Linux");
    }
}
