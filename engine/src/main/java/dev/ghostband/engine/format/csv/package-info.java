/** Tables of particles. */
@NullMarked
package dev.ghostband.engine.format.csv;

import org.jspecify.annotations.NullMarked;
