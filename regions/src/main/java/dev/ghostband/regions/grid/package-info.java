/** How the box is cut into regions. */
@NullMarked
package dev.ghostband.regions.grid;

import org.jspecify.annotations.NullMarked;
