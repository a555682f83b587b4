/** The box, and shapes and vectors in it. */
@NullMarked
@API(status = API.Status.INTERNAL)
package dev.ghostband.regions.space;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
