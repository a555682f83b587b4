/** The short-range repulsion of the Berkeley CS267 particle exercise. */
@NullMarked
package dev.ghostband.regions.model.repulsive;

import org.jspecify.annotations.NullMarked;
