/** The seam for a field that reaches past the ghost band: every crew gets to read every particle. */
@NullMarked
package dev.ghostband.regions.global;

import org.jspecify.annotations.NullMarked;
