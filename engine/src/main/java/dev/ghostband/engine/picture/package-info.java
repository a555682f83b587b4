/** What a viewer is shown of the particles: a steady sample, in single precision. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.picture;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
