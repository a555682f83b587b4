package dev.ghostband.transport.mpi;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import dev.ghostband.transport.rank.Reduction;
import java.util.function.ToLongFunction;

/** What a library calls the things that MPI predefines. Open MPI uses addresses, and MPICH and its heirs fixed numbers. */
record Handles(long world, long word, long sum, long min, long max, long or) {
    private static final Handles MPICH =
            new Handles(0x44000000, 0x4c00083a, 0x58000003, 0x58000002, 0x58000001, 0x58000008);

    static Handles of(NativeLibrary library) {
        ToLongFunction<String> address =
                name -> Pointer.nativeValue(library.getGlobalVariableAddress("ompi_mpi_" + name));
        try {
            return new Handles(
                    address.applyAsLong("comm_world"),
                    address.applyAsLong("int64_t"),
                    address.applyAsLong("op_sum"),
                    address.applyAsLong("op_min"),
                    address.applyAsLong("op_max"),
                    address.applyAsLong("op_bor"));
        } catch (UnsatisfiedLinkError notOpenMpi) {
            return MPICH;
        }
    }

    long operation(Reduction reduction) {
        return switch (reduction) {
            case SUM -> sum;
            case MIN -> min;
            case MAX -> max;
            case OR -> or;
        };
    }
}
