package dev.ghostband.transport.mpi;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import dev.ghostband.transport.jna.Jna;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds an MPI library and loads it. */
final class Libraries {
    /** The programs of Open MPI and MPICH that start ranks, on the first host and on the others. */
    private static final Pattern STARTER =
            Pattern.compile("(mpirun|mpiexec|orterun|orted|prterun|prte|prted|hydra_pmi_proxy)(\\..*)?");

    /**
     * Without these, UCX, PSM and PSM2 install signal handlers as they load. The JVM needs SIGSEGV for its null checks
     * and safepoints, and a run needs SIGTERM to save itself.
     */
    private static final Map<String, String> LEAVE_SIGNALS_ALONE =
            Map.of("UCX_ERROR_SIGNALS", "", "UCX_DEBUG_SIGNO", "0", "IPATH_NO_BACKTRACE", "1", "HFI_NO_BACKTRACE", "1");

    /** A {@code Dl_info} is four pointers, of which the first is to the file's name. */
    private static final int DL_INFO_POINTERS = 4;

    private Libraries() {}

    /** The libraries to try for this process, the likeliest first. */
    static List<String> of(Launcher launcher) {
        Stream<String> ancestors = Stream.iterate(
                        ProcessHandle.current().parent(),
                        Optional::isPresent,
                        each -> each.flatMap(ProcessHandle::parent))
                .flatMap(each -> each.flatMap(process -> process.info().command()).stream());
        return besideStarter(ancestors, launcher.libraries());
    }

    /** A launcher need not put its installation on the loader's path, where another MPI may then be found. */
    static List<String> besideStarter(Stream<String> programs, List<String> names) {
        Stream<String> beside = programs.map(File::new)
                .filter(program -> STARTER.matcher(program.getName()).matches())
                .limit(1)
                .map(program -> program.getParentFile().getParentFile())
                .flatMap(prefix -> Stream.of(new File(prefix, "lib"), new File(prefix, "lib64")))
                .flatMap(folder -> names.stream().map(name -> new File(folder, name)))
                .filter(File::isFile)
                .map(File::getPath);
        return Stream.concat(beside, names.stream()).toList();
    }

    /** Binds {@link Calls} to the first that loads. */
    static NativeLibrary load(List<String> names) {
        Jna.whyUnavailable().ifPresent(reason -> {
            throw new MpiUnavailableException(reason);
        });
        LEAVE_SIGNALS_ALONE.forEach(Libraries::setUnlessSet);
        String reason = "";
        for (String name : names) {
            try {
                NativeLibrary library = NativeLibrary.getInstance(name);
                Native.register(Calls.class, library);
                return library;
            } catch (UnsatisfiedLinkError unusable) {
                reason = reason.isEmpty()
                        ? String.valueOf(unusable.getMessage()).lines().limit(2).collect(Collectors.joining(" "))
                        : reason;
            }
        }
        throw new MpiUnavailableException("found no MPI library among " + String.join(", ", names) + " (" + reason
                + "); name the library that belongs to this launcher, or none to run without MPI");
    }

    /** Asks the loader, as JNA knows only the name that it was given. */
    static String fileOf(NativeLibrary library) {
        try (Memory info = new Memory((long) DL_INFO_POINTERS * Native.POINTER_SIZE)) {
            Object[] arguments = {library.getFunction("MPI_Init_thread"), info};
            boolean found = NativeLibrary.getProcess().getFunction("dladdr").invokeInt(arguments) != 0;
            return found ? info.getPointer(0).getString(0) : library.getName();
        }
    }

    private static void setUnlessSet(String name, String value) {
        NativeLibrary.getProcess().getFunction("setenv").invokeInt(new Object[] {name, value, 0});
    }
}
