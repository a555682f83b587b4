/** Ranks that are the processes of an MPI job, reached through JNA. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.transport.mpi;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
