/** Threads that work in phases: barriers, reductions and a failure that stops them all. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.transport.team;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
