/** Tables of particles. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.format.csv;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
