/** Searches that move a line along sorted endpoints. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.boxes.line;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
