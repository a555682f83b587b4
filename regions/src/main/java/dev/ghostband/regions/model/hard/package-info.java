/** Hard spheres, event by event, with every collision in time order on any grid. */
@NullMarked
package dev.ghostband.regions.model.hard;

import org.jspecify.annotations.NullMarked;
