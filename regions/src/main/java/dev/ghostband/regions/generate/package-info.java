/** Making particles: lattices and random placements, each site a function of the seed and its index. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.generate;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
