package dev.ghostband.transport.cpu;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.ghostband.transport.rank.Ranks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The CPUs that this process is allowed to run on, as {@code taskset} or a batch system set them. */
public final class Cpus {
    private static final Path STATUS = Path.of("/proc/self/status");
    private static final Path BOOT_ID = Path.of("/proc/sys/kernel/random/boot_id");
    private static final String ALLOWED = "Cpus_allowed_list:";

    private final List<Integer> allowed;

    /** How many ranks divide the process's mask and quota among them. */
    private final int sharers;

    Cpus(List<Integer> allowed) {
        this(allowed, 1);
    }

    private Cpus(List<Integer> allowed, int sharers) {
        this.allowed = allowed;
        this.sharers = sharers;
    }

    /** Collective. This rank's part of the CPUs, where others on its host were given the very same ones. */
    public Cpus shareAmong(Ranks ranks) {
        long mine = (long) machine().hashCode() << Integer.SIZE | Integer.toUnsignedLong(allowed.hashCode());
        long[] all = ranks.gather(mine);
        int place = (int) Arrays.stream(all, 0, ranks.rank())
                .filter(other -> other == mine)
                .count();
        return part(
                place, (int) Arrays.stream(all).filter(other -> other == mine).count());
    }

    Cpus part(int place, int parts) {
        int from = place * allowed.size() / parts;
        int to = Math.max((place + 1) * allowed.size() / parts, Math.min(from + 1, allowed.size()));
        return new Cpus(allowed.subList(from, to), parts);
    }

    /** The boot's id names a kernel even from inside containers, and needs no lookup. */
    private static String machine() {
        try {
            return Files.readString(BOOT_ID);
        } catch (IOException notLinux) {
            return "";
        }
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
        int processors = Math.max(1, Runtime.getRuntime().availableProcessors() / sharers);
        return allowed.isEmpty() ? processors : Math.min(processors, allowed.size());
    }

    /** The first call loads the native binding, which takes a while. */
    public boolean canPin() {
        return isPinnedAlready() || (!allowed.isEmpty() && Affinity.isAvailable());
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
        return isPinnedAlready() ? Optional.empty() : Affinity.set(allowed.get(turn % allowed.size()));
    }

    private boolean isPinnedAlready() {
        return allowed.size() == 1 && sharers == 1;
    }
}
