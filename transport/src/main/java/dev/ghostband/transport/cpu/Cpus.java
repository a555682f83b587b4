package dev.ghostband.transport.cpu;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The CPUs that this process is allowed to run on, as {@code taskset} or a batch system set them. */
public final class Cpus {
    private static final Path STATUS = Path.of("/proc/self/status");
    private static final String ALLOWED = "Cpus_allowed_list:";

    private final List<Integer> allowed;

    Cpus(List<Integer> allowed) {
        this.allowed = allowed;
    }

    /** Reads the process's mask, which pinning other threads does not change. The list is empty off Linux. */
    public static Cpus ofProcess() {
        try {
            for (String line : Files.readAllLines(STATUS, ISO_8859_1)) {
                if (line.startsWith(ALLOWED)) {
                    return new Cpus(parse(line.substring(ALLOWED.length()).strip()));
                }
            }
            return new Cpus(List.of());
        } catch (IOException notLinux) {
            return new Cpus(List.of());
        }
    }

    /** Parses the kernel's list format, such as {@code 0-3,8}. */
    static List<Integer> parse(String list) {
        List<Integer> cpus = new ArrayList<>();
        for (String range : list.split(",", -1)) {
            String[] ends = range.split("-", -1);
            for (int cpu = Integer.parseInt(ends[0]); cpu <= Integer.parseInt(ends[ends.length - 1]); cpu++) {
                cpus.add(cpu);
            }
        }
        return List.copyOf(cpus);
    }

    /** How many threads can run at once: a container's quota may be below the mask. */
    public int usable() {
        int processors = Runtime.getRuntime().availableProcessors();
        return allowed.isEmpty() ? processors : Math.min(processors, allowed.size());
    }

    /** The first call loads the native binding, which takes a while. */
    public boolean canPin() {
        return allowed.size() == 1 || (!allowed.isEmpty() && Affinity.isAvailable());
    }

    /**
     * Pins the calling thread to the CPU whose turn it is, going round the allowed ones. Threads that it starts
     * afterwards inherit the pin.
     *
     * @return why the pin was refused, if it was
     */
    public Optional<String> pinCurrentThread(int turn) {
        if (allowed.isEmpty()) {
            return Optional.of("pinning needs Linux");
        }
        return allowed.size() == 1 ? Optional.empty() : Affinity.set(allowed.get(turn % allowed.size()));
    }
}
