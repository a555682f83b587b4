/** Searches that drop the boxes into the cells of a grid. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.boxes.cell;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
