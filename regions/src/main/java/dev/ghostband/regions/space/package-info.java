/** The box and what bounds it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.space;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
