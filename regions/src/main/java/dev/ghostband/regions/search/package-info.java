/** Finding the particles that are near each other inside one region. */
@NullMarked
package dev.ghostband.regions.search;

import org.jspecify.annotations.NullMarked;
