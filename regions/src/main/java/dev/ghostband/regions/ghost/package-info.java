/** What regions send each other: particles that change owner, and ghosts. */
@NullMarked
package dev.ghostband.regions.ghost;

import org.jspecify.annotations.NullMarked;
