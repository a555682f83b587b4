/** Regions, and the steps that they take together: exchanging ghosts, migrating, sorting and balancing. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.crew;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
