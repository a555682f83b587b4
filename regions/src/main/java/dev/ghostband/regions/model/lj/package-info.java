/** The Lennard-Jones force, for one type or a mixture. */
@NullMarked
package dev.ghostband.regions.model.lj;

import org.jspecify.annotations.NullMarked;
