/** Finding the particles that are near each other inside one region. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.search;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
