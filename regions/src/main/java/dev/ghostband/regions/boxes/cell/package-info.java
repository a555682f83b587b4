/** Searches that drop the boxes into the cells of a grid. */
@NullMarked
package dev.ghostband.regions.boxes.cell;

import org.jspecify.annotations.NullMarked;
