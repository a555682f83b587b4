/** Domain decomposition: regions, ghost exchange, migration, balancing and the rebuild of neighbour lists. */
@NullMarked
@API(status = API.Status.INTERNAL)
package dev.ghostband.regions.domain;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
