/** Velocity Verlet, for every model that is a sum of forces. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.model.verlet;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
