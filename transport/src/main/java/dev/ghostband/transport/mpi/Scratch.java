package dev.ghostband.transport.mpi;

import com.sun.jna.Memory;

/** Native memory that grows. MPI may go on reading a buffer after its call returns, so a Java array will not do. */
final class Scratch {
    private Memory memory = new Memory(1024);

    /** What it held is lost. */
    Memory withRoomFor(long words) {
        long bytes = words * Long.BYTES;
        if (bytes > memory.size()) {
            memory.close();
            memory = new Memory(bytes + bytes / 4);
        }
        return memory;
    }

    Memory holding(long[] words) {
        withRoomFor(words.length).write(0, words, 0, words.length);
        return memory;
    }
}
