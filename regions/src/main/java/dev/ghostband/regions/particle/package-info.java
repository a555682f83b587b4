/** Particles as columns of numbers, handled without knowing what the numbers mean. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.particle;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
