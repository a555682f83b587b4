/** Smooth forces that depend only on the distance between two particles, summed exactly. */
@NullMarked
package dev.ghostband.regions.model.pair;

import org.jspecify.annotations.NullMarked;
