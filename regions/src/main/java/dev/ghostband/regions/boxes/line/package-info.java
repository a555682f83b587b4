/** Searches that move a line along sorted endpoints. */
@NullMarked
package dev.ghostband.regions.boxes.line;

import org.jspecify.annotations.NullMarked;
