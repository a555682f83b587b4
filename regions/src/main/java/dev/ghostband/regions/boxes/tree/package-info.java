/** Trees of boxes: searches that build one anew each time, and one that is kept. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.regions.boxes.tree;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
