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
import org.junit.jupiter.api.io.TempDir;

class CpusTest {
    @TempDir
    Path topology;

    private Cpus eightThreadsOn(String... cores) throws IOException {
        for (String siblings : cores) {
            for (int cpu : Cpus.parse(siblings)) {
                Path folder = Files.createDirectories(topology.resolve("cpu" + cpu + "/topology"));
                Files.writeString(folder.resolve("thread_siblings_list"), siblings + "\n");
            }
        }
        return Cpus.of(Cpus.parse("0-7"), 8, topology);
    }

    @Test
    void everyCoreIsUsedBeforeAnyIsUsedTwice() throws IOException {
        assertThat(eightThreadsOn("0-1", "2-3", "4-5", "6-7").inTurn()).containsExactly(0, 2, 4, 6, 1, 3, 5, 7);
        assertThat(eightThreadsOn("0-1", "2-3", "4", "5", "6", "7").inTurn()).containsExactly(0, 2, 4, 5, 6, 7, 1, 3);
    }

    @Test
    void ranksGetWholeCores() throws IOException {
        Cpus cpus = eightThreadsOn("0,4", "1,5", "2,6", "3,7");
        assertThat(cpus.part(0, 2).inTurn()).containsExactly(0, 1, 4, 5);
        assertThat(cpus.part(1, 2).inTurn()).containsExactly(2, 3, 6, 7);
    }

    @Test
    void nothingIsPinnedUnderAQuota() {
        Cpus limited = Cpus.of(Cpus.parse("0-7"), 2, topology);
        for (Cpus cpus : List.of(limited, limited.part(1, 2))) {
            assertThat(cpus.canPin()).isFalse();
            assertThat(cpus.pinCurrentThread(0).orElseThrow()).contains("quota");
        }
    }

    @Test
    void theKernelsListFormatIsUnderstood() {
        assertThat(Cpus.parse("0-2,8,10-11")).containsExactly(0, 1, 2, 8, 10, 11);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aRefusedPinGivesItsReason() {
        assertThat(Cpus.of(List.of(9000, 9001), 2, topology).pinCurrentThread(3).orElseThrow())
                .contains("CPU 9001");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPinnedThreadHasOneOfTheProcesssCpus() throws Exception {
        List<Integer> allowed = allowedIn("/proc/self/status");
        ExecutorService thread = Executors.newSingleThreadExecutor();
        Future<List<Integer>> pinned = thread.submit(() -> {
            assertThat(Cpus.of(allowed, allowed.size(), topology).pinCurrentThread(1))
                    .isEmpty();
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
        Cpus five = Cpus.of(List.of(9000, 9001, 9002, 9003, 9004), 5, topology);
        assertThat(five.part(1, 2).pinCurrentThread(0).orElseThrow()).containsAnyOf("CPU 9002", "Linux");
        assertThat(five.part(7, 8).pinCurrentThread(1).orElseThrow()).containsAnyOf("CPU 9004", "Linux");
    }
}
