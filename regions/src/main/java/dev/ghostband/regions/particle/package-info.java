/** Particles as one array per field, handled without knowing what the numbers mean. */
@NullMarked
@API(status = API.Status.INTERNAL)
package dev.ghostband.regions.particle;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
