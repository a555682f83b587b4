/** Builds groups of generated particles from their settings. */
@NullMarked
package dev.ghostband.engine.generate;

import org.jspecify.annotations.NullMarked;
