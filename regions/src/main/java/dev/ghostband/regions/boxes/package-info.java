/** Finding the pairs of axis-aligned boxes that overlap. Each method has a package below this one. */
@NullMarked
package dev.ghostband.regions.boxes;

import org.jspecify.annotations.NullMarked;
