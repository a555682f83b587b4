/** Arithmetic that gives the same bits everywhere: exact sums, stateless random numbers, sorting. */
@NullMarked
package dev.ghostband.regions.math;

import org.jspecify.annotations.NullMarked;
