/** Searches that divide the boxes, or their space, in halves. */
@NullMarked
package dev.ghostband.regions.boxes.tree;

import org.jspecify.annotations.NullMarked;
