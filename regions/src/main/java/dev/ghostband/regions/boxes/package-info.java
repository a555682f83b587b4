/** Finding the pairs of axis-aligned boxes that overlap. Each method has a package below this one. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.boxes;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
