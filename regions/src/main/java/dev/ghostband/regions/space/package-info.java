/** The box and what bounds it. */
@NullMarked
package dev.ghostband.regions.space;

import org.jspecify.annotations.NullMarked;
