/** A uniform gravitational field. */
@NullMarked
@API(status = API.Status.INTERNAL)
package dev.ghostband.physics.gravity;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
