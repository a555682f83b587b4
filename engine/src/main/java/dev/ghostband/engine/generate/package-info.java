/** Builds groups of generated particles from their settings. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.generate;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
