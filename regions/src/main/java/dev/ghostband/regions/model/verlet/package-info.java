/** Velocity Verlet, for every model that is a sum of forces. */
@NullMarked
package dev.ghostband.regions.model.verlet;

import org.jspecify.annotations.NullMarked;
