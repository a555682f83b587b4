/** Threads that work in phases: barriers, reductions and a failure that stops them all. */
@NullMarked
package dev.ghostband.transport.team;

import org.jspecify.annotations.NullMarked;
