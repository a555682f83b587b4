/** Regions, and the steps that they take together: exchanging ghosts, migrating, sorting and balancing. */
@NullMarked
package dev.ghostband.regions.crew;

import org.jspecify.annotations.NullMarked;
