/** Ranks that are the processes of an MPI job, reached through JNA. */
@NullMarked
package dev.ghostband.transport.mpi;

import org.jspecify.annotations.NullMarked;
