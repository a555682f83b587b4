/** The geometry of walls. */
@NullMarked
@API(status = API.Status.INTERNAL)
package dev.ghostband.physics.wall;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
