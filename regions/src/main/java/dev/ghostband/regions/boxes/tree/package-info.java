/** Searches that divide the boxes, or their space, in halves. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.boxes.tree;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
