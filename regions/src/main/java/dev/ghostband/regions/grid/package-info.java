/** How the box is cut into regions. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.grid;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
