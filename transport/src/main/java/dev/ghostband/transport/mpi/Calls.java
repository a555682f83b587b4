package dev.ghostband.transport.mpi;

import com.sun.jna.Pointer;

/**
 * The functions of MPI that are used. On 64-bit Linux an argument fills a whole register or stack slot, so a {@code long}
 * serves for both kinds of handle. Results go unread, as MPI's default is to abort the job on any error.
 */
final class Calls {
    private Calls() {}

    static native int MPI_Init_thread(long argc, long argv, int required, int[] provided);

    static native int MPI_Comm_rank(long world, int[] rank);

    static native int MPI_Comm_size(long world, int[] size);

    static native int MPI_Allreduce(Pointer mine, Pointer all, int count, long type, long operation, long world);

    static native int MPI_Allgather(
            Pointer mine, int count, long type, Pointer all, int countEach, long allType, long world);

    static native int MPI_Allgatherv(
            Pointer mine, int count, long type, Pointer all, int[] counts, int[] starts, long allType, long world);

    static native int MPI_Isend(Pointer words, int count, long type, int to, int tag, long world, Pointer request);

    static native int MPI_Wait(Pointer request, Pointer status);

    static native int MPI_Probe(int from, int tag, long world, Pointer status);

    static native int MPI_Get_count(Pointer status, long type, int[] count);

    static native int MPI_Recv(Pointer words, int count, long type, int from, int tag, long world, Pointer status);

    static native int MPI_Abort(long world, int code);

    static native int MPI_Finalize();
}
